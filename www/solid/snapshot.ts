// A picture in space drawn again for a figure, at the figure's own size and density.
import type { PictureProps } from "../picture/drawing";
import type { Look } from "../picture/look";
import { Camera } from "./camera";
import { graphics } from "./graphics";
import { arrowSpacing, build, stagingOf } from "./model";
import { drawModel } from "./passes";
import { settings } from "./settings";
import { triadAsSvg } from "./triad";

export async function snapshot(drawing: PictureProps, width: number, height: number, look: Look) {
  const view = settings.peek();
  const camera = new Camera(drawing.mesh, view, width, height);
  const model = await build({
    drawing,
    staging: stagingOf(drawing, view),
    spacing: arrowSpacing(camera, look),
    dark: look.dark,
  });
  const renderer = graphics.peek();
  if (typeof renderer !== "object") return undefined;
  const canvas = document.createElement("canvas");
  drawModel(renderer, canvas, model, camera, look);
  renderer.forget(canvas);
  return { url: canvas.toDataURL(), marks: triadAsSvg(camera, drawing.mesh.dimension) };
}
