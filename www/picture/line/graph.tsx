// The card with the graph: its legend, the line's ends to type, and its numbers as CSV.
import { Download, X } from "lucide";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Line, Profile } from "../../engine/types";
import { dark, offers } from "../../state/display";
import type { Outcome } from "../../state/outcome";
import { changeView, view } from "../../state/store";
import { download } from "../../ui/download";
import { IconButton } from "../../ui/icon";
import { M } from "../../ui/math";
import { counted, plain, threeDigits } from "../../ui/notation";
import { notify } from "../../ui/notices";
import { readNumber } from "../../ui/read-number";
import { type Figure, svgLegend } from "../../ui/svg";
import { figurePanels } from "../figure-panel";
import { probed } from "../probe";
import { RenderWorker } from "../render-worker";
import { useLatest } from "../use-latest";
import { useSize } from "../use-size";
import { coloursOf, ENDS, lineOn, moveLine } from "./line";
import "./line.css";
import { plot } from "./plot";

const worker = new RenderWorker();

function profileOf({ u, origin, query: { mesh, problem } }: Outcome, line: Line) {
  return worker.call(
    "lineProfile",
    worker.idsOf({ mesh, field: u }),
    line,
    origin === "solution" ? problem : undefined,
  );
}

const pointOn = ({ from, to }: Line, fraction: number) =>
  from.map((start, axis) => start + fraction * (to[axis] - start));

/** A face comes twice, once for each of its cells. */
function csvOf({ pieces, length }: Profile, line: Line): string {
  const hasExact = pieces[0].exact.length > 0;
  const head = [
    "distance",
    ..."xyz".slice(0, line.from.length),
    "cell",
    "u_h",
    ...(hasExact ? ["exact"] : []),
  ];
  const rows = pieces.flatMap(({ cell, distances, values, exact }) =>
    distances.map((at, index) => [
      at,
      ...pointOn(line, at / length),
      cell,
      values[index],
      ...exact.slice(index, index + 1),
    ]),
  );
  return [head, ...rows].map((row) => `${row.join()}\n`).join("");
}

function panelOf(profile: Profile, dark: boolean): Figure {
  const [width, height, top] = [620, 400, 50];
  const { curve, ink, jump } = coloursOf(dark);
  const entries = [
    { name: "$u_h$ from A to B", symbol: `<path d="M2 6h24" stroke="${curve}" stroke-width="2.5"/>` },
    { name: "jump", symbol: `<path d="M22 0v12" stroke="${jump}" stroke-width="3.5"/>` },
    { name: "exact", symbol: `<path d="M2 6h24" stroke="${ink}" stroke-dasharray="7 4"/>` },
  ];
  const legend = svgLegend(
    entries.slice(0, profile.pieces[0].exact.length > 0 ? 3 : 2),
    top + height + 4,
    width,
  );
  const graph = `<g transform="translate(0 ${top})">${plot(profile, width, height, 14, dark).svg}</g>`;
  return { svg: graph + legend.svg, width, height: top + height + 4 + legend.height };
}

function EndInput({ line, end, name }: { line: Line } & (typeof ENDS)[number]) {
  const text = line[end].join(", ");
  function read({ currentTarget: field }: { currentTarget: HTMLInputElement }) {
    const point = field.value
      .replace(/[()]/g, "")
      .trim()
      .split(/[\s,;]+/)
      .map(readNumber);
    if (point.length === line[end].length && !point.some(Number.isNaN))
      return moveLine({ ...line, [end]: point });
    notify(`End ${name} needs ${line[end].length} numbers, such as “${text}”.`, { kind: "warning" });
    field.value = text;
  }
  return (
    <label>
      <b aria-hidden="true">{name}</b>
      <input
        key={text}
        aria-label={`Coordinates of end ${name}`}
        autocomplete="off"
        defaultValue={text}
        onChange={read}
      />
    </label>
  );
}

export function LineGraph({ outcome, stale }: { outcome: Outcome; stale?: boolean }) {
  const line = lineOn(outcome.query.mesh);
  const request = useMemo(() => ({ outcome, line }), [outcome, JSON.stringify(line)]);
  const done = useLatest(request, ({ outcome, line }) => profileOf(outcome, line));
  const profile = done?.result?.pieces.length ? done.result : undefined;

  const area = useRef<HTMLDivElement>(null);
  const size = useSize(area);
  const fontSize = area.current ? parseFloat(getComputedStyle(area.current).fontSize) : 14;
  const drawn = useMemo(
    () => profile && size && plot(profile, size.width, size.height, fontSize, dark.value),
    [profile, size, fontSize, dark.value],
  );
  const hasExact = Boolean(profile?.pieces[0].exact.length);
  useLayoutEffect(() => {
    if (profile) figurePanels.set(area.current!, (dark) => Promise.resolve(panelOf(profile, dark)));
  }, [profile]);

  /** Shows on the pictures which point of the line this is. */
  function probe({ offsetX }: PointerEvent) {
    if (!drawn || line.from.length > 2) return;
    const [x, y] = pointOn(
      line,
      Math.min(Math.max((offsetX - drawn.left) / (drawn.right - drawn.left), 0), 1),
    );
    probed.value = { at: { x, y }, source: area };
  }

  const jumps = profile?.pieces.flatMap(({ jump }) => (jump === undefined ? [] : Math.abs(jump))) ?? [];
  const largest = threeDigits(jumps.reduce((most, jump) => Math.max(most, jump), 0));
  const summary = `The graph of u h from A to B, over ${counted(profile?.pieces.length ?? 0, "cell")}, with ${
    jumps.length > 0 ? `${counted(jumps.length, "jump")} of up to ${plain(largest)}` : "no jump"
  }.`;
  return (
    <figure class={stale ? "line-graph stale" : "line-graph"} aria-busy={done?.request !== request}>
      <figcaption>
        <span class="line-key function">
          <M>u_h</M> from A to B
        </span>
        {hasExact && <span class="line-key exact">exact</span>}
        {jumps.length > 0 && (
          <span class="line-key jumps">
            jumps up to <M>{largest}</M>
          </span>
        )}
        {offers("view") && (
          <span class="line-controls">
            {line.from.length === 2 && !view.value.relief && (
              <small>Drag across a picture for another line.</small>
            )}
            {ENDS.map((each) => (
              <EndInput line={line} {...each} />
            ))}
            <IconButton
              icon={Download}
              label="CSV of the graph"
              onClick={() =>
                profile && done && download("line.csv", csvOf(profile, done.request.line), "text/csv")
              }
            />
            <IconButton icon={X} label="Close the graph" onClick={() => changeView({ line: null })} />
          </span>
        )}
      </figcaption>
      <div
        ref={area}
        class="line-plot"
        data-figure={profile && ""}
        onPointerDown={probe}
        onPointerMove={probe}
        onPointerLeave={({ pointerType }) => pointerType !== "touch" && (probed.value = undefined)}
      >
        {/* Only numbers go into this markup. */}
        {drawn && <svg role="img" aria-label={summary} dangerouslySetInnerHTML={{ __html: drawn.svg }} />}
        {done && !profile && (
          <p role="status">{done.failure ?? "The line misses the mesh. Draw it again, or type its ends."}</p>
        )}
      </div>
    </figure>
  );
}
