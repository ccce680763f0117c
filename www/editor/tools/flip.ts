import { mesh } from "../../state/store";
import { commit, cornersOf, draft } from "../draft";
import { previewOf } from "../feedback";
import { preview } from "../state";
import type { Pointer, ToolBehaviour } from "../tool";

const flipAt = (pointer: Pointer) => draft().flipAt(pointer);

export const flip: ToolBehaviour = {
  hint: () => "Pick an inner edge to flip it.",
  landmark: "edge",

  hover(pointer) {
    const edit = flipAt(pointer);
    preview.value =
      typeof edit === "object" && "flip" in edit
        ? { ...previewOf(edit), guides: [cornersOf(mesh.value, edit.flip).slice(1)] }
        : {};
  },
  press: (pointer) => flipAt(pointer) !== undefined,
  release(pointer) {
    const edit = flipAt(pointer);
    if (edit) commit(edit);
  },
};
