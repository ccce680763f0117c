// The pixels of a flat picture. Until new ones arrive, the old ones move with the camera.
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { type Drawing, scaleOf } from "./drawing";
import type { Frame } from "./frame";
import { type Look, lookFor } from "./look";
import { paint } from "./painter";
import { useAnswer } from "./use-answer";

interface Order {
  drawing: Drawing;
  frame: Frame;
  look: Look;
}

function transform(painted: Frame, wanted: Frame): string {
  const corner = wanted.toScreen(painted.toWorld({ x: 0, y: 0 }));
  return `translate(${corner.x}px, ${corner.y}px) scale(${wanted.pixelsPerUnit / painted.pixelsPerUnit})`;
}

export function Canvas({ drawing, frame, density }: { drawing: Drawing; frame: Frame; density: number }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const look = lookFor({ ...frame, density });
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
  const painted = useAnswer(order, ({ drawing, frame, look }) => paint(drawing, frame, look));

  // Without an image the canvas is cleared, so that it never shows another scene.
  useLayoutEffect(() => {
    const [target, image] = [canvas.current, painted?.answer];
    const context = target?.getContext("2d");
    if (!target || !context) return;
    if (!image) return context.clearRect(0, 0, target.width, target.height);
    if (target.width !== image.width) target.width = image.width;
    if (target.height !== image.height) target.height = image.height;
    context.putImageData(image, 0, 0);
  }, [painted]);

  const shown = painted?.order.frame ?? frame;
  return (
    <canvas
      ref={canvas}
      aria-hidden="true"
      aria-busy={painted?.order !== order}
      style={{
        width: `${shown.width}px`,
        height: `${shown.height}px`,
        transform: shown === frame ? "none" : transform(shown, frame),
      }}
    />
  );
}
