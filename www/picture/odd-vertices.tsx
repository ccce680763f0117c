// Rings on the inner vertices that have an odd number of cells.
import "./odd-vertices.css";
import type { Mesh } from "../state/scene";
import type { Frame } from "./frame";

/** Past this many in sight, rings would hide the picture. */
const MOST_RINGS = 1500;
/** Rings are grouped by squares of so many pixels, so that one that moves has only its neighbours drawn again. */
const TILE = 128;

const Rings = ({ paths, width }: { paths: string[]; width: number }) => (
  <g class="odd-vertices">
    <g class="rim" style={{ strokeWidth: 2.1 * width }}>
      {paths.map((d) => (
        <path d={d} />
      ))}
    </g>
    <g style={{ strokeWidth: width }}>
      {paths.map((d) => (
        <path d={d} />
      ))}
    </g>
  </g>
);

/** A circle about a path's current point. */
const circle = (r: number) => `m${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

/** One ring for a key, in a box from −10 to 10. */
export const OddVertexSymbol = () => <Rings paths={[`M0 0${circle(7)}`]} width={3} />;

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
  // Rounded numbers keep the paths short, which are written at each step of a drag.
  const [ring, tiles] = [circle(Math.round(20 * radius) / 20), new Map<number, string>()];
  for (const { x, y } of inSight) {
    const tile = Math.floor(y / TILE) * frame.width + Math.floor(x / TILE);
    tiles.set(tile, `${tiles.get(tile) ?? ""}M${x.toFixed(1)} ${y.toFixed(1)}${ring}`);
  }
  return <Rings paths={[...tiles.values()]} width={radius / 2.8} />;
}
