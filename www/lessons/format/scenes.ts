// A lesson's scenes. Each is laid over the one that it varies, and then read by Rust like any other.
import type { StoredScene } from "../../engine/types";
import type { Mesh, Scene } from "../../state/scene";
import { defaultView, isRecord, readView, sceneFrom, studyIds } from "../../state/view";
import type { Entry } from "./entry";

export interface SceneReader {
  exampleMesh(name: string, size: number): Promise<Mesh>;
  readScene(json: string): Promise<StoredScene>;
  formulaMathml(name: string, text: string, parameters: string[]): Promise<string>;
}

/** A scene as it is written, perhaps in part. */
export type PartialScene = Record<string, unknown>;

const KEYS = ["mesh", "degree", "lifting", "method", "penalty", "problem", "view", "version"];
const MOST_SQUARES = 16;

const asRecord = (value: unknown) => (isRecord(value) ? value : {});

/** A link's view may hold nonsense and still open. An author wants to be told. */
function readPartialView(entry: Entry): PartialScene {
  const view: PartialScene = {};
  for (const [key, field] of Object.entries(entry.fields([], Object.keys(defaultView)))) {
    if (!field) continue;
    view[key] = key === "formulas" ? field.list(1, 1000).map((formula) => formula.text()) : field.plain;
    if (key === "study" && field.plain !== null) field.oneOf(studyIds);
    if ((readView(view) as unknown as PartialScene)[key] !== view[key])
      field.fail(`The view's “${key}” cannot be ${JSON.stringify(view[key])}.`);
  }
  return view;
}

/** Each parameter is inherited by itself, so that a step or its solution can set just one. */
function overlaidProblem(base: PartialScene, own: PartialScene): PartialScene {
  if (!isRecord(base.parameters) || !isRecord(own.parameters)) return { ...base, ...own };
  return { ...base, ...own, parameters: { ...base.parameters, ...own.parameters } };
}

export function overlay(base: PartialScene, entry: Entry | undefined, others: string[] = []): PartialScene {
  if (!entry) return base;
  const { mesh, problem, view } = entry.fields([], [...KEYS, ...others]);
  if (mesh?.at("example")) mesh.fields(["example"], ["size"]).size?.whole(1, MOST_SQUARES);
  if (problem && !isRecord(problem.plain)) problem.fail("“problem” must have keys, such as “f:”.");
  const own = Object.entries(asRecord(entry.plain)).filter(([key]) => KEYS.includes(key));
  return {
    ...base,
    ...Object.fromEntries(own),
    problem: overlaidProblem(asRecord(base.problem), asRecord(problem?.plain)),
    view: { ...asRecord(base.view), ...(view && readPartialView(view)) },
  };
}

function rows(numbers: Float64Array | Uint32Array, width: number): number[][] {
  return Array.from({ length: numbers.length / width }, (_, row) => [
    ...numbers.subarray(row * width, (row + 1) * width),
  ]);
}

async function listed(mesh: unknown, reader: SceneReader): Promise<unknown> {
  if (mesh === "empty") return { vertices: [], cells: [] };
  if (!isRecord(mesh) || !("example" in mesh)) return mesh;
  const { dimension, vertices, cells } = await reader.exampleMesh(
    String(mesh.example),
    Number(mesh.size ?? 1),
  );
  return { vertices: rows(vertices, dimension), cells: rows(cells, dimension + 1) };
}

export async function sceneOf({ mesh, view, ...rest }: PartialScene, reader: SceneReader): Promise<Scene> {
  if (mesh === undefined)
    throw new Error("This step has no mesh. Give one under its “scene”, or the lesson's.");
  const json = JSON.stringify({ ...rest, mesh: await listed(mesh, reader) });
  const scene = sceneFrom({ ...(await reader.readScene(json)), view });
  const typed = scene.view.show === "typed" ? scene.view.formulas : [];
  const { parameters = {}, boundaries = {}, regions = {}, ...own } = scene.problem;
  const formulas = [
    own,
    ...Object.values(boundaries),
    ...Object.values(regions),
    ...typed.map((u_h) => ({ u_h })),
  ];
  await Promise.all(
    formulas
      .flatMap((texts) => Object.entries<string | undefined>({ ...texts }))
      .map(
        async ([name, text]) =>
          text && text !== "auto" && reader.formulaMathml(name, text, Object.keys(parameters)),
      ),
  );
  return scene;
}
