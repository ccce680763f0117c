// A picture in space drawn out of sight: for a figure, or ahead of a change of lifting.
import { type Drawing, marksOf } from "../picture/drawing";
import type { Look } from "../picture/look";
import type { Camera } from "./camera";
import { graphics } from "./graphics";
import { arrowSpacing, build, type Model, stagingOf } from "./model";
import { drawModel } from "./passes";
import { cleared } from "./renderer";
import type { Settings } from "./settings";

export interface Still {
  canvas: HTMLCanvasElement;
  /** While it is held, building it again costs nothing. */
  model: Model;
}

export function wishFor(drawing: Drawing, view: Settings, camera: Camera, look: Look) {
  const order = {
    drawing,
    staging: stagingOf(drawing, view),
    spacing: arrowSpacing(camera, look),
    dark: look.dark,
  };
  const modelDetails = JSON.stringify([{ ...order, drawing: null }, marksOf(drawing)]);
  const sightDetails = JSON.stringify([look, camera.width, camera.height, [...camera.matrix]]);
  return { ...order, camera, look, modelDetails, sightDetails, details: modelDetails + sightDetails };
}

/** Nothing without WebGL. */
export async function drawStill(wish: ReturnType<typeof wishFor>): Promise<Still | undefined> {
  const model = await build(wish);
  const renderer = graphics.peek();
  if (typeof renderer !== "object") return undefined;
  const canvas = document.createElement("canvas");
  return (await drawModel(renderer, canvas, model, wish.camera, wish.look)) ? { canvas, model } : undefined;
}

export function showStill({ canvas }: Still, target: HTMLCanvasElement) {
  cleared(target, canvas.width, canvas.height).drawImage(canvas, 0, 0);
}
