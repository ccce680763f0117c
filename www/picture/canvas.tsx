// The pixels of a flat picture. Until new ones arrive, the old ones move with the camera.
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { LabError } from "../engine/engine";
import { dark, presenting } from "../state/room";
import { type Drawing, scaleOf } from "./drawing";
import type { Frame } from "./frame";
import { type Look, paint } from "./painter";

interface Order {
  drawing: Drawing;
  frame: Frame;
  look: Look;
}

/** More pixels than a 4K screen has would take long and show nothing more. */
const MOST_PIXELS = 9e6;

function transform(painted: Frame, wanted: Frame): string {
  const corner = wanted.toScreen(painted.toWorld({ x: 0, y: 0 }));
  return `translate(${corner.x}px, ${corner.y}px) scale(${wanted.pixelsPerUnit / painted.pixelsPerUnit})`;
}

export function Canvas({ drawing, frame, density }: { drawing: Drawing; frame: Frame; density: number }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const look = {
    dark: dark.value,
    density: Math.min(density, Math.sqrt(MOST_PIXELS / (frame.width * frame.height))),
    weight:
      (presenting.value ? 1.8 : 1) * Math.min(Math.max(Math.min(frame.width, frame.height) / 620, 0.8), 2.4),
  };
  const { mesh, field, arrows, meshLines, jumps, neumannFaces, tints } = drawing;
  const rest = JSON.stringify([
    look,
    arrows,
    meshLines,
    jumps,
    scaleOf(drawing),
    tints,
    neumannFaces?.join(),
  ]);
  const order = useMemo<Order>(() => ({ drawing, frame, look }), [mesh, field, frame, rest]);
  const [painted, setPainted] = useState<Order>();
  const queue = useRef<{ next?: Order; isBusy?: boolean }>({}).current;

  async function work() {
    queue.isBusy = true;
    for (let next; (next = queue.next);) {
      queue.next = undefined;
      const attempt = paint.bind(null, next.drawing, next.frame, next.look);
      const image = await attempt()
        .catch((error) => (error instanceof LabError && error.kind === "crashed" ? attempt() : undefined))
        .catch(() => undefined);
      show(image, next.frame);
      setPainted(next);
    }
    queue.isBusy = false;
  }

  /** Without an image the canvas is cleared, so that it never shows another scene. */
  function show(image: ImageData | undefined, { width, height }: Frame) {
    const target = canvas.current;
    const context = target?.getContext("2d");
    if (!target || !context) return;
    if (!image) return context.clearRect(0, 0, target.width, target.height);
    if (target.width !== image.width) target.width = image.width;
    if (target.height !== image.height) target.height = image.height;
    Object.assign(target.style, { width: `${width}px`, height: `${height}px` });
    context.putImageData(image, 0, 0);
  }

  useLayoutEffect(() => {
    queue.next = order;
    if (!queue.isBusy) void work();
  }, [order]);
  useEffect(() => () => void (queue.next = undefined), []);

  const hasMoved = painted && painted.frame !== frame;
  return (
    <canvas
      ref={canvas}
      aria-hidden="true"
      aria-busy={painted !== order}
      style={{ transform: hasMoved ? transform(painted.frame, frame) : "none" }}
    />
  );
}
