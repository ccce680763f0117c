// Where a part's label goes on a flat picture.
import type { Frame } from "../../picture/frame";
import type { Point } from "../../state/box";

export interface LabelPlace extends Point {
  /** In degrees, so that it runs along a boundary and is never upside down. */
  angle: number;
}

const distance = (a: Point, b: Point) => Math.hypot(b.x - a.x, b.y - a.y);
const clamp = (value: number, margin: number, size: number) =>
  Math.min(Math.max(value, margin), size - margin);
export const isInSight = ({ x, y }: Point, frame: Frame) =>
  x >= 0 && y >= 0 && x <= frame.width && y <= frame.height;

const segmentsOf = (chain: Point[]) => chain.slice(1).map((to, index) => [chain[index], to]);
const middleOf = ([from, to]: Point[]) => ({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 });

/** With y downwards, a loop that has the mesh on its left goes clockwise around a hole. */
function isHole(chain: Point[]): boolean {
  const area = segmentsOf(chain).reduce((sum, [a, b]) => sum + a.x * b.y - b.x * a.y, 0);
  return distance(chain[0], chain[chain.length - 1]) === 0 && area > 0;
}

/** In a hole that has room for the label, and else above it. */
function atHole(chain: Point[], height: number): LabelPlace {
  const [xs, ys] = [
    chain.map(({ x }) => x).sort((a, b) => a - b),
    chain.map(({ y }) => y).sort((a, b) => a - b),
  ];
  const [left, right, top, bottom] = [xs[0], xs[xs.length - 1], ys[0], ys[ys.length - 1]];
  const hasRoom = right - left > 5.5 * height && bottom - top > 2 * height;
  return { x: (left + right) / 2, y: hasRoom ? (top + bottom) / 2 : top - height, angle: 0 };
}

/** Outside the middle of what is in sight of a chain of screen points. `height` is the label's. */
export function besideChain(chain: Point[], frame: Frame, height: number): LabelPlace | undefined {
  const segments = segmentsOf(chain).filter((ends) => isInSight(middleOf(ends), frame));
  if (segments.length === 0) return undefined;
  if (segments.length === chain.length - 1 && isHole(chain)) return atHole(chain, height);
  let rest = segments.reduce((sum, [from, to]) => sum + distance(from, to), 0) / 2;
  const [from, to] = segments.find(([from, to]) => (rest -= distance(from, to)) <= 0) ?? segments[0];
  const length = distance(from, to) || 1;
  const [dx, dy] = [(to.x - from.x) / length, (to.y - from.y) / length];
  // Half the length is used up `rest` before the segment's end. Keeping off the end keeps off a corner.
  const isWholeLoop = distance(chain[0], chain[chain.length - 1]) === 0;
  const at = isWholeLoop ? middleOf([from, to]) : { x: to.x + rest * dx, y: to.y + rest * dy };
  const degrees = (Math.atan2(dy, dx) * 180) / Math.PI;
  return {
    x: clamp(at.x - dy * height, height / 2, frame.width),
    y: clamp(at.y + dx * height, height / 2, frame.height),
    angle: ((degrees + 450.01) % 180) - 90.01,
  };
}
