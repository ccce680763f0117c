// Points and rectangles of the plane.
import type { Mesh } from "./scene";

export interface Point {
  x: number;
  y: number;
}

/** A rectangle of the plane, by its centre and its size. */
export interface Box extends Point {
  width: number;
  height: number;
}

const MARGIN = 1.09;
const boxes = new WeakMap<Mesh, Box>();

/** The whole mesh with a margin; for an empty one, space to draw in. */
export function fitBox(mesh: Mesh): Box {
  let box = boxes.get(mesh);
  if (box) return box;
  const range = (axis: number) => {
    let [low, high] = mesh.cells.length > 0 ? [Infinity, -Infinity] : [-1.15, 1.15];
    for (const vertex of mesh.cells) {
      const coordinate = mesh.vertices[vertex * mesh.dimension + axis];
      low = Math.min(low, coordinate);
      high = Math.max(high, coordinate);
    }
    return [low / 2 + high / 2, (high - low) * MARGIN];
  };
  const [[x, width], [y, height]] = [range(0), range(1)];
  boxes.set(mesh, (box = { x, y, width, height }));
  return box;
}
