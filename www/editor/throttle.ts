// Throttles a drag to the rate of its pictures. Positions that would never be shown only take time from those that are.
import { lastPaintedMesh } from "../picture/patched-canvas";
import { isSolving } from "../state/results";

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

/** Does a step now, or with the next picture, unless a newer step has taken its place. */
export function throttleToPictures(step: () => void) {
  held = { step, timer: held?.timer ?? setTimeout(flushThrottled, MOST_LAG) };
  if (!isOneWaiting) flushThrottled();
}

// The handle then moves in the same frame as the picture, and the browser has fewer frames to draw.
lastPaintedMesh.subscribe(() => {
  isOneWaiting = false;
  queueMicrotask(flushThrottled);
});
