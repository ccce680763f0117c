// The mesh editor, as the page mounts it.
import "./editor.css";
import type { Frame } from "../picture/frame";
import { isEditing } from "./hand";
import { historyKey } from "./keyboard";
import { kit } from "./kit";

export { editorInput } from "./input";
export { EditorStatus } from "./status";
export { Toolbar } from "./toolbar";

export function EditorOverlay({ frame }: { frame: Frame }) {
  const Layers = isEditing.value && kit.value?.Layers;
  return Layers ? <Layers frame={frame} /> : null;
}

addEventListener("keydown", historyKey);
