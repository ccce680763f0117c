// Scenes to JSON and back. Rust reads and checks them all, and writes the large ones, in a worker.
import { sharedWorker } from "../engine/engine";
import { hasNames } from "./parts";
import { cellCount, defaultSettings, type Mesh, type Scene } from "./scene";
import { defaultView, sceneFrom } from "./view";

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

function meshAsStored({ dimension, vertices, cells, boundaries = [], regions = [] }: Mesh) {
  const byName = (parts: typeof regions, list: (members: Uint32Array) => unknown) =>
    parts.length > 0
      ? Object.fromEntries(parts.map(({ name, members }) => [name, list(members)]))
      : undefined;
  return {
    vertices: rows(vertices, dimension),
    cells: rows(cells, dimension + 1),
    boundaries: byName(boundaries, (sides) => rows(sides, dimension)),
    regions: byName(regions, (cells) => [...cells]),
  };
}

/** Needs no waiting, and so serves the moment when the page closes. Short, which makes for a coarse QR code. */
export function smallSceneText({ mesh, view, problem, ...settings }: Scene): string | undefined {
  if (cellCount(mesh) > FEW_CELLS) return undefined;
  // Older labs open a scene that has only the keys of version 1.
  const isNewer =
    hasNames(mesh) ||
    Object.keys(problem).some((key) => !(key in defaultSettings.problem) && key !== "exact");
  return JSON.stringify({
    version: isNewer ? 2 : 1,
    mesh: meshAsStored(mesh),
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
