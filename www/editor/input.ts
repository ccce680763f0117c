// A picture's events, on their way to the tool in hand.
import type { PictureInput, PicturePointer } from "../picture/drawing";
import { preview } from "./feedback";
import { aimAt } from "./grid";
import * as hand from "./hand";
import { pictureKey, putCursorAway } from "./keyboard";
import { move } from "./tools/move";

const aim = ({ point, frame, event }: PicturePointer) =>
  aimAt(point, frame, event.pointerType, !event.altKey);

export const editorInput: PictureInput = {
  down(pointer) {
    putCursorAway();
    return hand.isEditing.peek() && hand.press(aim(pointer));
  },
  drag: (pointer) => hand.drag(aim(pointer)),
  up: (pointer) => hand.release(aim(pointer)),
  cancel: hand.cancel,
  hover(pointer) {
    if (!hand.isEditing.peek() || hand.isPressed.peek()) return;
    putCursorAway();
    hand.hover(aim(pointer));
  },
  leave: () => void (preview.value = {}),
  key: pictureKey,
  get hidesProbe() {
    return hand.isEditing.value;
  },
  get cursor() {
    if (hand.tool.value !== move) return undefined;
    return hand.isPressed.value ? "grabbing" : "grab";
  },
};
