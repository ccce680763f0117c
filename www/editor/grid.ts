// The grid that points snap to, and each device's tolerance.
import type { Frame } from "../picture/frame";
import type { Point } from "../state/box";
import type { Planar } from "./draft";
import { snapsToGrid } from "./state";
import type { Pointer } from "./tool";

const CLOSEST_LINES = 17;
const REACH = { touch: 20, pen: 14, mouse: 11, keyboard: 8 };

/** Asking for the type's size lays the page out, so the answer is kept until the window or the display mode changes. */
let measured: { mode?: string; factor: number } | undefined;
addEventListener("resize", () => (measured = undefined));

/** Marks and tolerances grow with the type, as on a projector. */
export function uiScale(): number {
  const root = document.documentElement;
  if (!measured || measured.mode !== root.dataset.mode)
    measured = { mode: root.dataset.mode, factor: parseFloat(getComputedStyle(root).fontSize) / 16 };
  return measured.factor;
}

/** The least of some multiples of powers of ten that is no less than a length. */
export function roundUp(length: number, multiples = [1, 2, 5]): number {
  const power = Math.floor(Math.log10(length));
  return (
    [...multiples, 10].map((multiple) => Number(`${multiple}e${power}`)).find((step) => step >= length) ??
    length
  );
}

export const gridStep = (frame: Frame) => roundUp((CLOSEST_LINES * uiScale()) / frame.pixelsPerUnit);

export function pointerAt({ x, y }: Point, frame: Frame, device: string, snaps = true): Pointer {
  const pixel = 1 / frame.pixelsPerUnit;
  const reach = (REACH[device as keyof typeof REACH] ?? REACH.mouse) * uiScale() * pixel;
  const step = gridStep(frame);
  return {
    at: [x, y],
    reach,
    // A side must leave the next row of the grid within reach.
    snapRadius: snaps ? Math.min(reach, 0.75 * step) : 0,
    gridStep: step,
    gridRadius: snaps && snapsToGrid.peek() ? step : 0,
    pixel,
    byKeyboard: device === "keyboard",
    byTouch: device === "touch",
    withShift: false,
  };
}

/** A coordinate with no more digits than a pixel can tell. */
export function coordinateText(value: number, pixel: number): string {
  const decimals = Math.min(Math.max(Math.ceil(-Math.log10(pixel)), 0), 100);
  return String(Number(value.toFixed(decimals))).replaceAll("-", "−");
}

export const placeText = (at: Planar, pixel: number) =>
  `(${at.map((value) => coordinateText(value, pixel)).join(", ")})`;
