// The mesh editor, as the page mounts it.
import "./editor.css";
import type { Frame } from "../picture/frame";
import { lazy } from "../ui/lazy";
import { followLessonSteps, isEditing } from "./active-tool";
import { historyKey } from "./keyboard";
import { toolCode } from "./tool-code";

export { editorInput } from "./input";
export { QualityReadout } from "./quality";
export { EditorStatus } from "./status";
export { Toolbar } from "./toolbar";

export function EditorOverlay({ frame }: { frame: Frame }) {
  const Layers = isEditing.value && toolCode.value?.Layers;
  return Layers ? <Layers frame={frame} /> : null;
}

export const SolidToolbar = lazy(async () => (await import("./solid-toolbar")).SolidToolbar);

export function startEditor() {
  addEventListener("keydown", historyKey);
  followLessonSteps();
}
