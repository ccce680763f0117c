// A 3D picture drawn again for a figure, at the figure's own size and density.
import type { Appearance } from "../appearance";
import type { PictureProps } from "../drawing";
import { lineAsSvg } from "../line/line";
import { Camera } from "./camera";
import { drawOffscreen, requestFor } from "./offscreen";
import { settingsFor } from "./settings";
import { triadAsSvg } from "./triad";

export async function snapshot(drawing: PictureProps, width: number, height: number, appearance: Appearance) {
  const view = settingsFor(drawing);
  const camera = new Camera(drawing.mesh, view, width, height);
  const image = await drawOffscreen(requestFor(drawing, view, camera, appearance));
  const line = drawing.showsLine ? lineAsSvg(drawing.mesh, camera.meshToScreen, appearance.dark) : "";
  return image && { url: image.canvas.toDataURL(), marks: triadAsSvg(camera, drawing.mesh.dimension) + line };
}
