// The pixels of a flat picture. Until new ones arrive, the old ones move with the camera.
import { useMemo, useRef, useState } from "preact/hooks";
import { isInMotion } from "../state/store";
import { appearanceFor } from "./appearance";
import { type Drawing, marksOf } from "./drawing";
import type { Frame } from "./frame";
import { PaintFailure } from "./paint-failure";
import { paint } from "./painter";
import { PatchedCanvas, type PaintRequest } from "./patched-canvas";
import { useLatest } from "./use-latest";
import { partsOf, usePrerendered } from "./use-prerendered";

function transform(painted: Frame, wanted: Frame): string {
  const corner = wanted.toScreen(painted.toWorld({ x: 0, y: 0 }));
  return `translate(${corner.x}px, ${corner.y}px) scale(${wanted.pixelsPerUnit / painted.pixelsPerUnit})`;
}

interface CanvasProps {
  drawing: Drawing;
  /** What may be asked for next. */
  alternatives?: readonly Drawing[];
  frame: Frame;
  density: number;
}

export function Canvas({ drawing, alternatives = [], frame, density }: CanvasProps) {
  const [whole, part] = [useRef<HTMLCanvasElement>(null), useRef<HTMLCanvasElement>(null)];
  const canvas = useRef<PatchedCanvas | undefined>(undefined);
  const moves = isInMotion.value || Boolean(drawing.isPlaying);
  const setting = { frame, appearance: appearanceFor({ ...frame, density }, moves), isInMotion: moves };
  const requestFor = (drawing: Drawing): PaintRequest => ({
    ...setting,
    drawing,
    pixels: frame.width * frame.height * setting.appearance.density ** 2,
    details: JSON.stringify([setting, marksOf(drawing)]),
  });
  const wanted = requestFor(drawing);
  const [attempt, setAttempt] = useState(0);
  const request = useMemo(() => wanted, [...partsOf(wanted), attempt]);
  const prerendered = usePrerendered(
    request,
    alternatives.map(requestFor),
    ({ drawing, frame, appearance }) => paint(drawing, frame, appearance),
  );
  const painted = useLatest(request, (request) =>
    (canvas.current ??= new PatchedCanvas(whole.current!, part.current!)).show(request, prerendered(request)),
  );

  const shown = painted?.request.frame ?? frame;
  return (
    <>
      {" "}
      <div
        class="pixels"
        aria-hidden="true"
        aria-busy={drawing.isPlaying ? !painted : painted?.request !== request}
        style={{
          width: `${shown.width}px`,
          height: `${shown.height}px`,
          transform: painted?.request === request || shown === frame ? "none" : transform(shown, frame),
        }}
      >
        <canvas ref={whole} />
        <canvas ref={part} class="patch" hidden />
      </div>
      {painted?.failure && <PaintFailure reason={painted.failure} onRetry={() => setAttempt(attempt + 1)} />}
    </>
  );
}
