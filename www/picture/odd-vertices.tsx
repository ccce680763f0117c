// Rings on the inner vertices that have an odd number of cells.
import "./odd-vertices.css";
import type { Mesh } from "../state/scene";
import type { Frame } from "./frame";

/** Past this many in sight, rings would hide the picture. */
const MOST_RINGS = 1500;

const Rings = ({ d, width }: { d: string; width: number }) => (
  <g class="odd-vertices">
    <path class="rim" d={d} style={{ strokeWidth: 2.1 * width }} />
    <path d={d} style={{ strokeWidth: width }} />
  </g>
);

const ring = (x: number, y: number, r: number) =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

/** One ring for a key, in a box from −10 to 10. */
export const OddVertexSymbol = () => <Rings d={ring(0, 0, 7)} width={3} />;

export function OddVertexRings({
  mesh,
  vertices,
  frame,
}: {
  mesh: Mesh;
  vertices: readonly number[];
  frame: Frame;
}) {
  const inSight = vertices
    .map((vertex) => frame.toScreen({ x: mesh.vertices[2 * vertex], y: mesh.vertices[2 * vertex + 1] }))
    .filter(({ x, y }) => x >= 0 && y >= 0 && x <= frame.width && y <= frame.height);
  if (inSight.length === 0 || inSight.length > MOST_RINGS) return null;
  const side = Math.min(frame.width, frame.height);
  const radius = Math.min(Math.max(8, side / 45), (0.16 * side) / Math.sqrt(inSight.length));
  return <Rings d={inSight.map(({ x, y }) => ring(x, y, radius)).join("")} width={radius / 2.8} />;
}
