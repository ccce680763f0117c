// A mesh's bounding box, and the plane that cuts it. Normalised coordinates put the box in the unit ball.
import type { Mesh } from "../../state/scene";
import { roundNumber } from "../../ui/notation";
import type { Cut, Vector } from "./settings";

export const AXES = ["x", "y", "z"] as const;

export const vector = (part: (axis: number) => number): Vector => [part(0), part(1), part(2)];
export const dot = (a: Vector, b: Vector) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const unit = (direction: Vector) => vector((axis) => direction[axis] / Math.hypot(...direction));

export interface Bounds {
  centre: Vector;
  radius: number;
  /** Half the sides of the mesh's box, normalised. */
  half: Vector;
  /** How far the mesh reaches from the upright axis, normalised. */
  reach: number;
}

const cache = new WeakMap<Mesh, Bounds>();

export function boundsOf(mesh: Mesh): Bounds {
  let stage = cache.get(mesh);
  if (stage) return stage;
  const { cells, vertices, dimension } = mesh;
  const [low, high] = [0, 1].map(() => [0, 0, 0]);
  for (let axis = 0; axis < dimension && cells.length > 0; axis += 1) {
    [low[axis], high[axis]] = [Infinity, -Infinity];
    for (const vertex of cells) {
      low[axis] = Math.min(low[axis], vertices[vertex * dimension + axis]);
      high[axis] = Math.max(high[axis], vertices[vertex * dimension + axis]);
    }
  }
  const half = vector((axis) => high[axis] / 2 - low[axis] / 2);
  const radius = Math.hypot(...half) || 1;
  const centre = vector((axis) => low[axis] + half[axis]);
  const normalised = (vertex: number, axis: number) =>
    (vertices[vertex * dimension + axis] - centre[axis]) / radius;
  const squared = cells.reduce(
    (most, vertex) => Math.max(most, normalised(vertex, 0) ** 2 + normalised(vertex, 1) ** 2),
    0,
  );
  stage = { centre, radius, half: vector((axis) => half[axis] / radius), reach: Math.sqrt(squared) || 1 };
  cache.set(mesh, stage);
  return stage;
}

/** The plane's unit normal and its normalised offset. */
export function planeOf({ normal, at }: Cut, { half }: Bounds): [...Vector, number] {
  const direction = unit(normal);
  return [
    ...direction,
    (2 * at - 1) *
      dot(
        half,
        vector((axis) => Math.abs(direction[axis])),
      ),
  ];
}

/** The axis that a cut is square to, or −1. */
export const axisOf = ({ normal }: Cut) =>
  normal.filter(Boolean).length === 1 ? normal.findIndex(Boolean) : -1;

/** The plane in the mesh's own coordinates, such as `x = 0.5`. */
export function cutText(cut: Cut, stage: Bounds): string {
  const axis = axisOf(cut);
  if (axis < 0) return `${Math.round(100 * cut.at)}%`;
  const plane = planeOf(cut, stage);
  const coordinate = stage.centre[axis] + stage.radius * plane[axis] * plane[3];
  return `${AXES[axis]} = ${roundNumber(Math.abs(coordinate) < 1e-9 * stage.radius ? 0 : coordinate)}`;
}
