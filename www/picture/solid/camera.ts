// The 3D camera. It is orthographic, so that equal lengths look equal wherever they are.
import type { Input, Ray } from "../../engine/types";
import type { Point } from "../../state/box";
import type { Mesh } from "../../state/scene";
import { dot, boundsOf, vector } from "./bounds";
import { type Orbit, RANGES, type PictureSettings, defaultOrbit, type Vector } from "./settings";

const MARGIN = 1.04;
/** Nothing further than this from the target is drawn. */
const DEPTH = 16;
const DEGREE = Math.PI / 180;

const clamp = (value: number, [low, high]: readonly [number, number]) => Math.min(Math.max(value, low), high);

/** The directions of the picture's right and top, and that towards the viewer. */
export function axesOf({ azimuth, elevation }: Orbit): [Vector, Vector, Vector] {
  const [cos, sin] = [Math.cos(azimuth * DEGREE), Math.sin(azimuth * DEGREE)];
  const [level, rise] = [Math.cos(elevation * DEGREE), Math.sin(elevation * DEGREE)];
  return [
    [-sin, cos, 0],
    [-rise * cos, -rise * sin, level],
    [level * cos, level * sin, rise],
  ];
}

export const zoomed = ({ zoom }: Orbit, factor: number) => ({ zoom: clamp(zoom * factor, RANGES.zoom) });

/** The mesh turns by so many degrees to the right and downwards. */
export const turned = ({ azimuth, elevation }: Orbit, { x, y }: Point) => ({
  azimuth: (azimuth - x) % 360,
  elevation: clamp(elevation + y, RANGES.elevation),
});

export class Camera {
  readonly axes: [Vector, Vector, Vector];
  readonly pixelsPerUnit: number;
  private readonly target: Vector;

  constructor(
    private readonly mesh: Mesh,
    private readonly orbit: PictureSettings,
    readonly width: number,
    readonly height: number,
  ) {
    const { half, reach } = boundsOf(mesh);
    const isRelief = mesh.dimension === 2;
    const [low, high] = (orbit.heights ?? [0, 1]).map((fraction) => fraction * orbit.height);
    // An upright cylinder holds the mesh from every side, so that it keeps its size as it turns.
    const [across, up] = [reach, isRelief ? (high - low) / 2 : half[2]];
    const tilt = Math.min(
      Math.max(Math.abs(orbit.elevation), defaultOrbit.elevation) * DEGREE,
      Math.atan2(across, up),
    );
    const tall = across * Math.sin(tilt) + up * Math.cos(tilt);
    this.pixelsPerUnit = (orbit.zoom * Math.min(width / across, height / tall)) / (2 * MARGIN);
    this.axes = axesOf(orbit);
    this.target = vector((axis) => orbit.target[axis] + (isRelief && axis === 2 ? (low + high) / 2 : 0));
  }

  toScreen(place: Vector): Point {
    const offset = vector((axis) => this.pixelsPerUnit * (place[axis] - this.target[axis]));
    return { x: this.width / 2 + dot(offset, this.axes[0]), y: this.height / 2 - dot(offset, this.axes[1]) };
  }

  /** The same for a point in the mesh's own coordinates. In relief it lies on the ground. */
  readonly meshToScreen = (point: number[]): Point => {
    const { centre, radius } = boundsOf(this.mesh);
    return this.toScreen(vector((axis) => ((point[axis] ?? 0) - centre[axis]) / radius));
  };

  private fromMiddle({ x, y }: Point): Vector {
    const [right, up] = this.axes;
    return vector(
      (axis) => ((x - this.width / 2) * right[axis] + (this.height / 2 - y) * up[axis]) / this.pixelsPerUnit,
    );
  }

  /** The line of sight through a point of the picture: a place on it, and its direction. */
  ray(at: Point): Input<Ray> {
    const offset = this.fromMiddle(at);
    return {
      origin: vector((axis) => this.target[axis] + offset[axis]),
      direction: vector((axis) => -this.axes[2][axis]),
    };
  }

  /** The orbit that brings what is at one point of the picture to another, magnified by a factor. */
  moved(from: Point, to: Point, factor: number): Partial<Orbit> {
    const { zoom } = zoomed(this.orbit, factor);
    const [held, goal] = [this.fromMiddle(from), this.fromMiddle(to)];
    const target = vector(
      (axis) => this.orbit.target[axis] + held[axis] - (goal[axis] * this.orbit.zoom) / zoom,
    );
    return { zoom, target: vector((axis) => clamp(target[axis], [-4, 4])) };
  }

  /** From normalised coordinates to clip space, column by column. */
  get matrix(): number[] {
    const scales = [
      (2 * this.pixelsPerUnit) / this.width,
      (2 * this.pixelsPerUnit) / this.height,
      -1 / DEPTH,
    ];
    const column = (part: (axis: Vector) => number) => this.axes.map((axis, row) => scales[row] * part(axis));
    return [0, 1, 2]
      .flatMap((index) => [...column((axis) => axis[index]), 0])
      .concat(
        column((axis) => -dot(axis, this.target)),
        1,
      );
  }

  get middle(): Point {
    return { x: this.width / 2, y: this.height / 2 };
  }
}
