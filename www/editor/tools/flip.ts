import { mesh } from "../../state/store";
import { commit, type Corner, cornersOf, draft } from "../draft";
import { preview, previewOf } from "../feedback";
import type { Aim, Working } from "../tool";

const flipAt = (aim: Aim) => draft().flipAt(aim) as { flip: Corner } | null;

export const flip: Working = {
  hint: () => "Pick an inner edge to flip it.",
  landmark: "edge",

  hover(aim) {
    const edit = flipAt(aim);
    preview.value = edit ? { ...previewOf(edit), guides: [cornersOf(mesh.value, edit.flip).slice(1)] } : {};
  },
  press: (aim) => flipAt(aim) !== null,
  release(aim) {
    const edit = flipAt(aim);
    if (edit) commit(edit);
  },
};
