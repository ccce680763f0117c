// The parts of the overlay, each in the screen coordinates of one picture.
import type { Frame } from "../picture/frame";
import type { Point } from "../state/box";
import { cellCount, type Mesh } from "../state/scene";
import { mesh } from "../state/store";
import { cornersOf, type Planar, type Refusal } from "./draft";
import type { Preview } from "./feedback";
import { coordinateText, uiScale, gridStep } from "./grid";
import { angleText, lastQuality, markedMesh } from "./quality";
import { keptShape } from "./state";
import type { Snap } from "./tool";

/** More vertices than this would hide the picture. */
const MOST_HANDLES = 400;
/** About the width of a digit, in pixels. */
const LETTER = 6.5;

interface Framed {
  frame: Frame;
}

export const onScreen = (frame: Frame, [x, y]: Planar) => frame.toScreen({ x, y });
const text = ({ x, y }: Point) => `${x.toFixed(1)} ${y.toFixed(1)}`;
const line = (frame: Frame, points: Planar[]) =>
  points.map((at, i) => `${i ? "L" : "M"}${text(onScreen(frame, at))}`).join("");
const lines = (frame: Frame, all: Planar[][] = []) => all.map((points) => line(frame, points)).join("");
/** A round cap makes a dot of a line without length. */
const dots = (frame: Frame, points: Planar[] = []) => points.map((at) => `${line(frame, [at])}h0`).join("");

function cells(frame: Frame, of: Mesh, chosen: ArrayLike<number>): string {
  return Array.from(chosen, (cell) => `${line(frame, cornersOf(of, { cell, corner: 0 }))}Z`).join("");
}

/** A line with a rim in the colour of the page, which shows on any colour of the map. */
function WithHalo({ d, class: kind }: { d: string; class: string }) {
  return d ? (
    <g class={kind}>
      <path class="halo" d={d} />
      <path d={d} />
    </g>
  ) : null;
}

export function Grid({ frame }: Framed) {
  const step = gridStep(frame);
  const spacing = step * frame.pixelsPerUnit;
  const corner = frame.toWorld({ x: 0, y: 0 });
  const [column, row] = [Math.ceil(corner.x / step), Math.floor(corner.y / step)];
  const first = frame.toScreen({ x: column * step, y: row * step });
  const upTo = (length: number) => Array.from({ length: Math.ceil(length / spacing) }, (_, i) => i);
  const origin = frame.toScreen({ x: 0, y: 0 });
  const label = (index: number) => coordinateText(index * step, step);
  const labelWidth = (label(column + 1).length + 2) * LETTER * uiScale();
  const every =
    (step.toExponential().startsWith("5") ? [2, 10] : [5, 10]).find(
      (lines) => lines * spacing > labelWidth,
    ) ?? 20;
  return (
    <g class="grid">
      <path class="axes" d={`M0 ${origin.y}H${frame.width}M${origin.x} 0V${frame.height}`} />
      <path
        d={upTo(frame.height)
          .map((i) => `M${first.x} ${first.y + i * spacing}H${frame.width}`)
          .join("")}
        stroke-dasharray={`0 ${spacing}`}
      />
      {upTo(frame.width)
        .filter((i) => (column + i) % every === 0)
        .map((i) => (
          <text x={first.x + i * spacing} y={frame.height} dy="-0.3em" text-anchor="middle">
            {label(column + i)}
          </text>
        ))}
      {upTo(frame.height - 2 * spacing)
        .filter((i) => (row - i) % every === 0)
        .map((i) => (
          <text x="0.3em" y={first.y + i * spacing} dy="0.3em">
            {label(row - i)}
          </text>
        ))}
    </g>
  );
}

export function Handles({ frame }: Framed) {
  const { vertices } = mesh.value;
  const inSight: Planar[] = [];
  for (let i = 0; i < vertices.length && inSight.length <= MOST_HANDLES; i += 2) {
    const { x, y } = frame.toScreen({ x: vertices[i], y: vertices[i + 1] });
    if (x >= 0 && y >= 0 && x <= frame.width && y <= frame.height)
      inSight.push([vertices[i], vertices[i + 1]]);
  }
  return inSight.length > MOST_HANDLES ? null : <WithHalo class="handles" d={dots(frame, inSight)} />;
}

export function SmallestAngle({ frame }: Framed) {
  const quality = lastQuality();
  if (!quality) return null;
  const { cell, sides, degrees } = quality.smallestAngle;
  const [apex, ...ends] = cornersOf(markedMesh.value, { cell, corner: 3 - sides[0] - sides[1] }).map((at) =>
    onScreen(frame, at),
  );
  const lengths = ends.map(({ x, y }) => Math.hypot(x - apex.x, y - apex.y));
  const radius = Math.min(26 * uiScale(), 0.6 * Math.min(...lengths));
  const [a, b] = ends.map(({ x, y }, i) => ({ x: (x - apex.x) / lengths[i], y: (y - apex.y) / lengths[i] }));
  const out = ({ x, y }: Point, by: number) => ({ x: apex.x + by * x, y: apex.y + by * y });
  const middle = out(
    { x: a.x + b.x, y: a.y + b.y },
    (radius + 22 * uiScale()) / Math.hypot(a.x + b.x, a.y + b.y),
  );
  const words = angleText(degrees);
  const [width, height] = [(words.length + 1) * LETTER * uiScale(), 17 * uiScale()];
  const sweep = Number(a.x * b.y > a.y * b.x);
  return (
    <g class="smallest-angle">
      <WithHalo
        class="arc"
        d={`M${text(out(a, radius))}A${radius} ${radius} 0 0 ${sweep} ${text(out(b, radius))}`}
      />
      <rect
        x={middle.x - width / 2}
        y={middle.y - height / 2}
        width={width}
        height={height}
        rx={height / 4}
      />
      <text {...middle} dy="0.35em" text-anchor="middle">
        {words}
      </text>
    </g>
  );
}

/** The cells that are in the way. */
export function Obstacle({ frame, refusal }: Framed & { refusal?: Refusal }) {
  const place = refusal?.place;
  return place?.kind === "cells" ? <path class="obstacle" d={cells(frame, mesh.value, place.cells)} /> : null;
}

/** Each kind of snap target has a shape of its own. */
const SNAP_SYMBOLS: Record<Snap["to"], string> = {
  vertex: "M-8 0a8 8 0 1 0 16 0a8 8 0 1 0-16 0",
  midpoint: "M0-8 7.5 5h-15z",
  side: "M0-7 7 0 0 7-7 0z",
  grid: "M-5-5h10v10h-10z",
  nothing: "M-2 0a2 2 0 1 0 4 0a2 2 0 1 0-4 0",
};

export function Symbol({ at, d }: { at: Point; d: string }) {
  return (
    <g transform={`translate(${text(at)}) scale(${uiScale()})`}>
      <WithHalo class="symbol" d={d} />
    </g>
  );
}

function Brush({ frame, at, radius, trail }: Framed & NonNullable<Preview["brush"]>) {
  const [centre, pixels] = [onScreen(frame, at), radius * frame.pixelsPerUnit];
  return (
    <>
      <path d={line(frame, trail)} style={{ strokeWidth: Math.max(2 * pixels, 3), strokeOpacity: 0.4 }} />
      <circle cx={centre.x} cy={centre.y} r={pixels} />
    </>
  );
}

/** An outline that waits while another tool is in use. */
export function KeptLines({ frame }: Framed) {
  return (
    <svg class="editor-marks kept" aria-hidden="true">
      <WithHalo class="guides" d={lines(frame, keptShape.value?.lines)} />
    </svg>
  );
}

export function Shapes({ frame, shapes }: Framed & { shapes: Preview }) {
  const { added, marked, refusal, snap, brush } = shapes;
  return (
    <g class={refusal ? "shapes refused" : "shapes"}>
      <Obstacle frame={frame} refusal={refusal} />
      {marked && <path class={`marked ${marked.change}`} d={cells(frame, mesh.value, marked.cells)} />}
      {added && <path class="added" d={cells(frame, added, [...Array(cellCount(added)).keys()])} />}
      {shapes.sides && (
        <path class={`sides ${shapes.sides.change}`} d={lines(frame, shapes.sides.segments)} />
      )}
      <WithHalo class="guides" d={lines(frame, shapes.guides)} />
      <WithHalo class="lines" d={lines(frame, shapes.lines)} />
      <WithHalo class="points" d={dots(frame, shapes.points)} />
      {brush && <Brush frame={frame} {...brush} />}
      {snap && <Symbol at={onScreen(frame, snap.at)} d={SNAP_SYMBOLS[snap.to]} />}
    </g>
  );
}
