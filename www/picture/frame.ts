// The camera: which part of the plane a picture shows.
import type { Mesh } from "../state/scene";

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

/** The whole mesh with a margin; for an empty one, room to draw in. */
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

/** A box as large as it fits in the middle of a picture. Screen points are CSS pixels from its top left corner. */
export class Frame {
  readonly pixelsPerUnit: number;

  constructor(
    readonly box: Box,
    readonly width: number,
    readonly height: number,
  ) {
    this.pixelsPerUnit = Math.min(width / box.width, height / box.height);
  }

  toScreen({ x, y }: Point): Point {
    return {
      x: this.width / 2 + (x - this.box.x) * this.pixelsPerUnit,
      y: this.height / 2 - (y - this.box.y) * this.pixelsPerUnit,
    };
  }

  toWorld({ x, y }: Point): Point {
    return {
      x: this.box.x + (x - this.width / 2) / this.pixelsPerUnit,
      y: this.box.y - (y - this.height / 2) / this.pixelsPerUnit,
    };
  }

  /** The box that brings what is at one screen point to another, magnified by a factor. */
  moved(from: Point, to: Point, factor = 1): Box {
    const { x, y, width, height } = this.box;
    // Closer than this, neighbouring pixels would round to the same coordinates.
    const closest = Math.max(1e-11 * Math.hypot(x, y), 1e-150);
    const size = Math.min(width, height);
    const zoom = size / Math.min(Math.max(size / factor, closest), 1e150);
    const held = this.toWorld(from);
    const unit = this.pixelsPerUnit * zoom;
    return {
      x: held.x - (to.x - this.width / 2) / unit,
      y: held.y + (to.y - this.height / 2) / unit,
      width: width / zoom,
      height: height / zoom,
    };
  }

  get middle(): Point {
    return { x: this.width / 2, y: this.height / 2 };
  }
}
