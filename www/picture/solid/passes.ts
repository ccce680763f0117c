// The order in which a model is drawn, and in which colours.
import { cellCount } from "../../state/scene";
import type { Appearance } from "../appearance";
import type { Camera } from "./camera";
import type { Colour, Model } from "./model";
import { type Pass, type Renderer, VERTEX_SIZE } from "./renderer";
import { PATTERNS } from "./shaders";

/** Marks of up to so many vertices show faintly through what hides them. More would be a fog. */
const MOST_SEEN_THROUGH = { marks: 600, rings: 40 };
const NONE = [0, 0, 0, 0];

const faded = ([red, green, blue, opacity]: Colour, factor: number) => [red, green, blue, opacity * factor];

function passesOf(model: Model, camera: Camera, { density, weight }: Appearance): Pass[] {
  const { drawing, markColours, colouring } = model;
  const isRelief = drawing.mesh.dimension === 2;
  const lineColour = drawing.meshLines === false ? NONE : faded(markColours.line, drawing.contours ? 0.4 : 1);
  const usual = {
    projection: camera.matrix,
    axes: camera.axes.flat(),
    pen: density * weight,
    penLength: weight / camera.pixelsPerUnit,
    paper: markColours.paper,
    ...{
      isClosed: false,
      isGrounded: false,
      swell: 0,
      lift: 0,
      terms: 0,
      shade: 0,
      pattern: PATTERNS.filled,
      lineColour: NONE,
    },
  };
  const passes: Pass[] = [];
  const add = (
    vertices: Float32Array | undefined,
    depth: Pass["depth"],
    uniforms: object,
    rest?: Partial<Pass>,
  ) => vertices && passes.push({ vertices, depth, uniforms: { ...usual, ...uniforms }, ...rest });

  const polynomial = colouring && {
    terms: colouring.coefficients.length / (colouring.components * cellCount(drawing.mesh)),
    degree: colouring.degree,
    dimension: colouring.dimension,
    isVector: colouring.components > 1,
    bias: colouring.bias,
    levels: colouring.levels,
    gain: colouring.gain,
  };
  const surface = {
    ...polynomial,
    isClosed: !isRelief,
    colour: markColours.bareCell,
    lineColour,
    shade: isRelief ? 0.26 : 0.17,
  };
  const behind = model.support && {
    lineColour: faded(lineColour, 0.3),
    shade: 0.07,
    gain: 0,
    bias: colouring?.positionOfZero,
  };
  add(model.surface, "solid", { ...surface, ...behind }, { field: colouring });
  add(model.support, "solid", surface, { field: colouring, isInFront: true });

  const markedVertices = model.marks.reduce((sum, { vertices }) => sum + vertices.length / VERTEX_SIZE, 0);
  for (const { vertices, colour, pattern } of model.marks) {
    // In relief a face is a line.
    const isLine = isRelief && pattern !== "filled";
    const style = isLine ? { swell: 2 } : { pattern: PATTERNS[pattern], lift: 0.5, shade: 0.17 };
    if (markedVertices <= MOST_SEEN_THROUGH.marks)
      add(vertices, "hidden", { ...style, colour: faded(colour, pattern === "filled" ? 0.2 : 0.6) });
    add(vertices, "translucent", { ...style, colour, lineColour: pattern === "filled" ? lineColour : NONE });
  }

  // One sees through a cliff to the cell behind it.
  const cliff = drawing.jumps ? faded(markColours.jump, 0.42) : faded(markColours.line, 0.25);
  if (isRelief) add(model.jumps, "translucent", { colour: cliff, shade: 0.14 });
  else add(model.jumps, "solid", { colour: markColours.jump, shade: 0.3, swell: 0.15 });
  add(model.guides, "translucent", { colour: faded(markColours.line, 0.22), swell: 0.6 });
  add(model.arrows, "translucent", { colour: faded(markColours.paper, 0.6), swell: 1.1, isGrounded: true });
  add(model.arrows, "solid", { colour: markColours.line, swell: 0.15, isGrounded: true, shade: 0.5 });
  if ((model.rings?.length ?? 0) <= MOST_SEEN_THROUGH.rings * VERTEX_SIZE)
    add(model.rings, "hidden", { colour: faded(markColours.accent, 0.35) }, { isRings: true });
  add(model.rings, "translucent", { colour: markColours.accent }, { isRings: true });
  return passes;
}

/** Without a model the canvas is cleared, so that it never shows another scene. */
export function drawModel(
  renderer: Renderer,
  canvas: HTMLCanvasElement,
  model: Model | undefined,
  camera: Camera,
  appearance: Appearance,
) {
  const [width, height] = [camera.width, camera.height].map((size) =>
    Math.max(1, Math.round(size * appearance.density)),
  );
  return renderer.draw(canvas, width, height, model ? passesOf(model, camera, appearance) : []);
}
