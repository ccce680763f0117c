// Scenes to JSON and back. Rust does both: here for a small scene, and in a worker for a large one.
import { exportFile } from "../../pkg/ldg_lab";
import { errands, wasmHere } from "../engine/engine";
import { shownIn } from "../state/outcome";
import { cellCount, type ReadScene, type Scene } from "../state/scene";
import { readView } from "../state/view";

const FEW_CELLS = 5000;
const FEW_CHARACTERS = 100_000;

export const withSoundView = (read: ReadScene): Scene => ({ ...read, view: readView(read.view) });

export async function readScene(text: string): Promise<Scene> {
  if (text.length > FEW_CHARACTERS) return withSoundView(await errands.call<ReadScene>("readScene", text));
  return withSoundView((await wasmHere()).readScene(text) as ReadScene);
}

/** For the moment when the page closes and nothing can be awaited. The module must be running. */
export function smallSceneText(scene: Scene): string | undefined {
  return cellCount(scene.mesh) > FEW_CELLS ? undefined : exportFile(scene, "scene", shownIn(scene));
}

export async function sceneText(scene: Scene): Promise<string> {
  await wasmHere();
  return smallSceneText(scene) ?? errands.call<string>("exportFile", scene, "scene", shownIn(scene));
}
