// A 3D picture drawn again for a figure, at the figure's own size and density.
import type { Appearance } from "../appearance";
import type { PictureProps } from "../drawing";
import { Camera } from "./camera";
import { drawOffscreen, requestFor } from "./offscreen";
import { settings } from "./settings";
import { triadAsSvg } from "./triad";

export async function snapshot(drawing: PictureProps, width: number, height: number, appearance: Appearance) {
  const view = settings.peek();
  const camera = new Camera(drawing.mesh, view, width, height);
  const image = await drawOffscreen(requestFor(drawing, view, camera, appearance));
  return image && { url: image.canvas.toDataURL(), marks: triadAsSvg(camera, drawing.mesh.dimension) };
}
