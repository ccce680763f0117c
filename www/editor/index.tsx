// The mesh editor, as the page mounts it.
import "./editor.css";
import "./marks.css";
import { historyKey } from "./keyboard";

export { editorInput } from "./input";
export { EditorOverlay } from "./overlay";
export { EditorStatus } from "./status";
export { Toolbar } from "./toolbar";

addEventListener("keydown", historyKey);
