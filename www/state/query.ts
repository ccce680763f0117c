// The parts of the scene that each kind of result depends on.
import { computed, type ReadonlySignal } from "@preact/signals";
import { type Query, shownIn } from "./outcome";
import type { Mesh, Scene } from "./scene";
import { scene } from "./store";

export function queryOf(whole: Scene): Query {
  const { mesh, degree, lifting, method, penalty, problem, view } = whole;
  const withTerms = view.panels === "terms";
  return { mesh, degree, lifting, method, penalty, problem, shown: shownIn(whole), withTerms };
}

/** The constants depend on no data but which faces are Neumann. */
export function constantsQueryOf({ mesh, degree, lifting, problem }: Omit<Scene, "view">) {
  return { mesh, degree, lifting, problem: { neumannWhere: problem.neumannWhere } };
}

export type ConstantsQuery = ReturnType<typeof constantsQueryOf>;

const textOf = (asked: { mesh: Mesh }) => JSON.stringify({ ...asked, mesh: null });

export function isSame<T extends { mesh: Mesh }>(a: T | undefined, b: T): boolean {
  return a === b || (a?.mesh === b.mesh && textOf(a) === textOf(b));
}

/** Keeps its identity for as long as it stays the same. */
function memoised<T extends { mesh: Mesh }>(of: (scene: Scene) => T): ReadonlySignal<T> {
  let last: T | undefined;
  return computed(() => {
    const asked = of(scene.value);
    return (last = last && isSame(last, asked) ? last : asked);
  });
}

export const query = memoised(queryOf);
export const constantsQuery = memoised(constantsQueryOf);
