// Keeps the computed results in step with the scene: first the pictures' fields, then the constants.
import { batch, computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import { Engine, type LabError } from "../engine/engine";
import { Latest } from "../engine/latest";
import {
  findOutcome,
  forgetConstants,
  keepConstants,
  keepOutcome,
  knownConstants,
  knownOutcome,
} from "./answers";
import type { Outcome, Question, Stability } from "./outcome";
import { type GradientQuestion, gradientQuestion, question } from "./question";
import { detailsOpen } from "./room";
import { cellCount } from "./scene";
import { isBorrowed, isInMotion } from "./store";

/** An answer that takes longer than this many milliseconds is shown as missing. */
const PATIENCE = 200;
/** Up to this size the solver finds the constants too, which spares a second worker the same set-up. */
const SMALL = 150;
/** Past this size the constants wait for a pause in the editing; past the next, until they are asked for. */
const MEDIUM = 1500;
const LARGE = 50_000;

const solver = new Engine("essential");
const analyst = new Engine("essential");
const solving = new Latest(solver);
const analysing = new Latest(analyst);

/** The last answer, which may be to an earlier scene. */
export const lastOutcome = signal<Outcome | undefined>(undefined);
const refusal = signal<{ question: Question; error: LabError } | undefined>(undefined);
const wantedConstants = signal<GradientQuestion | undefined>(undefined);

export const isEmpty = computed(() => cellCount(question.value.mesh) === 0);
const known = computed(() => knownOutcome(question.value));
/** The panel of numbers and the lessons read more than a rough answer has. */
const mayBeRough = computed(() => isInMotion.value && !detailsOpen.value && !isBorrowed.value);
/** The answer to the present scene, once there is one. */
export const outcome = computed(() => (known.value?.isRough && !mayBeRough.value ? undefined : known.value));
export const failure = computed(() =>
  refusal.value?.question === question.value ? refusal.value.error : undefined,
);
const constantsAnswer = computed(() => knownConstants(gradientQuestion.value));
export const stability = computed(() =>
  constantsAnswer.value instanceof Error ? undefined : constantsAnswer.value,
);
export const stabilityFailure = computed(() =>
  constantsAnswer.value instanceof Error ? constantsAnswer.value : undefined,
);
export const constantsOnRequest = computed(
  () => (outcome.value?.unknowns ?? 0) > LARGE && wantedConstants.value !== gradientQuestion.value,
);

export const constantsTakeTime = computed(() => (outcome.value?.unknowns ?? 0) > MEDIUM);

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

function solve(asked: Question, hasRoughAnswer: boolean) {
  solving.run(
    () => findOutcome(solver, asked, !hasRoughAnswer && mayBeRough.peek()),
    (answer) =>
      batch(() => {
        if (answer instanceof Error) return void (refusal.value = { question: asked, error: answer });
        if (!outcome.peek()) lastOutcome.value = answer;
        keepOutcome(answer);
      }),
  );
}

function analyse(asked: GradientQuestion, unknowns: number) {
  const keep = (answer: Stability | LabError) => keepConstants(asked, answer);
  if (unknowns > SMALL) return analysing.run(() => analyst.call<Stability>("sceneStability", asked), keep);
  solver.call<Stability>("sceneStability", question.peek()).then(keep, keep);
}

export function retry() {
  batch(() => {
    refusal.value = undefined;
    forgetConstants(question.value.lifting);
    wantedConstants.value = gradientQuestion.value;
  });
}

export function cancel() {
  (isSolving.value ? solving : analysing).cancel();
}

export function followScene() {
  effect(() => {
    if (isSolving.value) solve(question.value, known.value !== undefined);
    else solving.stop();
  });
  effect(() => void (outcome.value && (lastOutcome.value = outcome.value)));
  effect(() => {
    const asked = gradientQuestion.value;
    if (!isAnalysing.value || outcome.value?.isRough) return;
    const unknowns = outcome.peek()?.unknowns ?? 0;
    const timer = setTimeout(() => analyse(asked, unknowns), constantsTakeTime.peek() ? PATIENCE : 0);
    return () => clearTimeout(timer);
  });
  // Constants that no one waits for would only take a core from the solver.
  effect(() => void (gradientQuestion.value && analysing.stop()));
}
