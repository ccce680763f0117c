// Keeps the computed results in step with the scene: first the pictures' fields, then the constants.
import { batch, computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import { Engine, type LabError } from "../engine/engine";
import { Latest } from "../engine/latest";
import {
  computeOutcome,
  forgetConstants,
  cacheConstants,
  cacheOutcome,
  cachedConstants,
  cachedOutcome,
} from "./cache";
import { problemPanelOpen } from "./display";
import type { Outcome, Query, Stability } from "./outcome";
import { type ConstantsQuery, constantsQuery, query } from "./query";
import { cellCount } from "./scene";
import { isLessonScene, isInMotion } from "./store";

/** An answer that takes longer than this many milliseconds is shown as missing. */
const LATE_AFTER = 200;
/** Up to this size the solver finds the constants too, which spares a second worker the same set-up. */
const SMALL = 150;
/** Past this size the constants wait for a pause in the editing; past the next, until they are asked for. */
const MEDIUM = 1500;
const LARGE = 50_000;

const solveWorker = new Engine("essential");
const constantsWorker = new Engine("essential");
const solveQueue = new Latest(solveWorker);
const constantsQueue = new Latest(constantsWorker);

/** The last answer, which may be to an earlier scene. */
export const lastOutcome = signal<Outcome | undefined>(undefined);
const refusal = signal<{ query: Query; error: LabError } | undefined>(undefined);
const wantedConstants = signal<ConstantsQuery | undefined>(undefined);

export const isEmpty = computed(() => cellCount(query.value.mesh) === 0);
const known = computed(() => cachedOutcome(query.value));
/** The panel of numbers and the lessons read more than a rough answer has. */
const mayBeRough = computed(() => isInMotion.value && !problemPanelOpen.value && !isLessonScene.value);
/** The answer to the present scene, once there is one. */
export const outcome = computed(() => (known.value?.isRough && !mayBeRough.value ? undefined : known.value));
export const failure = computed(() =>
  refusal.value?.query === query.value ? refusal.value.error : undefined,
);
const constantsAnswer = computed(() => cachedConstants(constantsQuery.value));
export const stability = computed(() =>
  constantsAnswer.value instanceof Error ? undefined : constantsAnswer.value,
);
export const stabilityFailure = computed(() =>
  constantsAnswer.value instanceof Error ? constantsAnswer.value : undefined,
);
export const constantsOnRequest = computed(
  () => (outcome.value?.unknowns ?? 0) > LARGE && wantedConstants.value !== constantsQuery.value,
);

export const constantsTakeTime = computed(() => (outcome.value?.unknowns ?? 0) > MEDIUM);

export const isSolving = computed(() => !isEmpty.value && !outcome.value && !failure.value);
export const isAnalysing = computed(
  () => outcome.value !== undefined && !constantsAnswer.value && !constantsOnRequest.value,
);
export const progress = computed(() => (isSolving.value ? solveWorker : constantsWorker).progress.value);

/** True once a wait has lasted `LATE_AFTER`. A change of what `waiting` reads starts the clock anew. */
function overdue(waiting: () => unknown): ReadonlySignal<boolean> {
  const late = signal(false);
  effect(() => {
    late.value = false;
    const timer = waiting() ? setTimeout(() => (late.value = true), LATE_AFTER) : undefined;
    return () => clearTimeout(timer);
  });
  return late;
}

export const isWorking = computed(() => isSolving.value || isAnalysing.value);
export const solutionIsLate = overdue(() => isSolving.value && [lastOutcome.value]);
export const workIsLate = overdue(() => isWorking.value);

function solve(asked: Query, hasRoughAnswer: boolean) {
  solveQueue.run(
    () => computeOutcome(solveWorker, asked, !hasRoughAnswer && mayBeRough.peek()),
    (answer) =>
      batch(() => {
        if (answer instanceof Error) return void (refusal.value = { query: asked, error: answer });
        if (!outcome.peek()) lastOutcome.value = answer;
        cacheOutcome(answer);
      }),
  );
}

function analyse(asked: ConstantsQuery, unknowns: number) {
  const keep = (answer: Stability | LabError) => cacheConstants(asked, answer);
  if (unknowns > SMALL)
    return constantsQueue.run(() => constantsWorker.call<Stability>("sceneStability", asked), keep);
  solveWorker.call<Stability>("sceneStability", query.peek()).then(keep, keep);
}

export function retry() {
  batch(() => {
    refusal.value = undefined;
    forgetConstants(query.value.lifting);
    wantedConstants.value = constantsQuery.value;
  });
}

export function cancel() {
  (isSolving.value ? solveQueue : constantsQueue).cancel();
}

export function followScene() {
  effect(() => {
    if (isSolving.value) solve(query.value, known.value !== undefined);
    else solveQueue.stop();
  });
  effect(() => void (outcome.value && (lastOutcome.value = outcome.value)));
  effect(() => {
    const asked = constantsQuery.value;
    if (!isAnalysing.value || outcome.value?.isRough) return;
    const unknowns = outcome.peek()?.unknowns ?? 0;
    const timer = setTimeout(() => analyse(asked, unknowns), constantsTakeTime.peek() ? LATE_AFTER : 0);
    return () => clearTimeout(timer);
  });
  // Constants that no one waits for would only take a core from the solver.
  effect(() => void (constantsQuery.value && constantsQueue.stop()));
}
