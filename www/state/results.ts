// Keeps the computed results in step with the scene: first the pictures' fields, then the constants.
import { batch, computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import { Engine, type LabError } from "../engine/engine";
import { Latest } from "../engine/latest";
import { type Field, type Outcome, type Question, shownIn, type Stability } from "./outcome";
import { cellCount, type Mesh } from "./scene";
import { scene } from "./store";

/** An answer that takes longer than this many milliseconds is shown as missing. */
const PATIENCE = 200;
/** Up to this size the solver finds the constants too, which spares a second worker the same set-up. */
const SMALL = 150;
/** Past this size the constants wait for a pause in the editing; past the next, until they are asked for. */
const MEDIUM = 1500;
const LARGE = 50_000;

/** A value that keeps its identity for as long as its mesh and the text of the rest stay the same. */
function steady<T extends { mesh: Mesh }>(compute: () => T): ReadonlySignal<T> {
  let last: { value: T; text: string } | undefined;
  return computed(() => {
    const value = compute();
    const text = JSON.stringify({ ...value, mesh: null });
    if (last?.value.mesh !== value.mesh || last.text !== text) last = { value, text };
    return last.value;
  });
}

const question = steady<Question>(() => {
  const { view, ...rest } = scene.value;
  return { ...rest, shown: shownIn(scene.value), withTerms: view.panels === "terms" };
});

/** The constants depend on no data but which faces are Neumann. */
const gradientQuestion = steady(() => {
  const { mesh, degree, lifting, problem } = scene.value;
  return { mesh, degree, lifting, problem: { neumannWhere: problem.neumannWhere } };
});
type GradientQuestion = typeof gradientQuestion.value;

const solver = new Engine("essential");
const analyst = new Engine("essential");
const solving = new Latest(solver);
const analysing = new Latest(analyst);

/** The last answer, which may be to an earlier scene. */
export const lastOutcome = signal<Outcome | undefined>(undefined);
const refusal = signal<{ question: Question; error: LabError } | undefined>(undefined);
const constants = signal<{ question: GradientQuestion; answer: Stability | LabError } | undefined>(undefined);
const wantedConstants = signal<GradientQuestion | undefined>(undefined);

export const isEmpty = computed(() => cellCount(question.value.mesh) === 0);
/** The answer to the present scene, once there is one. */
export const outcome = computed(() =>
  lastOutcome.value?.question === question.value ? lastOutcome.value : undefined,
);
export const failure = computed(() =>
  refusal.value?.question === question.value ? refusal.value.error : undefined,
);
const constantsAnswer = computed(() =>
  constants.value?.question === gradientQuestion.value ? constants.value.answer : undefined,
);
export const stability = computed(() =>
  constantsAnswer.value instanceof Error ? undefined : constantsAnswer.value,
);
export const stabilityFailure = computed(() =>
  constantsAnswer.value instanceof Error ? constantsAnswer.value : undefined,
);
export const constantsOnRequest = computed(
  () => (outcome.value?.unknowns ?? 0) > LARGE && wantedConstants.value !== gradientQuestion.value,
);

export const isSolving = computed(() => !isEmpty.value && !outcome.value && !failure.value);
export const isAnalysing = computed(
  () => outcome.value !== undefined && !constantsAnswer.value && !constantsOnRequest.value,
);
export const progress = computed(() => (isSolving.value ? solver : analyst).progress.value);

/** True once a wait has outlasted our patience. A change of what `waiting` reads starts the clock anew. */
function overdue(waiting: () => unknown): ReadonlySignal<boolean> {
  const late = signal(false);
  effect(() => {
    late.value = false;
    const timer = waiting() ? setTimeout(() => (late.value = true), PATIENCE) : undefined;
    return () => clearTimeout(timer);
  });
  return late;
}

export const isWorking = computed(() => isSolving.value || isAnalysing.value);
export const solutionIsLate = overdue(() => isSolving.value && [lastOutcome.value]);
export const workIsLate = overdue(() => isWorking.value);

/** A function that stays put keeps its identity, so that its picture is not painted again. */
function lastIfSame(u: Field): Field {
  const last = lastOutcome.peek()?.u;
  const isSame =
    last?.degree === u.degree &&
    last.dimension === u.dimension &&
    last.coefficients.length === u.coefficients.length &&
    last.coefficients.every((value, index) => value === u.coefficients[index]);
  return isSame ? last : u;
}

function solve(asked: Question) {
  if (cellCount(asked.mesh) === 0) return solving.stop();
  const { shown, withTerms, ...posed } = asked;
  solving.run(
    () => solver.call<Omit<Outcome, "question">>("inspectScene", posed, shown, withTerms),
    (answer) =>
      batch(() => {
        if (answer instanceof Error) refusal.value = { question: asked, error: answer };
        else lastOutcome.value = { ...answer, u: lastIfSame(answer.u), question: asked };
      }),
  );
}

function analyse(asked: GradientQuestion, unknowns: number) {
  const keep = (answer: Stability | LabError) => (constants.value = { question: asked, answer });
  if (unknowns > SMALL) return analysing.run(() => analyst.call<Stability>("sceneStability", asked), keep);
  const { mesh, degree, lifting, method, penalty, problem } = question.peek();
  const posed = { mesh, degree, lifting, method, penalty, problem };
  solver.call<Stability>("sceneStability", posed).then(keep, keep);
}

export function retry() {
  batch(() => {
    if (failure.value) solve(question.value);
    refusal.value = constants.value = undefined;
    wantedConstants.value = gradientQuestion.value;
  });
}

export function cancel() {
  (isSolving.value ? solving : analysing).cancel();
}

export function followScene() {
  effect(() => solve(question.value));
  effect(() => {
    const asked = gradientQuestion.value;
    if (!isAnalysing.value) return;
    const unknowns = outcome.peek()?.unknowns ?? 0;
    const timer = setTimeout(() => analyse(asked, unknowns), unknowns > MEDIUM ? PATIENCE : 0);
    return () => clearTimeout(timer);
  });
  // Constants that no one waits for would only take a core from the solver.
  effect(() => void (gradientQuestion.value && analysing.stop()));
}
