// What a 3D picture is made of. Rust builds each layer, and only those that have changed.
import type { Arguments, Input, Layer, Placement as RustPlacement, Result } from "../../engine/types";
import type { Appearance } from "../appearance";
import { type Drawing, marksOf, scaleOf } from "../drawing";
import { palette } from "../painter";
import { RenderWorker } from "../render-worker";
import { planeOf, boundsOf } from "./bounds";
import type { Camera } from "./camera";
import type { Settings } from "./settings";

export const geometryWorker = new RenderWorker();

/** The distance between arrows in pixels, and its normalised bounds in half powers of 2. */
const ARROWS = { pixels: 52, closest: -9, widest: -3 };

const NO_SCALE = { kind: "scalar", low: 0, high: 1 } as const;

export type Placement = Input<RustPlacement>;

export function placementOf(drawing: Drawing, { cut, explode, height }: Settings): Placement {
  const stage = boundsOf(drawing.mesh);
  const isRelief = drawing.mesh.dimension === 2;
  return {
    centre: stage.centre,
    radius: stage.radius,
    cut: cut && !isRelief ? planeOf(cut, stage) : undefined,
    explode: isRelief ? 0 : explode,
    scale: scaleOf(drawing) ?? NO_SCALE,
    height: isRelief ? height : 0,
    seeThrough: Boolean(drawing.seeThrough),
    jumps: marksOf(drawing).jumps,
    neumannFaces: isRelief ? [...(drawing.neumannFaces ?? [])] : [],
  };
}

/** In steps of √2, so that arrows hold still during most of a zoom. */
export function arrowSpacing({ pixelsPerUnit, width, height }: Camera, { weight }: Appearance): number {
  const pixels = Math.min(ARROWS.pixels * weight, Math.min(width, height) / 9);
  const steps = Math.round(2 * Math.log2(pixels / pixelsPerUnit));
  return 2 ** (Math.min(Math.max(steps, ARROWS.closest), ARROWS.widest) / 2);
}

export interface ModelRequest {
  drawing: Drawing;
  placement: Placement;
  spacing: number;
  dark: boolean;
}

export type Colour = readonly number[];
export type Pattern = "filled" | "traced" | "hatched" | "dotted";

export type Model = Awaited<ReturnType<typeof build>>;

const colourOf = (bytes: Iterable<number>): Colour => [...bytes, 255].slice(0, 4).map((byte) => byte / 255);
const fromHex = (hex: string) => colourOf(hex.match(/\w\w/g)!.map((pair) => parseInt(pair, 16)));

/** The layers that some picture still uses, so that pictures side by side share their geometry. It keeps none alive. */
const layers = new Map<string, Promise<unknown> | WeakRef<object>>();

type Shared = "solidLayer" | "solidCoefficients" | "markColours";

function shared<N extends Shared>(name: N, ...args: Arguments<N>): Promise<Result<N>> {
  const key = JSON.stringify([name, args]);
  const known = layers.get(key);
  const kept = known instanceof WeakRef ? known.deref() : known;
  if (kept) return Promise.resolve(kept as Result<N>);
  for (const [old, layer] of layers) if (layer instanceof WeakRef && !layer.deref()) layers.delete(old);
  const asked = geometryWorker.call(name, ...args);
  layers.set(key, asked);
  asked.then(
    (layer) => layers.set(key, new WeakRef(layer)),
    () => layers.delete(key),
  );
  return asked;
}

export async function build({ drawing, placement, spacing, dark }: ModelRequest) {
  const { field, neumannFaces = [], tints = [] } = drawing;
  const markColours = await shared("markColours", dark);
  // Nothing is awaited between this and the calls, or another picture could evict the mesh from the worker.
  const ids = geometryWorker.idsOf(drawing);
  const isRelief = drawing.mesh.dimension === 2;
  const ofField = (layer: Input<Layer>) => shared("solidLayer", ids, placement, layer);
  // The shape of tetrahedra does not depend on the field.
  const bare: Placement = { ...placement, scale: NO_SCALE, jumps: "none" };
  const ofShape = isRelief
    ? ofField
    : (layer: Input<Layer>) => shared("solidLayer", { ...ids, field: undefined }, bare, layer);

  const [line, paper, bareCell, accent, neumann, jump] = (
    ["line", "paper", "bareCell", "accent", "neumann", "jump"] as const
  ).map((name) => colourOf(markColours[name]));
  const mark = async (layer: Input<Layer>, colour: Colour, pattern: Pattern) => ({
    vertices: await ofShape(layer),
    colour,
    pattern,
  });
  const marks = tints.flatMap(({ colour, cells = [], faces = [], dashed }) => [
    ...(cells.length > 0 ? [mark({ cells }, fromHex(colour), "filled")] : []),
    ...(faces.length > 0 ? [mark({ faces }, fromHex(colour), dashed ? "hatched" : "traced")] : []),
  ]);
  if (neumannFaces.length > 0 && field?.components === 1)
    marks.unshift(mark({ faces: [...neumannFaces] }, neumann, "dotted"));

  const { scale, contourStep } = marksOf(drawing);
  const [least, greatest] = field?.range ?? [0, 0];
  const unit = greatest - least || 1;
  const [surface, support, guides, rings, jumps, arrows, coefficients, colours, tinted] = await Promise.all([
    ofShape("surface"),
    placement.seeThrough ? ofField("support") : undefined,
    ofShape("guides"),
    drawing.meshLines === false || placement.seeThrough ? undefined : ofShape("hangingNodes"),
    field && (isRelief || drawing.jumps) ? ofField("jumps") : undefined,
    field && field.components > 1 && drawing.arrows !== false ? ofField({ arrows: spacing }) : undefined,
    field && shared("solidCoefficients", ids, least, unit),
    scale && palette(scale, dark),
    Promise.all(marks),
  ]);
  return {
    drawing,
    markColours: { line, paper, bareCell, accent, jump },
    surface,
    support,
    guides,
    rings,
    jumps,
    arrows,
    marks: tinted,
    colouring: field &&
      scale &&
      coefficients &&
      colours && {
        ...field,
        coefficients,
        colours,
        // The shader finds a position on the scale as `bias + gain · polynomial`.
        gain: unit / (scale.high - scale.low),
        bias: (least - scale.low) / (scale.high - scale.low),
        positionOfZero: -scale.low / (scale.high - scale.low),
        levels: contourStep
          ? [(scale.high - scale.low) / contourStep, (scale.low / contourStep) % 1]
          : [0, 0],
      },
  };
}
