// A picture's events, on their way to the tool in hand.
import type { PictureInput, PicturePointer } from "../picture/drawing";
import { preview } from "./feedback";
import { aimAt } from "./grid";
import * as hand from "./hand";
import { pictureKey, putCursorAway } from "./keyboard";
import { catchUp, paced } from "./pace";
import type { Aim } from "./tool";

const aim = ({ point, frame, event }: PicturePointer) =>
  aimAt(point, frame, event.pointerType, !event.altKey);

function inTurn(step: (aim: Aim) => unknown, pointer: PicturePointer) {
  const aimed = aim(pointer);
  hand.inTurn(() => step(aimed));
}

export const editorInput: PictureInput = {
  down(pointer) {
    putCursorAway();
    // With Shift a drag pans, for those who have no middle button.
    if (pointer.event.shiftKey) return false;
    if (!hand.isWaiting.peek()) return hand.isEditing.peek() && hand.press(aim(pointer));
    inTurn(hand.press, pointer);
    return true;
  },
  drag(pointer) {
    if (hand.tool.peek().name === "Move") paced(() => inTurn(hand.drag, pointer));
    else inTurn(hand.drag, pointer);
  },
  up(pointer) {
    catchUp();
    inTurn(hand.release, pointer);
  },
  cancel: () => hand.inTurn(hand.cancel),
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
    if (hand.isWaiting.value) return "progress";
    if (hand.tool.value.name !== "Move") return undefined;
    return hand.isPressed.value ? "grabbing" : "grab";
  },
};
