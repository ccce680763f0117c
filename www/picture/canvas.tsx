// The pixels of a flat picture. Until new ones arrive, the old ones move with the camera.
import { useMemo, useRef } from "preact/hooks";
import { isInMotion } from "../state/store";
import { type Drawing, marksOf } from "./drawing";
import { Easel, type Order } from "./easel";
import type { Frame } from "./frame";
import { lookFor } from "./look";
import { paint } from "./painter";
import { useAnswer } from "./use-answer";
import { partsOf, useReserve } from "./use-reserve";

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
  const easel = useRef<Easel | undefined>(undefined);
  const setting = { frame, look: lookFor({ ...frame, density }), isInMotion: isInMotion.value };
  const orderFor = (drawing: Drawing): Order => ({
    ...setting,
    drawing,
    details: JSON.stringify([setting, marksOf(drawing)]),
  });
  const wanted = orderFor(drawing);
  const order = useMemo(() => wanted, partsOf(wanted));
  const reserved = useReserve(order, alternatives.map(orderFor), ({ drawing, frame, look }) =>
    paint(drawing, frame, look),
  );
  const painted = useAnswer(order, (order) =>
    (easel.current ??= new Easel(whole.current!, part.current!)).show(order, reserved(order)),
  );

  const shown = painted?.order.frame ?? frame;
  return (
    <div
      class="pixels"
      aria-hidden="true"
      aria-busy={painted?.order !== order}
      style={{
        width: `${shown.width}px`,
        height: `${shown.height}px`,
        transform: painted?.order === order || shown === frame ? "none" : transform(shown, frame),
      }}
    >
      <canvas ref={whole} />
      <canvas ref={part} class="patch" hidden />
    </div>
  );
}
