// From an example to its scene. Rust makes the mesh.
import { sharedWorker } from "../engine/engine";
import { counterexample, type Example, meshExportOf } from "./example";
import { defaultSettings, type Scene } from "./scene";
import { defaultView } from "./view";

export async function exampleScene(example: Example, size = example.size ?? 1): Promise<Scene> {
  const { lifting = "k+1", problem, view } = example;
  return {
    ...defaultSettings,
    mesh: await sharedWorker.call(meshExportOf(example), example.mesh, size),
    lifting,
    problem: { ...defaultSettings.problem, ...problem },
    view: { ...defaultView, ...view },
  };
}

export const firstScene = () => exampleScene(counterexample);
