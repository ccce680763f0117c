import { mesh } from "../../state/store";
import { commit, type Corner, cornersOf, draft } from "../draft";
import { previewOf } from "../feedback";
import { preview } from "../state";
import type { Pointer, ToolBehaviour } from "../tool";

const flipAt = (pointer: Pointer) => draft().flipAt(pointer) as { flip: Corner } | null;

export const flip: ToolBehaviour = {
  hint: () => "Pick an inner edge to flip it.",
  landmark: "edge",

  hover(pointer) {
    const edit = flipAt(pointer);
    preview.value = edit ? { ...previewOf(edit), guides: [cornersOf(mesh.value, edit.flip).slice(1)] } : {};
  },
  press: (pointer) => flipAt(pointer) !== null,
  release(pointer) {
    const edit = flipAt(pointer);
    if (edit) commit(edit);
  },
};
