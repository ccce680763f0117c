// A 3D picture drawn again for a figure, at the figure's own size and density.
import type { Scene } from "../../state/scene";
import type { Appearance } from "../appearance";
import type { Drawing, PictureProps } from "../drawing";
import { lineAsSvg } from "../line/line";
import { Camera } from "./camera";
import { drawOffscreen, requestFor } from "./offscreen";
import { settingsFor, settingsOf } from "./settings";
import { triadAsSvg } from "./triad";

export async function snapshot(drawing: PictureProps, width: number, height: number, appearance: Appearance) {
  const view = settingsFor(drawing);
  const camera = new Camera(drawing.mesh, view, width, height);
  const image = await drawOffscreen(requestFor(drawing, view, camera, appearance));
  const line = drawing.showsLine ? lineAsSvg(drawing.mesh, camera.meshToScreen, appearance.dark) : "";
  return image && { url: image.canvas.toDataURL(), marks: triadAsSvg(camera, drawing.mesh.dimension) + line };
}

/** A square picture of a scene that is not the page's own. */
export async function drawScene(drawing: Drawing, scene: Scene, size: number, appearance: Appearance) {
  const view = settingsOf(scene);
  const camera = new Camera(drawing.mesh, view, size, size);
  return (await drawOffscreen(requestFor(drawing, view, camera, appearance)))?.canvas;
}
