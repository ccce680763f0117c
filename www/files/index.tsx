// Opening, sharing and exporting, as the page mounts them.
import type { Scene } from "../state/scene";

/** The scene of the link or the autosave, if there is one. */
export const startingScene = (): Promise<Scene | undefined> => Promise.resolve(undefined);
/** Called once, after the first scene is set. */
export function keepScenes() {}
export const FileActions = () => null;
