// The field's value under the pointer, and both its traces where the pointer is on a face.
import { signal } from "@preact/signals";
import { useEffect, useRef, useState } from "preact/hooks";
import { M } from "../ui/math";
import { roundNumber, threeDigits } from "../ui/notation";
import { type PictureProps, scaleOf } from "./drawing";
import type { Frame, Point } from "./frame";
import { type Probe, probe } from "./painter";

/** A face this many pixels from the pointer catches the probe. */
export const REACH = 8;

/** The point that is probed, in every picture at once, and the picture that the pointer is on. */
export const probed = signal<{ at: Point; source: unknown } | undefined>(undefined);

const asPoint = ([x, y]: [number, number]): Point => ({ x, y });

function rowsOf({ value, cell, face }: Probe, limit: number): [string, string][] {
  const number = (part: number) => threeDigits(Math.abs(part) < 1e-12 * limit ? 0 : part);
  const text = (parts: number[]) =>
    parts.length > 1 ? `(${parts.map(number).join(", ")})` : number(parts[0]);
  if (value.length === 0) return [];
  if (!face) return [[`in cell ${cell}`, text(value)]];
  const traces = face.sides.map(({ cell, trace }): [string, string] => [`from cell ${cell}`, text(trace)]);
  return value.length > 1 ? traces : [...traces, ["jump", text(face.jump)], ["average", text(face.average)]];
}

/** Asks about one point at a time, so that a slow answer never builds a queue. */
function useProbe(picture: PictureProps, at: Point | undefined, reach: number) {
  const [found, setFound] = useState<Probe | null>(null);
  const turn = useRef<Promise<unknown>>(Promise.resolve());
  useEffect(() => {
    if (!at) return setFound(null);
    let isWanted = true;
    turn.current = turn.current.then(
      async () => isWanted && setFound(await probe(picture, at, reach).catch(() => null)),
    );
    return () => void (isWanted = false);
  }, [at, reach, picture.mesh, picture.field]);
  return at && found;
}

interface ProbeReadoutProps {
  picture: PictureProps;
  frame: Frame;
  element: unknown;
}

export function ProbeReadout({ picture, frame, element }: ProbeReadoutProps) {
  const isSource = probed.value?.source === element;
  const at = isSource || !picture.ownCamera ? probed.value?.at : undefined;
  const found = useProbe(picture, at, REACH / frame.pixelsPerUnit);
  const spot = at && frame.toScreen(found ? asPoint(found.point) : at);
  const face = found?.face;
  const ends = face?.ends.map((end) => frame.toScreen(asPoint(end)));
  const rows = found ? rowsOf(found, scaleOf(picture)?.limit ?? 1) : [];
  const coordinate = (value: number) => roundNumber(Math.abs(value) * frame.pixelsPerUnit < 0.5 ? 0 : value);
  return (
    <div class="overlay" aria-live={isSource ? "polite" : "off"}>
      {spot && (
        <svg class="probe-marks" aria-hidden="true">
          {ends && <path d={`M${ends[0].x} ${ends[0].y}L${ends[1].x} ${ends[1].y}`} />}
          <circle cx={spot.x} cy={spot.y} r={found ? 4 : 2} />
        </svg>
      )}
      {spot && found && rows.length > 0 && (
        <div
          class="probe"
          style={{
            left: `clamp(0px, ${spot.x}px - var(--probe-width) / 2, 100% - var(--probe-width))`,
            ...(spot.y > frame.height / 2
              ? { bottom: `${frame.height - spot.y + 16}px` }
              : { top: `${spot.y + 20}px` }),
          }}
        >
          <p>
            {face ? (face.sides.length > 1 ? "Face at " : "Boundary at ") : "At "}
            <M>{`(${found.point.map(coordinate).join(", ")})`}</M>
            {face &&
              face.regularFor < face.sides.length &&
              `, regular for ${face.regularFor ? "one" : "no"} cell`}
          </p>
          <dl>
            {rows.map(([name, value]) => (
              <div>
                <dt>{name}</dt>
                <dd>
                  <M>{value}</M>
                </dd>
              </div>
            ))}
          </dl>
        </div>
      )}
    </div>
  );
}
