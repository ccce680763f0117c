// Throttles a drag to the solver's rate. Positions that would never be solved only take time from those that are.
import { isSolving, lastOutcome } from "../state/results";

/** The handle lags the pointer by no more than this many milliseconds, however slow the solver. */
const MOST_LAG = 60;

let held: { step: () => void; timer: ReturnType<typeof setTimeout> } | undefined;
/** One position may wait at the solver, so that it never stands idle. */
let isOneWaiting = false;

/** Does the step that is being held back, if there is one. */
export function flushThrottled() {
  const due = held;
  if (!due) return;
  held = undefined;
  clearTimeout(due.timer);
  isOneWaiting = isSolving.peek();
  due.step();
}

/** Does a step now, or when the solver is free, unless a newer step has taken its place. */
export function throttleToSolver(step: () => void) {
  held = { step, timer: held?.timer ?? setTimeout(flushThrottled, MOST_LAG) };
  if (!isOneWaiting) flushThrottled();
}

lastOutcome.subscribe(() => {
  isOneWaiting = false;
  queueMicrotask(flushThrottled);
});
