// The field's value under the pointer, and both its traces where the pointer is on a face.
import { signal } from "@preact/signals";
import { useMemo } from "preact/hooks";
import type { Probe, Scale } from "../engine/types";
import type { Point } from "../state/box";
import { paperName } from "../state/cell-name";
import type { Mesh } from "../state/scene";
import { M, Prose } from "../ui/math";
import { roundNumber, threeDigits } from "../ui/notation";
import { type PictureProps, scaleOf } from "./drawing";
import type { Frame } from "./frame";
import { probe } from "./painter";
import { numberBetween } from "./scale";
import { useLatest } from "./use-latest";

/** A face this many pixels from the pointer catches the probe. */
export const REACH = 8;

/** The point that is probed, in every picture at once, and the picture that the pointer is on. */
export const probed = signal<{ at: Point; source: unknown } | undefined>(undefined);

const asPoint = ([x, y]: number[]): Point => ({ x, y });

function rowsOf({ value, cell, face }: Probe, scale: Scale, mesh: Mesh): [string, string][] {
  // Round-off must neither show as a value nor decide which way 1.875 is rounded.
  const size = Math.max(-scale.low, scale.high);
  const clean = (part: number) => (Math.abs(part) < 1e-12 * size ? 0 : Number(part.toPrecision(12)));
  const number = (part: number) => numberBetween(scale, clean(part));
  const text = (parts: number[]) =>
    parts.length > 1 ? `(${parts.map(number).join(", ")})` : number(parts[0]);
  const nameOf = (cell: number) => paperName(mesh, cell) ?? `cell ${cell}`;
  if (value.length === 0) return [];
  if (!face) return [[`in ${nameOf(cell)}`, text(value)]];
  const traces = face.sides.map(({ cell, trace }): [string, string] => [`from ${nameOf(cell)}`, text(trace)]);
  // On the boundary the jump depends on the data, which a picture does not know.
  return value.length > 1 || traces.length === 1
    ? traces
    : [...traces, ["jump", threeDigits(clean(face.jump[0]))], ["average", text(face.average)]];
}

interface ProbeCardProps {
  found: Probe;
  picture: PictureProps;
  /** Where on the picture it stands. */
  style: Record<string, string>;
  /** A coordinate smaller than this reads 0. */
  resolution: number;
}

export function ProbeCard({ found, picture, style, resolution }: ProbeCardProps) {
  const { face, point } = found;
  const scale = scaleOf(picture);
  const rows = scale ? rowsOf(found, scale, picture.mesh) : [];
  const coordinate = (value: number) => roundNumber(Math.abs(value) < resolution ? 0 : value);
  if (rows.length === 0) return null;
  return (
    <div class="probe" style={style}>
      <p>
        {face ? (face.sides.length > 1 ? "Face at " : "Boundary at ") : "At "}
        <M>{`(${point.map(coordinate).join(", ")})`}</M>
        {face &&
          face.regularFor < face.sides.length &&
          `, regular for ${face.regularFor ? "one" : "no"} cell`}
      </p>
      <dl>
        {rows.map(([name, value]) => (
          <div>
            <dt>
              <Prose>{name}</Prose>
            </dt>
            <dd>
              <M>{value}</M>
            </dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

/** Above the probe where there is room, since a finger would hide it below. */
const beside = ({ x, y }: Point, { height }: Frame): Record<string, string> => ({
  left: `clamp(0px, ${x}px - var(--probe-width) / 2, 100% - var(--probe-width))`,
  ...(y > Math.min(height / 2, 150) ? { bottom: `${height - y + 16}px` } : { top: `${y + 20}px` }),
});

interface ProbeReadoutProps {
  picture: PictureProps;
  frame: Frame;
  element: unknown;
}

export function ProbeReadout({ picture, frame, element }: ProbeReadoutProps) {
  const isSource = probed.value?.source === element;
  const at = isSource || !picture.ownCamera ? probed.value?.at : undefined;
  const pixel = 1 / frame.pixelsPerUnit;
  const request = useMemo(() => ({ picture, at, pixel }), [picture.mesh, picture.field, at, pixel]);
  const done = useLatest(
    request,
    async ({ picture, at, pixel }) => at && (await probe(picture, at, REACH * pixel)),
  );
  const found = at && done?.result;
  const spot = at && frame.toScreen(found ? asPoint(found.point) : at);
  const ends = found?.face?.corners.map((end) => frame.toScreen(asPoint(end)));
  return (
    <div class="overlay" aria-live={isSource ? "polite" : "off"}>
      {spot && (
        <svg class="probe-marks" aria-hidden="true">
          {ends && <path d={`M${ends[0].x} ${ends[0].y}L${ends[1].x} ${ends[1].y}`} />}
          <circle cx={spot.x} cy={spot.y} r={found ? 4 : 2} />
        </svg>
      )}
      {spot && found && (
        <ProbeCard {...{ found, picture }} style={beside(spot, frame)} resolution={pixel / 2} />
      )}
    </div>
  );
}
