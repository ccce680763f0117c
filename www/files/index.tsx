// Opening, sharing and exporting, as the page mounts them.
import { embedded } from "../state/display";
import { startAutosave } from "./autosave";
import { prepareForOffline } from "./offline";
import { followLinks } from "./start";
import { listenForFiles } from "./triggers";

export { FileActions } from "./actions";
export { startSafely } from "./safe-start";
export { startingScene } from "./start";
export { openLater } from "./triggers";

/** Called once, after the first scene is set. An embedded page saves nothing. */
export function startFiles(onFiles: (files: File[]) => void) {
  followLinks();
  if (embedded) return;
  startAutosave();
  listenForFiles(onFiles);
  prepareForOffline();
}
