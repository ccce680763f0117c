// The warnings under the verdict, and their places on a flat picture. Both carry the same numbers.
import "./warnings.css";
import { useId } from "preact/hooks";
import type { Place } from "../engine/types";
import type { Frame } from "../picture/frame";
import type { Mesh } from "../state/scene";
import { warnings, warningsOpen } from "../state/warnings";
import { counted } from "../ui/notation";

/** More than this many would take long to draw, and be too small to tell apart. */
const MOST_MARKED = 3000;

export function WarningList() {
  return (
    <details
      class="warnings"
      open={warningsOpen.value}
      onToggle={({ currentTarget }) => (warningsOpen.value = currentTarget.open)}
    >
      <summary>{counted(warnings.value.length, "warning")}</summary>
      <ol aria-label="Warnings" tabIndex={0}>
        {warnings.value.map(({ message }, index) => (
          <li>
            <span class="warning-number">{index + 1}</span> {message}
          </li>
        ))}
      </ol>
    </details>
  );
}

/** The corners of what is marked, as lists of vertices. */
function shapesOf(place: Place | undefined, { cells }: Mesh): number[][] {
  if (place?.kind === "vertex") return [[place.vertex]];
  const shapes = place?.kind === "faces" ? place.faces : place?.kind === "cells" ? place.cells : [];
  const stride = Math.ceil(shapes.length / MOST_MARKED);
  return shapes
    .filter((_, index) => index % stride === 0)
    .map((shape) => (typeof shape === "number" ? [...cells.subarray(3 * shape, 3 * shape + 3)] : shape));
}

/** Cells are hatched and not tinted, so that the field's colours can still be read. */
export function WarningMarks({ mesh, frame }: { mesh: Mesh; frame: Frame }) {
  const hatching = useId();
  const onScreen = (vertex: number) =>
    frame.toScreen({ x: mesh.vertices[2 * vertex], y: mesh.vertices[2 * vertex + 1] });
  return warnings.value.map(({ place }, index) => {
    const shapes = shapesOf(place, mesh).map((shape) => shape.map(onScreen));
    if (shapes.length === 0) return null;
    const path = shapes
      .map((shape) => `M${shape.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")}Z`)
      .join("");
    const middle = shapes[shapes.length >> 1];
    const mean = (axis: "x" | "y") => middle.reduce((sum, point) => sum + point[axis], 0) / middle.length;
    // Warnings about one place stand side by side.
    const left = `clamp(0.8em, ${mean("x")}px + ${1.5 * index}em, 100% - 0.8em)`;
    return (
      <>
        <svg class={`warning-marks ${place?.kind}`} aria-hidden="true">
          <pattern
            id={hatching + index}
            width="9"
            height="9"
            patternUnits="userSpaceOnUse"
            patternTransform="rotate(35)"
          >
            <path class="halo" d="M4 0v9" />
            <path d="M4 0v9" />
          </pattern>
          <path class="halo" d={path} />
          <path d={path} style={{ fill: `url(#${hatching}${index})` }} />
        </svg>
        <span class="warning-number" style={{ left, top: `${mean("y")}px` }} aria-hidden="true">
          {index + 1}
        </span>
      </>
    );
  });
}
