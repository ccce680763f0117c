// What is drawn over a spreading function: where it started, how it went, and where it fits or clashes.
import "./hiding.css";
import type { CrossingMark, SpreadFrame } from "../../../engine/types";
import type { Frame } from "../../../picture/frame";
import { OddVertexRings } from "../../../picture/odd-vertices";
import type { Point } from "../../../state/box";
import type { Mesh } from "../../../state/scene";

interface MarksProps {
  mesh: Mesh;
  spread: SpreadFrame;
  frame: Frame;
}

/** In a box from −10 to 10. An arrow points up, into the cell that is forced. */
const SYMBOLS = {
  forced: "M0-9 6.5 0H2.2V8H-2.2V0H-6.5Z",
  fits: "M-4.5 0.3-1.3 3.6 4.6-3.4",
  clashes: "M-3.8-3.8 3.8 3.8M-3.8 3.8 3.8-3.8",
};

export function CrossingSymbol({ kind }: Pick<CrossingMark, "kind">) {
  return (
    <g class={`crossing ${kind}`}>
      {kind !== "forced" && <circle r="9" />}
      <path d={SYMBOLS[kind]} />
    </g>
  );
}

/** In pixels. Marks grow with the picture, so that they can be read from the back of a hall. */
const largestRadius = ({ width, height }: Frame) => Math.max(9, Math.min(width, height) / 38);

function Crossing({ mark: { kind, ends }, frame }: { mark: CrossingMark; frame: Frame }) {
  const [a, b] = ends.map(([x, y]) => frame.toScreen({ x, y }));
  const length = Math.hypot(b.x - a.x, b.y - a.y);
  const radius = Math.min(largestRadius(frame), length * (kind === "clashes" ? 0.24 : 0.13));
  if (radius < 4.5) return null;
  const degrees = kind === "forced" ? (Math.atan2(b.y - a.y, b.x - a.x) * 180) / Math.PI : 0;
  return (
    <g
      transform={`translate(${(a.x + b.x) / 2} ${(a.y + b.y) / 2}) rotate(${degrees}) scale(${radius / 10})`}
    >
      <CrossingSymbol kind={kind} />
    </g>
  );
}

const cornersOf = ({ vertices, cells }: Mesh, cell: number, frame: Frame): Point[] =>
  [...cells.subarray(3 * cell, 3 * cell + 3)].map((at) =>
    frame.toScreen({ x: vertices[2 * at], y: vertices[2 * at + 1] }),
  );

function incircle(corners: Point[]) {
  const [a, b, c] = corners;
  const sides = [
    [b, c],
    [c, a],
    [a, b],
  ].map(([p, q]) => Math.hypot(p.x - q.x, p.y - q.y));
  const perimeter = sides[0] + sides[1] + sides[2];
  const mean = (axis: "x" | "y") =>
    corners.reduce((sum, at, index) => sum + sides[index] * at[axis], 0) / perimeter;
  const radius = Math.abs((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)) / perimeter;
  return { x: mean("x"), y: mean("y"), radius };
}

function valueText(value: number): string {
  const size = Number(Math.abs(value).toFixed(2));
  return size === 0 ? "0" : `${value < 0 ? "−" : "+"}${size === 0.5 ? "½" : size}`;
}

/** Each value stands in its own corner, so the two at an end of a face can be compared. */
function CornerValues({ corners, values, frame }: { corners: Point[]; values: number[]; frame: Frame }) {
  const centre = incircle(corners);
  const size = Math.min(1.8 * largestRadius(frame), centre.radius / 2.1);
  if (size < 10.5) return null;
  const share = (1.15 * size) / centre.radius;
  return corners.map(({ x, y }, corner) => (
    <text x={x + share * (centre.x - x)} y={y + share * (centre.y - y)} font-size={size}>
      {valueText(values[corner])}
    </text>
  ));
}

export function SpreadMarks({ mesh, spread, frame }: MarksProps) {
  const outline = cornersOf(mesh, spread.summary.cell, frame)
    .map(({ x, y }) => `${x},${y}`)
    .join(" ");
  return (
    <svg class="spread-marks" aria-hidden="true">
      <polygon class="start halo" points={outline} />
      <polygon class="start" points={outline} />
      <OddVertexRings mesh={mesh} vertices={spread.oddVertices} frame={frame} />
      {spread.cornerValues.map(({ cell, values }) => (
        <CornerValues key={cell} corners={cornersOf(mesh, cell, frame)} values={values} frame={frame} />
      ))}
      {spread.marks.map((mark) => (
        <Crossing key={`${mark.face} ${mark.kind}`} mark={mark} frame={frame} />
      ))}
    </svg>
  );
}

export function ClashMarks({ spread, frame }: Omit<MarksProps, "mesh">) {
  return (
    <svg class="spread-marks" aria-hidden="true">
      {spread.marks
        .filter(({ kind }) => kind === "clashes")
        .map((mark) => (
          <Crossing key={mark.face} mark={mark} frame={frame} />
        ))}
    </svg>
  );
}
