// The latest answers under each lifting, so that flipping the switch finds them ready.
import { computed, signal } from "@preact/signals";
import type { Engine, LabError } from "../engine/engine";
import type { Field, Outcome, Question, Stability } from "./outcome";
import { type GradientQuestion, gradientQuestionOf, isSame, question, questionOf } from "./question";
import { type Lifting, liftings } from "./scene";
import { scene } from "./store";

type PerLifting<T> = Readonly<Partial<Record<Lifting, T>>>;

const outcomes = signal<PerLifting<Outcome>>({});
const constants = signal<PerLifting<{ question: GradientQuestion; answer: Stability | LabError }>>({});

/** What the page would ask if nothing but the lifting changed. */
export const questionUnder = (lifting: Lifting) => questionOf({ ...scene.peek(), lifting });

export function knownOutcome(asked: Question): Outcome | undefined {
  const kept = outcomes.value[asked.lifting];
  return isSame(kept?.question, asked) ? kept : undefined;
}

export function knownConstants(asked: GradientQuestion): Stability | LabError | undefined {
  const kept = constants.value[asked.lifting];
  return isSame(kept?.question, asked) ? kept?.answer : undefined;
}

const NONE: readonly Outcome[] = [];

/** The paper's two liftings come first. */
export const otherLiftings = () => liftings.filter((lifting) => lifting !== question.value.lifting).reverse();

/** What is known of the present scene under them. */
export const otherOutcomes = computed(() => {
  const known = otherLiftings().flatMap((lifting) => knownOutcome(questionUnder(lifting)) ?? []);
  return known.length > 0 ? known : NONE;
});

const areEqual = (a: Field, b: Field) =>
  a.degree === b.degree &&
  a.dimension === b.dimension &&
  a.coefficients.length === b.coefficients.length &&
  a.coefficients.every((value, index) => value === b.coefficients[index]);

export async function findOutcome(engine: Engine, asked: Question, mayBeRough = false): Promise<Outcome> {
  const { shown, withTerms, ...posed } = asked;
  const found = await engine.call<Outcome>("inspectScene", posed, shown, withTerms, mayBeRough);
  // A function that stays put keeps its identity, so that its picture is not painted again.
  const twin = Object.values(outcomes.peek()).find(({ u }) => areEqual(u, found.u));
  return { ...found, u: twin?.u ?? found.u, question: asked };
}

/** An answer that comes too late never takes the place of one that is of use. */
export function keepOutcome(found: Outcome) {
  const { lifting } = found.question;
  if (!isSame(found.question, questionUnder(lifting))) return;
  outcomes.value = { ...outcomes.peek(), [lifting]: found };
}

export function keepConstants(asked: GradientQuestion, answer: Stability | LabError) {
  if (!isSame(asked, gradientQuestionOf(questionUnder(asked.lifting)))) return;
  constants.value = { ...constants.peek(), [asked.lifting]: { question: asked, answer } };
}

export function forgetConstants(lifting: Lifting) {
  constants.value = { ...constants.peek(), [lifting]: undefined };
}
