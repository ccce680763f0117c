// A lesson's picture in the table of contents: computed like any other.
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { sharedWorker } from "../engine/engine";
import { Canvas } from "../picture/canvas";
import type { Drawing } from "../picture/drawing";
import { Frame } from "../picture/frame";
import { useSize } from "../picture/use-size";
import { fitBox } from "../state/box";
import { shownIn } from "../state/outcome";
import type { Lesson } from "./format/lesson";

async function drawingOf({ scene, shows }: NonNullable<Lesson["cover"]>): Promise<Drawing> {
  const { mesh, degree, lifting, method, penalty, problem } = scene;
  const posed = { mesh, degree, lifting, method, penalty, problem };
  const found = await sharedWorker.call("inspectScene", posed, shownIn(scene), false);
  return { mesh, field: shows === "u" ? found.u : found.liftedGradient, arrows: false };
}

export function Cover({ of: cover }: { of: Lesson["cover"] }) {
  const element = useRef<HTMLDivElement>(null);
  const size = useSize(element);
  const [drawing, setDrawing] = useState<Drawing>();
  useEffect(
    () => void (cover?.scene.mesh.dimension === 2 && drawingOf(cover).then(setDrawing, () => {})),
    [cover],
  );
  const frame = useMemo(
    () => drawing && size && new Frame(fitBox(drawing.mesh), size.width, size.height),
    [drawing, size],
  );
  return (
    <div ref={element} class="cover">
      {drawing && size && frame && <Canvas drawing={drawing} frame={frame} density={size.density} />}
    </div>
  );
}
