// While the page is idle, a worker fills the cache for the other liftings.
import { computed, effect } from "@preact/signals";
import { Engine } from "../engine/engine";
import { Latest } from "../engine/latest";
import { cache, computeOutcome, otherLiftings, resultOf } from "./cache";
import { offers } from "./display";
import type { Outcome } from "./outcome";
import { isWorking, outcome } from "./results";
import { isInMotion } from "./store";

/** Milliseconds to wait, so that the present pictures are painted first. */
const PAUSE = 30;
/** The most unknowns that are prefetched: larger solves would drain a battery. The kernel of k−1 is huge, and slow. */
const MOST_UNKNOWNS = { "k+1": 20_000, k: 20_000, "k-1": 2000, constants: 2000 };

const worker = new Engine("essential");
const queue = new Latest(worker);
const underWay = new Set<object>();

/** The page has the attribute `data-prefetching` until the returned function is called. Tests wait on it. */
export function markPrefetching(): () => void {
  const job = {};
  const show = () => void document.documentElement.toggleAttribute("data-prefetching", underWay.size > 0);
  underWay.add(job);
  show();
  return () => void (underWay.delete(job) && show());
}

const isIdle = computed(() => !isWorking.value && !isInMotion.value && offers("lifting"));

async function prefetch(shown: Outcome) {
  for (const lifting of otherLiftings()) {
    if (shown !== outcome.peek()) return;
    if (shown.unknowns > MOST_UNKNOWNS[lifting]) continue;
    const [solved, constants] = [cache[lifting].outcome.peek(), cache[lifting].constants.peek()];
    if (resultOf(solved)?.isRough !== false)
      solved.result.value = await computeOutcome(worker, solved.query, { previous: shown });
    if (shown.unknowns <= MOST_UNKNOWNS.constants && !constants.result.peek())
      constants.result.value = await worker.call("sceneStability", constants.query);
  }
}

export function prefetchOtherLiftings() {
  effect(() => {
    const shown = outcome.value;
    if (!shown || !isIdle.value) return;
    // Holding u_h changes the other liftings' queries, and not the present one.
    for (const lifting of otherLiftings()) void cache[lifting].outcome.value;
    const unmark = markPrefetching();
    // A failure is left for the solver to meet and report, if that lifting is ever chosen.
    const timer = setTimeout(() => queue.run(() => prefetch(shown), unmark), PAUSE);
    return () => {
      clearTimeout(timer);
      queue.stop();
      unmark();
    };
  });
}
