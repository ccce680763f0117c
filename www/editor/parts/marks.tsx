// Boundaries and regions on a flat picture: a pattern for each kind of condition, and words beside it.
import "./marks.css";
import { useId } from "preact/hooks";
import type { Frame } from "../../picture/frame";
import type { Point } from "../../state/box";
import type { Mesh } from "../../state/scene";
import { M } from "../../ui/math";
import { uiScale } from "../grid";
import { besideChain, isInSight, type LabelPlace } from "./label-places";
import { outlines } from "./outlines";
import { type ShownPart, shownParts } from "./shown";

export { isBehind } from "./outlines";
export { solidMarks } from "./shown";

/** A boundary in more pieces than this has its label at the longest few. */
const MOST_LABELLED_CHAINS = 3;

const pathOf = (chains: Point[][]) =>
  chains.map((chain) => `M${chain.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}`).join("");

const placeOf = (mesh: Mesh, frame: Frame) => (vertex: number) =>
  frame.toScreen({ x: mesh.vertices[2 * vertex], y: mesh.vertices[2 * vertex + 1] });

function labelPlaces(part: ShownPart, mesh: Mesh, frame: Frame): LabelPlace[] {
  const place = placeOf(mesh, frame);
  if (part.kind === "boundaries") {
    const longest = [...part.chains].sort((a, b) => b.length - a.length).slice(0, MOST_LABELLED_CHAINS);
    return longest.flatMap((chain) => besideChain(chain.map(place), frame, 19 * uiScale()) ?? []);
  }
  const [a, b, c] = Array.from(mesh.cells.subarray(3 * part.cell, 3 * part.cell + 3), place);
  return [{ x: (a.x + b.x + c.x) / 3, y: (a.y + b.y + c.y) / 3, angle: 0 }].filter((at) =>
    isInSight(at, frame),
  );
}

function Label({ part, at, showsFlow }: { part: ShownPart; at: LabelPlace; showsFlow: boolean }) {
  return (
    <span
      class={part.isLit ? "part-label lit" : "part-label"}
      style={{ left: `${at.x}px`, top: `${at.y}px`, rotate: `${at.angle}deg` }}
    >
      {!showsFlow &&
        part.label.map(([symbols, formula]) => (
          <>
            <M>{symbols}</M>
            {formula}
          </>
        ))}
      {part.flow && (
        <span class={showsFlow ? "flow" : "flow spare"}>
          {part.flow[0]}
          <M>{part.flow[1]}</M>
        </span>
      )}
    </span>
  );
}

/** With `showsFlow`, the words are the flux through each boundary in place of its condition. */
export function PartMarks({ frame, showsFlow }: { frame: Frame; showsFlow: boolean }) {
  const hatch = useId();
  const mesh = outlines.value?.mesh;
  const parts = mesh?.dimension === 2 ? shownParts.value : [];
  const labelled = parts.filter((part) => (showsFlow ? part.flow : part.label.length > 0));
  return (
    <div class="overlay parts">
      <svg aria-hidden="true">
        <pattern id={hatch} width="9" height="9" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
          <path class="hatch" d="M4.5 0v9" />
        </pattern>
        {[...parts].reverse().map(({ kind, name, chains, condition, isLit, isEditable }) => {
          const d = pathOf(chains.map((chain) => chain.map(placeOf(mesh!, frame))));
          return (
            <g key={`${kind} ${name}`} class={`${kind} ${isLit ? "lit" : ""}`} data-condition={condition}>
              {kind === "regions" && (isLit || isEditable) && (
                <path class="area" d={d} fill={`url(#${hatch})`} />
              )}
              <path class="halo" d={d} />
              <path class="line" d={d} />
              {condition === "Insulated" && <path class="ticks" d={d} />}
            </g>
          );
        })}
      </svg>
      {labelled.flatMap((part) =>
        labelPlaces(part, mesh!, frame)
          // A flux is the total of all pieces, so it is written once.
          .map((at, index) => ({ at, part: index > 0 ? { ...part, flow: undefined } : part }))
          .filter(({ part }) => !showsFlow || part.flow)
          .map((label) => <Label {...label} showsFlow={showsFlow} />),
      )}
    </div>
  );
}
