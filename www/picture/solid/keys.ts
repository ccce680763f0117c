// The keyboard on a 3D picture.
import type { Point } from "../../state/box";
import { isShortcut } from "../../ui/keys";
import { ARROWS, stepped, type Surface } from "../gestures";
import { type Camera, turned, zoomed } from "./camera";
import { moveCamera, settings, defaultOrbit } from "./settings";

/** Degrees, and pixels. */
const TURN = 10;
const CURSOR_STEP = 12;
const PAN_STEP = 40;

export const KEYS_HELP =
  "Arrow keys turn, with Shift they move the probe, and with Alt they pan. N goes to the next cell, and Enter clicks it.";

export interface SolidSurface extends Surface {
  camera(): Camera;
  /** Where the keyboard points. */
  cursor(): Point;
  aim(at: Point): void;
  stepCell(by: number): void;
  enter(): void;
}

/** A key on a picture that has the focus. Returns whether it was used. */
export function pictureKey(event: KeyboardEvent, picture: SolidSurface): boolean {
  if (event.ctrlKey || event.metaKey) return false;
  const arrow = ARROWS[event.key];
  const { middle } = picture.camera();
  if (arrow && event.shiftKey) picture.aim(stepped(picture.cursor(), arrow, CURSOR_STEP));
  else if (arrow && event.altKey) picture.move(stepped(middle, arrow, PAN_STEP), middle, 1);
  else if (arrow) moveCamera(turned(settings.peek(), stepped({ x: 0, y: 0 }, arrow, TURN)));
  else if (event.key.toLowerCase() === "n") picture.stepCell(event.shiftKey ? -1 : 1);
  else if (event.key === "Enter" || event.key === " ") picture.enter();
  else return false;
  return true;
}

export const zoomBy = (factor: number) => moveCamera(zoomed(settings.peek(), factor));
export const fit = () => moveCamera({ zoom: defaultOrbit.zoom, target: defaultOrbit.target });

/** Listens anywhere on the page, ahead of the shortcuts of the flat pictures, until it is told to stop. */
export function listenFor(actions: Partial<Record<string, () => void>>): () => void {
  const listener = (event: KeyboardEvent) => {
    const action = actions[event.key.toUpperCase()];
    if (!action || !isShortcut(event) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  };
  addEventListener("keydown", listener, { capture: true });
  return () => removeEventListener("keydown", listener, { capture: true });
}

export const listenForZoom = () =>
  listenFor({ "+": () => zoomBy(1.4), "=": () => zoomBy(1.4), "-": () => zoomBy(1 / 1.4), 0: fit });
