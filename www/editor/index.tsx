// The mesh editor, as the page mounts it.
import type { PictureInput } from "../picture/drawing";
import type { Frame } from "../picture/frame";

export const editorInput: PictureInput = {};
export const EditorOverlay: (props: { frame: Frame }) => null = () => null;
export const Toolbar = () => null;
export const EditorStatus = () => null;
