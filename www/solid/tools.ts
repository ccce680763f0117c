// What a click on a tetrahedron does.
import { signal } from "@preact/signals";
import { Eraser, type IconNode, Rotate3d } from "lucide";
import { commitInBackground, type Edit, isReworking } from "../editor/draft";
import { splitIcon } from "../editor/icons";
import { messageOf } from "../engine/engine";
import type { PictureProps } from "../picture/drawing";
import { cellCount, type Mesh } from "../state/scene";
import { mesh } from "../state/store";
import { notify } from "../ui/notices";

interface Tool {
  name: string;
  icon: IconNode;
  key: string;
  summary: string;
  hint: string;
  edit?: (cells: number[]) => Edit;
}

export const tools: readonly Tool[] = [
  {
    name: "Orbit",
    icon: Rotate3d,
    key: "I",
    summary: "Turn the mesh and read its values",
    hint: "Drag to turn, scroll or pinch to zoom.",
  },
  {
    name: "Split",
    icon: splitIcon,
    key: "S",
    summary: "Split a tetrahedron in eight",
    hint: "Click a tetrahedron to split it in eight.",
    edit: (cells) => ({ split: { cells } }),
  },
  {
    name: "Delete",
    icon: Eraser,
    key: "D",
    summary: "Delete a tetrahedron",
    hint: "Click a tetrahedron to delete it.",
    edit: (cells) => ({ delete: { cells } }),
  },
];

export const tool = signal(tools[0]);

/** Only the scene's own pictures of tetrahedra are edited. */
export const toolFor = ({ input, mesh }: PictureProps) =>
  input && mesh.dimension === 3 ? tool.value : tools[0];

export function rework(edit: Edit) {
  commitInBackground(edit).catch((error) => notify(messageOf(error), { kind: "warning" }));
}

/** A cell's number means nothing in another mesh, so a click on a picture that lags behind is dropped. */
export function editCell({ edit, name }: Tool, clicked: Mesh, cell: number) {
  if (!edit || clicked !== mesh.peek() || isReworking.peek()) return;
  if (name === "Delete" && cellCount(clicked) === 1)
    notify("This is the last tetrahedron. To start again, choose an example or the empty canvas.");
  else rework(edit([cell]));
}
