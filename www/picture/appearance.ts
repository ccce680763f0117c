import { dark, presenting } from "../state/display";
import { isInMotion } from "../state/store";
import type { Size } from "./use-size";

export interface Appearance {
  dark: boolean;
  /** Device pixels to the CSS pixel. */
  density: number;
  /** How much thicker than usual the lines are. */
  weight: number;
}

/** More pixels than a 4K screen has would take long and show nothing more. */
const MOST_PIXELS = 9e6;
/** A drag on a dense screen keeps its pace, and sharpens when it ends. */
const MOST_PIXELS_IN_MOTION = 8e5;

/** How a picture of this size is drawn on this screen, in this theme and display mode. */
export function appearanceFor({ width, height, density }: Size, moves = isInMotion.value): Appearance {
  return {
    dark: dark.value,
    density: Math.min(density, Math.sqrt((moves ? MOST_PIXELS_IN_MOTION : MOST_PIXELS) / (width * height))),
    weight: (presenting.value ? 1.8 : 1) * Math.min(Math.max(Math.min(width, height) / 620, 0.8), 2.4),
  };
}
