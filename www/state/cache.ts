// The latest answers under each lifting, so that flipping the switch finds them ready.
import { computed, signal } from "@preact/signals";
import type { Engine, LabError } from "../engine/engine";
import type { Field, Outcome, Query, Stability } from "./outcome";
import { type ConstantsQuery, constantsQueryOf, isSame, query, queryOf } from "./query";
import { type Lifting, liftings } from "./scene";
import { scene } from "./store";

type PerLifting<T> = Readonly<Partial<Record<Lifting, T>>>;

const outcomes = signal<PerLifting<Outcome>>({});
const constants = signal<PerLifting<{ query: ConstantsQuery; answer: Stability | LabError }>>({});

/** What the page would ask if nothing but the lifting changed. */
export const queryUnder = (lifting: Lifting) => queryOf({ ...scene.peek(), lifting });

export function cachedOutcome(asked: Query): Outcome | undefined {
  const kept = outcomes.value[asked.lifting];
  return isSame(kept?.query, asked) ? kept : undefined;
}

export function cachedConstants(asked: ConstantsQuery): Stability | LabError | undefined {
  const kept = constants.value[asked.lifting];
  return isSame(kept?.query, asked) ? kept?.answer : undefined;
}

const NONE: readonly Outcome[] = [];

/** The paper's two liftings come first. */
export const otherLiftings = () => liftings.filter((lifting) => lifting !== query.value.lifting).reverse();

/** What is known of the present scene under them. */
export const otherOutcomes = computed(() => {
  const known = otherLiftings().flatMap((lifting) => cachedOutcome(queryUnder(lifting)) ?? []);
  return known.length > 0 ? known : NONE;
});

const areEqual = (a: Field, b: Field) =>
  a.degree === b.degree &&
  a.dimension === b.dimension &&
  a.coefficients.length === b.coefficients.length &&
  a.coefficients.every((value, index) => value === b.coefficients[index]);

export async function computeOutcome(engine: Engine, asked: Query, mayBeRough = false): Promise<Outcome> {
  const { shown, withTerms, ...posed } = asked;
  const found = await engine.call<Outcome>("inspectScene", posed, shown, withTerms, mayBeRough);
  // A function that stays put keeps its identity, so that its picture is not painted again.
  const twin = Object.values(outcomes.peek()).find(({ u }) => areEqual(u, found.u));
  return { ...found, u: twin?.u ?? found.u, query: asked };
}

/** An answer that comes too late never takes the place of one that is of use. */
export function cacheOutcome(found: Outcome) {
  const { lifting } = found.query;
  if (!isSame(found.query, queryUnder(lifting))) return;
  outcomes.value = { ...outcomes.peek(), [lifting]: found };
}

export function cacheConstants(asked: ConstantsQuery, answer: Stability | LabError) {
  if (!isSame(asked, constantsQueryOf(queryUnder(asked.lifting)))) return;
  constants.value = { ...constants.peek(), [asked.lifting]: { query: asked, answer } };
}

export function forgetConstants(lifting: Lifting) {
  constants.value = { ...constants.peek(), [lifting]: undefined };
}
