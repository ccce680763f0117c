// A 3D picture drawn off screen: for a figure, or ahead of a change of lifting.
import type { Appearance } from "../appearance";
import { type Drawing, marksOf } from "../drawing";
import type { Camera } from "./camera";
import { graphics } from "./graphics";
import { arrowSpacing, build, type Model, placementOf } from "./model";
import { drawModel } from "./passes";
import { cleared } from "./renderer";
import type { Settings } from "./settings";

export interface OffscreenImage {
  canvas: HTMLCanvasElement;
  /** While it is held, building it again costs nothing. */
  model: Model;
}

export function requestFor(drawing: Drawing, view: Settings, camera: Camera, appearance: Appearance) {
  const model = {
    drawing,
    placement: placementOf(drawing, view),
    spacing: arrowSpacing(camera, appearance),
    dark: appearance.dark,
  };
  const modelDetails = JSON.stringify([{ ...model, drawing: null }, marksOf(drawing)]);
  const cameraDetails = JSON.stringify([appearance, camera.width, camera.height, [...camera.matrix]]);
  const pixels = camera.width * camera.height * appearance.density ** 2;
  return {
    ...model,
    pixels,
    camera,
    appearance,
    modelDetails,
    cameraDetails,
    details: modelDetails + cameraDetails,
  };
}

/** Nothing without WebGL. */
export async function drawOffscreen(
  request: ReturnType<typeof requestFor>,
): Promise<OffscreenImage | undefined> {
  const model = await build(request);
  const renderer = graphics.peek();
  if (typeof renderer !== "object") return undefined;
  const canvas = document.createElement("canvas");
  return (await drawModel(renderer, canvas, model, request.camera, request.appearance))
    ? { canvas, model }
    : undefined;
}

export function copyToCanvas({ canvas }: OffscreenImage, target: HTMLCanvasElement) {
  cleared(target, canvas.width, canvas.height).drawImage(canvas, 0, 0);
}
