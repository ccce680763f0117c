// The camera: which part of the plane a picture shows.
import type { Box, Point } from "../state/box";

/** Rounded to a power of ten below `resolution`, which keeps a stored number short. */
export function rounded(value: number, resolution: number): number {
  const power = Math.floor(Math.log10(resolution));
  return Number(`${BigInt(Math.round(value / 10 ** power))}e${power}`);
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

  /** With no more digits than a pixel tells apart. */
  toRoundWorld(screen: Point): number[] {
    const { x, y } = this.toWorld(screen);
    return [x, y].map((value) => rounded(value, 1 / this.pixelsPerUnit));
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
