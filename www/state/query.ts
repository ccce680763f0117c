// The parts of the scene that each kind of result depends on. They are the keys of the cache.
import { type Query, shownIn } from "./outcome";
import type { Scene } from "./scene";

export function queryOf(whole: Scene): Query {
  const { mesh, degree, lifting, method, penalty, problem, view } = whole;
  const withTerms = view.panels === "terms";
  return { mesh, degree, lifting, method, penalty, problem, shown: shownIn(whole), withTerms };
}

/** The constants depend on no data but which faces are Neumann. */
export function constantsQueryOf({ mesh, degree, lifting, problem }: Scene) {
  const { neumannWhere } = problem;
  return { mesh, degree, lifting, method: "ldg", penalty: 0, problem: { neumannWhere } } as const;
}

export type ConstantsQuery = ReturnType<typeof constantsQueryOf>;
