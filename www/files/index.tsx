// Opening, sharing and exporting, as the page mounts them.
import { embedded } from "../state/room";
import { startAutosave } from "../storage/autosave";
import { prepareForOffline } from "../storage/offline";
import { listenForFiles } from "./triggers";
import { followLinks } from "./start";

export { FileActions } from "./actions";
export { startingScene } from "./start";

/** Called once, after the first scene is set. A figure in someone's notes keeps nothing. */
export function keepScenes() {
  followLinks();
  if (embedded) return;
  startAutosave();
  listenForFiles();
  prepareForOffline();
}
