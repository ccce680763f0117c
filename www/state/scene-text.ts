// Scenes to JSON and back. Rust reads and checks them all, and writes the large ones, in a worker.
import { sharedWorker } from "../engine/engine";
import { cellCount, defaultSettings, type Scene } from "./scene";
import { defaultView, sceneFrom } from "./view";

const VERSION = 1;
const FEW_CELLS = 5000;

export const readScene = async (text: string) => sceneFrom(await sharedWorker.call("readScene", text));

function withoutDefaults<T extends object>(whole: T, defaults: T): Partial<T> {
  const differs = ([key, value]: [string, unknown]) =>
    JSON.stringify(value) !== JSON.stringify(defaults[key as keyof T]);
  return Object.fromEntries(Object.entries(whole).filter(differs)) as Partial<T>;
}

const rows = (numbers: Float64Array | Uint32Array, width: number) =>
  Array.from({ length: numbers.length / width }, (_, row) => [
    ...numbers.subarray(row * width, (row + 1) * width),
  ]);

/** Needs no waiting, and so serves the moment when the page closes. Short, which makes for a coarse QR code. */
export function smallSceneText({ mesh, view, problem, ...settings }: Scene): string | undefined {
  if (cellCount(mesh) > FEW_CELLS) return undefined;
  return JSON.stringify({
    version: VERSION,
    mesh: { vertices: rows(mesh.vertices, mesh.dimension), cells: rows(mesh.cells, mesh.dimension + 1) },
    ...withoutDefaults(settings, defaultSettings),
    problem: withoutDefaults(problem, defaultSettings.problem),
    view: withoutDefaults(view, defaultView),
  });
}

export async function sceneText(scene: Scene): Promise<string> {
  return (
    smallSceneText(scene) ??
    sharedWorker.call("exportFile", scene, JSON.stringify(scene.view), "scene", { kind: "counterexample" })
  );
}
