// The parts of the scene that each kind of result depends on. They are the keys of the cache.
import { type Query, shownIn } from "./outcome";
import type { Problem, Scene } from "./scene";

export function queryOf(whole: Scene): Query {
  const { mesh, degree, lifting, method, penalty, problem, view } = whole;
  const withTerms = view.panels === "terms";
  return { mesh, degree, lifting, method, penalty, problem, shown: shownIn(whole), withTerms };
}

/** The keys that decide which faces are Neumann and where the mesh is slit, without their data. */
export function kindsOfFaces({ neumannWhere, parameters, boundaries = {} }: Problem) {
  const kinds = Object.entries(boundaries).flatMap(([name, { g, flux, robin }]) => {
    if ((g ?? flux ?? robin) === undefined) return [];
    return [[name, g === undefined ? { flux: "0" } : { g: "0" }] as const];
  });
  const named = Object.entries(parameters ?? {});
  // Dragging a slider should not find the constants again, unless the test may name it.
  const mayBeNamed = /[^\s\d.]/.test(neumannWhere) ? named : [];
  return { neumannWhere, parameters: Object.fromEntries(mayBeNamed), boundaries: Object.fromEntries(kinds) };
}

/** The constants depend on no data but the kinds of the faces. */
export function constantsQueryOf({ mesh, degree, lifting, problem }: Scene) {
  return { mesh, degree, lifting, method: "ldg", penalty: 0, problem: kindsOfFaces(problem) } as const;
}

export type ConstantsQuery = ReturnType<typeof constantsQueryOf>;
