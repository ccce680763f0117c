// The results of the present scene under each lifting, so that flipping the switch finds them ready.
// An entry is replaced when its query changes, so no result outlives its scene, and one that arrives late is
// written to an entry that nobody reads.
import { computed, effect, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import type { Engine, LabError } from "../engine/engine";
import type { Field, Outcome, Query, Stability } from "./outcome";
import { type ConstantsQuery, constantsQueryOf, queryOf } from "./query";
import { type Lifting, liftings, type Mesh, type Scene } from "./scene";
import { lifting, scene } from "./store";

/** The most bytes of fields that are kept for a lifting that is not shown. */
const BUDGET = 48e6;

export interface Entry<Key, Result> {
  readonly query: Key;
  readonly result: Signal<Result | LabError | undefined>;
}

const textOf = (query: { mesh: Mesh }) => JSON.stringify({ ...query, mesh: null });

/** The entry for the present scene. Meshes are compared by identity, and the rest of a query by value. */
export function cacheEntry<Key extends { mesh: Mesh }, Result>(
  queryFor: (scene: Scene) => Key,
): ReadonlySignal<Entry<Key, Result>> {
  let last: Entry<Key, Result> | undefined;
  return computed(() => {
    const query = queryFor(scene.value);
    if (last?.query.mesh !== query.mesh || textOf(last.query) !== textOf(query))
      last = { query, result: signal(undefined) };
    return last;
  });
}

export const resultOf = <Result>({ result: { value } }: Entry<unknown, Result>) =>
  value instanceof Error ? undefined : value;
export const failureOf = ({ result: { value } }: Entry<unknown, unknown>) =>
  value instanceof Error ? (value as LabError) : undefined;

const entriesUnder = (lifting: Lifting) => ({
  outcome: cacheEntry<Query, Outcome>((scene) => queryOf({ ...scene, lifting })),
  constants: cacheEntry<ConstantsQuery, Stability>((scene) => constantsQueryOf({ ...scene, lifting })),
});

export const cache = { "k-1": entriesUnder("k-1"), k: entriesUnder("k"), "k+1": entriesUnder("k+1") };

/** The paper's two liftings come first. */
export const otherLiftings = () => liftings.filter((other) => other !== lifting.value).reverse();

const NONE: readonly Outcome[] = [];

export const otherOutcomes = computed(() => {
  const known = otherLiftings().flatMap((other) => resultOf(cache[other].outcome.value) ?? []);
  return known.length > 0 ? known : NONE;
});

const bytesOf = ({ u, liftedGradient, query }: Outcome) =>
  u.coefficients.byteLength + (query.withTerms ? 3 : 1) * liftedGradient.coefficients.byteLength;

/** A lifting that is left keeps neither a failure, so that it is tried again, nor more than the budget. */
export function evictFromCache() {
  effect(() => {
    for (const other of otherLiftings()) {
      const [outcome, constants] = [cache[other].outcome.value.result, cache[other].constants.value.result];
      const kept = outcome.peek();
      if (kept instanceof Error || (kept && bytesOf(kept) > BUDGET)) outcome.value = undefined;
      if (constants.peek() instanceof Error) constants.value = undefined;
    }
  });
}

const areEqual = (a: Field, b: Field) =>
  a.degree === b.degree &&
  a.dimension === b.dimension &&
  a.coefficients.length === b.coefficients.length &&
  a.coefficients.every((value, index) => value === b.coefficients[index]);

/** Where u_h equals that of `previous`, the two share one array, so that its picture is not painted again. */
export async function computeOutcome(
  engine: Engine,
  query: Query,
  {
    mayBeRough,
    withErrors,
    previous,
  }: { mayBeRough?: boolean; withErrors?: boolean; previous?: Outcome } = {},
): Promise<Outcome> {
  const { shown, withTerms, ...posed } = query;
  const found = await engine.call("inspectScene", posed, shown, withTerms, mayBeRough, withErrors);
  return { ...found, u: previous && areEqual(previous.u, found.u) ? previous.u : found.u, query };
}
