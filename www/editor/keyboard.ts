// Editing without a pointer: the shortcuts, and a cursor that the arrow keys move over a picture.
import type { Frame } from "../picture/frame";
import type { Point } from "../state/box";
import { changeCamera } from "../state/store";
import { isShortcut } from "../ui/keys";
import * as active from "./active-tool";
import { draft, type Planar } from "./draft";
import { pointerAt, gridStep } from "./grid";
import { cursor, isPressed, lastPointer, showsHelp, snapsToGrid } from "./state";
import { tools } from "./tools";

const ARROWS: Record<string, Planar> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const FINE_PIXELS = 2;

let landmark: number | undefined;

function moveCursor(to: Point, frame: Frame, snaps = true) {
  cursor.value = to;
  const { x, y } = frame.toScreen(to);
  if (x < 0 || y < 0 || x > frame.width || y > frame.height)
    changeCamera({ camera: { ...frame.box, ...to } });
  const pointer = pointerAt(to, frame, "keyboard", snaps);
  if (isPressed.peek()) active.drag(pointer);
  else active.hover(pointer);
  lastPointer.value = pointer;
}

/** To the next line of the grid, or by a hair. */
function stepCursor([across, up]: Planar, frame: Frame, isFine: boolean) {
  const step = gridStep(frame);
  const onGrid = (value: number) => Math.round(value / step) * step;
  const next = (value: number, by: number) => {
    if (isFine || by === 0) return value + (by * FINE_PIXELS) / frame.pixelsPerUnit;
    return onGrid(value + 0.501 * by * step);
  };
  const { x, y } = cursor.peek() ?? { x: onGrid(frame.box.x), y: onGrid(frame.box.y) };
  moveCursor({ x: next(x, across), y: next(y, up) }, frame, !isFine);
}

function jump(by: number, frame: Frame) {
  const index = (landmark = landmark === undefined ? Math.min(by, 0) : landmark + by);
  const at = isPressed.peek()
    ? null
    : active.withTool((tool) => tool.landmark && draft().landmark(tool.landmark, index));
  if (at) moveCursor({ x: at[0], y: at[1] }, frame);
}

function click(frame: Frame, withShift = false) {
  const last = lastPointer.peek();
  if (!cursor.peek() || !last) return stepCursor([0, 0], frame, false);
  const pointer = { ...last, withShift };
  const releases = isPressed.peek() || (active.press(pointer) && !active.behaviour.peek().isHeld);
  if (!releases) return;
  active.release(pointer);
  active.hover(pointer);
}

/** Someone who draws with a pointer has no cursor, and means Enter to finish the shape. */
function enter(frame: Frame, withShift: boolean) {
  const finishes = active.isPending.peek() && active.behaviour.peek().finish && (withShift || !cursor.peek());
  if (finishes) active.withTool((tool) => tool.finish?.());
  else click(frame, withShift);
}

/** A key on a picture that has the focus. Returns whether it was used. */
export function pictureKey(event: KeyboardEvent, frame: Frame): boolean {
  if (!active.isEditing.peek() || event.ctrlKey || event.metaKey) return false;
  const { key, shiftKey, altKey } = event;
  if (key in ARROWS && !shiftKey) active.whenReady(() => stepCursor(ARROWS[key], frame, altKey));
  else if (key.toLowerCase() === "n") active.whenReady(() => jump(shiftKey ? -1 : 1, frame));
  else if (key === "Enter") active.whenReady(() => enter(frame, shiftKey));
  else if (key === " ") active.whenReady(() => click(frame));
  else return false;
  return true;
}

/** Drops what the keyboard holds, when a pointer takes over or the focus leaves. */
export function hideCursor() {
  const pointer = lastPointer.peek();
  if (!cursor.peek()) return;
  cursor.value = undefined;
  if (pointer) active.release(pointer);
}

export function focusPicture() {
  if (!document.activeElement?.matches(".flat, .solid"))
    document.querySelector<HTMLElement>(".workspace :is(.flat, .solid)")?.focus();
}

/** Undo and redo, which work in every view. */
export function historyKey(event: KeyboardEvent) {
  const key = event.key.toLowerCase();
  if (!isShortcut(event) || !(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y"))
    return;
  event.preventDefault();
  if (key === "z" && !event.shiftKey) active.undoStep();
  else active.redoStep();
}

/** The keys that work while the toolbar is there. */
export function toolKey(event: KeyboardEvent) {
  if (!isShortcut(event) || event.ctrlKey || event.metaKey || event.altKey) return;
  // An open menu has the keys, also while the focus is still on its button.
  if (document.querySelector(".menu-list")) return;
  const chosen = tools.find(({ key }) => key === event.key.toUpperCase());
  if (chosen) {
    active.choose(chosen);
    landmark = undefined;
    focusPicture();
  } else if (event.key.toLowerCase() === "g") snapsToGrid.value = !snapsToGrid.value;
  else if (event.key === "?") showsHelp.value = true;
  else if (["Backspace", "Delete"].includes(event.key) && active.isPending.peek()) active.undoStep();
  else if (event.key !== "Escape" || !active.escape()) return;
  event.preventDefault();
}
