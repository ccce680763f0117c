// A picture in space drawn again for a figure, at the figure's own size and density.
import type { PictureProps } from "../picture/drawing";
import type { Look } from "../picture/look";
import { Camera } from "./camera";
import { settings } from "./settings";
import { drawStill, wishFor } from "./stills";
import { triadAsSvg } from "./triad";

export async function snapshot(drawing: PictureProps, width: number, height: number, look: Look) {
  const view = settings.peek();
  const camera = new Camera(drawing.mesh, view, width, height);
  const still = await drawStill(wishFor(drawing, view, camera, look));
  return still && { url: still.canvas.toDataURL(), marks: triadAsSvg(camera, drawing.mesh.dimension) };
}
