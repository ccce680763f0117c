// A picture's events, on their way to the active tool.
import type { PictureInput, PicturePointer } from "../picture/drawing";
import * as active from "./active-tool";
import { pointerAt } from "./grid";
import { pictureKey, hideCursor } from "./keyboard";
import { cellTool, isPressed, preview, tool } from "./state";
import { flushThrottled, throttleToPictures } from "./throttle";
import type { Pointer } from "./tool";

const pointerOf = ({ point, frame, event }: PicturePointer) => ({
  ...pointerAt(point, frame, event.pointerType, !event.altKey),
  withShift: event.shiftKey,
});

function whenReady(step: (pointer: Pointer) => unknown, event: PicturePointer) {
  const pointer = pointerOf(event);
  active.whenReady(() => step(pointer));
}

export const editorInput: PictureInput = {
  down(pointer) {
    hideCursor();
    // With Shift a drag pans, for those who have no middle button.
    if (pointer.event.shiftKey && !active.behaviour.peek().namesParts) return false;
    if (!active.isWaiting.peek()) return active.isEditing.peek() && active.press(pointerOf(pointer));
    whenReady(active.press, pointer);
    return true;
  },
  drag(pointer) {
    if (tool.peek().name === "Move") throttleToPictures(() => whenReady(active.drag, pointer));
    else whenReady(active.drag, pointer);
  },
  up(pointer) {
    flushThrottled();
    whenReady(active.release, pointer);
  },
  cancel: () => active.whenReady(active.cancel),
  hover(pointer) {
    if (!active.isEditing.peek() || isPressed.peek()) return;
    hideCursor();
    active.hover(pointerOf(pointer));
  },
  leave: () => void (preview.value = {}),
  key: pictureKey,
  get hidesProbe() {
    return active.isEditing.value;
  },
  get cellTool() {
    return cellTool.value;
  },
  get cursor() {
    if (active.isWaiting.value) return "progress";
    if (tool.value.name !== "Move") return undefined;
    return isPressed.value ? "grabbing" : "grab";
  },
};
