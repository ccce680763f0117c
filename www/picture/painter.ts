// Flat drawings to pixels, in a worker.
import type { Patch, Probe, Window } from "../engine/types";
import type { Point } from "../state/box";
import type { Appearance } from "./appearance";
import { type Drawing, marksOf, type Scale } from "./drawing";
import type { Frame } from "./frame";
import { RenderWorker } from "./render-worker";
import { heightsOf } from "./scale";

const painter = new RenderWorker("essential");

/** The arguments of Rust's `paint` and `marksAsSvg`. */
function argumentsFor(drawing: Drawing, frame: Frame, { dark, density, weight }: Appearance) {
  const viewport = {
    centre: [frame.box.x, frame.box.y] as const,
    pixelsPerUnit: frame.pixelsPerUnit * density,
    width: Math.max(1, Math.round(frame.width * density)),
    height: Math.max(1, Math.round(frame.height * density)),
  };
  const style = { ...marksOf(drawing), dark, pen: density * weight };
  return [painter.idsOf(drawing), viewport, style] as const;
}

export function paint(
  drawing: Drawing,
  frame: Frame,
  appearance: Appearance,
  withMarks = true,
): Promise<Patch> {
  return painter.call("paint", ...argumentsFor(drawing, frame, appearance), withMarks);
}

/** What it takes to turn the picture of an earlier drawing into this one's, where a window of it is painted over. */
export function repaint(
  drawing: Drawing,
  frame: Frame,
  appearance: Appearance,
  earlier: Drawing,
  paintedOver: Window,
): Promise<Patch> {
  const earlierIds = painter.idsOf(earlier);
  return painter.call("repaint", ...argumentsFor(drawing, frame, appearance), earlierIds, paintedOver);
}

/** The lines, arrows and dots of a picture as SVG elements. */
export function marksAsSvg(drawing: Drawing, frame: Frame, appearance: Appearance): Promise<string> {
  return painter.call("marksAsSvg", ...argumentsFor(drawing, frame, appearance));
}

/** What is at a point, or on a face within reach of it. */
export function probe(drawing: Drawing, { x, y }: Point, reach: number): Promise<Probe | undefined> {
  return painter.call("probe", painter.idsOf(drawing), x, y, reach);
}

/** The colours depend only on the kind of scale, and on where 0 lies in it. */
const palettes = new Map<string, Promise<Uint8Array>>();
const MOST_PALETTES = 32;

/** A scale's colours from its lower end to its upper end, as red, green, blue and alpha. */
export function palette(scale: Scale, dark: boolean): Promise<Uint8Array> {
  const key = JSON.stringify([scale.kind, heightsOf(scale), dark]);
  if (palettes.size > MOST_PALETTES) palettes.clear();
  const colours = palettes.get(key) ?? painter.call("palette", scale, dark);
  palettes.set(key, colours);
  colours.catch(() => palettes.delete(key));
  return colours;
}

/** Seventeen evenly spaced CSS colours of a scale. */
export async function colourStops(scale: Scale, dark: boolean): Promise<string[]> {
  const colours = await palette(scale, dark);
  return Array.from({ length: 17 }, (_, stop) => {
    const start = 4 * Math.round((stop / 16) * (colours.length / 4 - 1));
    return `rgb(${colours.slice(start, start + 3).join(",")})`;
  });
}
