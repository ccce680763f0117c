// Keeps the computed results in step with the scene: first the pictures' fields, then the constants.
import { batch, computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import { Engine, type LabError } from "../engine/engine";
import { Latest } from "../engine/latest";
import { cache, computeOutcome, evictFromCache, failureOf, resultOf } from "./cache";
import { problemPanelOpen } from "./display";
import type { Outcome, Stability } from "./outcome";
import { cellCount } from "./scene";
import { isInMotion, isLessonScene, lifting, mesh } from "./store";
import { READING_INTERVAL } from "./use-throttled";

/** A result that takes longer than this many milliseconds is shown as missing. */
const LATE_AFTER = 200;
/**
 * In a drag a solve may take this long before it is late or ended. A new worker has no solution to start from, so
 * after one slow step every later one would be slower still, and none would be shown.
 */
const SLOWEST_STEP = 1000;
/** Up to this size the solver finds the constants too, which spares a second worker the same set-up. */
const SMALL = 150;
/** Past this size the constants wait for a pause in the editing; past the next, until they are asked for. */
const MEDIUM = 1500;
const LARGE = 50_000;

const solveWorker = new Engine("essential");
const constantsWorker = new Engine("essential");
const solveQueue = new Latest(solveWorker, () => (isInMotion.peek() ? SLOWEST_STEP : 0));
const constantsQueue = new Latest(constantsWorker);

export const outcomeEntry = computed(() => cache[lifting.value].outcome.value);
const constantsEntry = computed(() => cache[lifting.value].constants.value);
const last = signal<Outcome | undefined>(undefined);
const measured = signal<Outcome | undefined>(undefined);
/** The entry of a large mesh's constants, once the user has asked for them. */
const requestedConstants = signal<unknown>(undefined);

/** The result on screen, which may belong to an earlier scene. */
export const lastOutcome: ReadonlySignal<Outcome | undefined> = last;
/** The last of those that did not skip its errors. */
export const lastMeasured: ReadonlySignal<Outcome | undefined> = measured;
export const isEmpty = computed(() => cellCount(mesh.value) === 0);
/** The lessons read more than a rough solve gives. */
const mayBeRough = computed(() => isInMotion.value && !isLessonScene.value);
/** The result of the present scene, once there is one. */
export const outcome = computed(() => {
  const found = resultOf(outcomeEntry.value);
  return found?.isRough && !mayBeRough.value ? undefined : found;
});
export const failure = computed(() => failureOf(outcomeEntry.value));
export const stability = computed(() => resultOf(constantsEntry.value));
export const stabilityFailure = computed(() => failureOf(constantsEntry.value));

const unknowns = computed(() => outcome.value?.unknowns ?? 0);
export const constantsOnRequest = computed(
  () => unknowns.value > LARGE && !stability.value && requestedConstants.value !== constantsEntry.value,
);
export const constantsTakeTime = computed(() => unknowns.value > MEDIUM);

export const isSolving = computed(() => !isEmpty.value && !outcome.value && !failure.value);
export const isAnalysing = computed(
  () => outcome.value !== undefined && !constantsEntry.value.result.value && !constantsOnRequest.value,
);
export const isWorking = computed(() => isSolving.value || isAnalysing.value);
export const progress = computed(() => (isSolving.value ? solveWorker : constantsWorker).progress.value);

/** True once a wait has lasted so long. A change of what `waiting` reads starts the clock anew. */
function overdue(waiting: () => unknown, after = LATE_AFTER): ReadonlySignal<boolean> {
  const late = signal(false);
  effect(() => {
    late.value = false;
    const timer = waiting() ? setTimeout(() => (late.value = true), after) : undefined;
    return () => clearTimeout(timer);
  });
  return late;
}

const awaitsNext = () => isSolving.value && [last.value];
const [lateAtRest, lateInMotion] = [overdue(awaitsNext), overdue(awaitsNext, SLOWEST_STEP)];
export const solutionIsLate = computed(() => (isInMotion.value ? lateInMotion : lateAtRest).value);
export const workIsLate = overdue(() => isWorking.value);
/** Whether the last result can no longer stand in for that of the present scene. */
export const isOutOfDate = computed(() => solutionIsLate.value || failure.value !== undefined);

let errorsAskedAt = 0;

/** The errors take a closer solve, so a drag asks for them only as often as the Problem panel can be read. */
function asksForErrors(): boolean {
  const isDue = problemPanelOpen.peek() && performance.now() - errorsAskedAt > READING_INTERVAL;
  if (isDue) errorsAskedAt = performance.now();
  return isDue;
}

function solve({ query, result }: typeof outcomeEntry.value) {
  const isFirstTry = result.value === undefined;
  solveQueue.run(
    () =>
      computeOutcome(solveWorker, query, {
        mayBeRough: isFirstTry && mayBeRough.peek(),
        withErrors: asksForErrors(),
        previous: last.peek(),
      }),
    (found) =>
      batch(() => {
        // In a drag, a result that is already superseded is still the newest to show.
        if (!(found instanceof Error) && !outcome.peek()) last.value = found;
        result.value = found;
      }),
  );
}

function findConstants({ query, result }: typeof constantsEntry.value) {
  const keep = (found: Stability | LabError) => void (result.value = found);
  if (unknowns.peek() > SMALL) constantsQueue.run(() => constantsWorker.call("sceneStability", query), keep);
  else solveWorker.call("sceneStability", outcomeEntry.peek().query).then(keep, keep);
}

export function retry() {
  batch(() => {
    if (failure.value) outcomeEntry.value.result.value = undefined;
    constantsEntry.value.result.value = undefined;
    requestedConstants.value = constantsEntry.value;
  });
}

export function cancel() {
  (isSolving.value ? solveQueue : constantsQueue).cancel();
}

export function followScene() {
  evictFromCache();
  effect(() => (isSolving.value ? solve(outcomeEntry.value) : solveQueue.stop()));
  effect(() => void (outcome.value && (last.value = outcome.value)));
  effect(() => void (last.value?.skipsErrors === false && (measured.value = last.value)));
  effect(() => {
    const entry = constantsEntry.value;
    if (!isAnalysing.value || outcome.value?.isRough) return;
    const timer = setTimeout(() => findConstants(entry), constantsTakeTime.peek() ? LATE_AFTER : 0);
    return () => clearTimeout(timer);
  });
  // Constants that no one waits for would only take a core from the solver.
  effect(() => void (constantsEntry.value && constantsQueue.stop()));
}
