import { commit, draft } from "../draft";
import { previewOf } from "../feedback";
import { preview } from "../state";
import type { Pointer, ToolBehaviour } from "../tool";

function splitAt(pointer: Pointer) {
  const cell = draft().cellAt(pointer);
  return cell === undefined ? undefined : { split: { cells: [cell] } };
}

export const split: ToolBehaviour = {
  hint: () => "Pick a cell to split it in four.",
  landmark: "cell",

  hover(pointer) {
    const edit = splitAt(pointer);
    preview.value = edit ? previewOf(edit) : {};
  },
  press: (pointer) => splitAt(pointer) !== undefined,
  release(pointer) {
    const edit = splitAt(pointer);
    if (edit) commit(edit);
  },
};
