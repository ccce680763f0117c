import { commit, draft } from "../draft";
import { preview, previewOf } from "../feedback";
import type { Aim, Working } from "../tool";

function splitAt(aim: Aim) {
  const cell = draft().cellAt(aim);
  return cell === undefined ? undefined : { split: { cells: [cell] } };
}

export const split: Working = {
  hint: () => "Pick a cell to split it in four.",
  landmark: "cell",

  hover(aim) {
    const edit = splitAt(aim);
    preview.value = edit ? previewOf(edit) : {};
  },
  press: (aim) => splitAt(aim) !== undefined,
  release(aim) {
    const edit = splitAt(aim);
    if (edit) commit(edit);
  },
};
