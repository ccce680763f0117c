// While the page is idle, a worker fills the cache for the other liftings.
import { computed, effect } from "@preact/signals";
import { Engine } from "../engine/engine";
import { Latest } from "../engine/latest";
import {
  computeOutcome,
  cacheConstants,
  cacheOutcome,
  cachedConstants,
  cachedOutcome,
  otherLiftings,
  queryUnder,
} from "./cache";
import { offers } from "./display";
import type { Stability } from "./outcome";
import { constantsQueryOf, isSame, query } from "./query";
import { isWorking, outcome } from "./results";
import type { Lifting } from "./scene";
import { isInMotion } from "./store";

/** Milliseconds to wait, so that the present pictures are painted first. */
const PAUSE = 30;
/** The most unknowns that are prefetched: larger solves would drain a battery. The kernel of k−1 is huge, and slow. */
const MOST_UNKNOWNS = { "k+1": 20_000, k: 20_000, "k-1": 2000, constants: 2000 };

const worker = new Engine("essential");
const queue = new Latest(worker);

const isIdle = computed(
  () => outcome.value !== undefined && !isWorking.value && !isInMotion.value && offers("lifting"),
);

async function prefetch(lifting: Lifting, unknowns: number) {
  const asked = queryUnder(lifting);
  if (cachedOutcome(asked)?.isRough !== false) cacheOutcome(await computeOutcome(worker, asked));
  const ofGradient = constantsQueryOf(asked);
  if (unknowns <= MOST_UNKNOWNS.constants && !cachedConstants(ofGradient))
    cacheConstants(ofGradient, await worker.call<Stability>("sceneStability", ofGradient));
}

async function prefetchAll() {
  const [present, unknowns] = [query.peek(), outcome.peek()?.unknowns ?? Infinity];
  for (const lifting of otherLiftings()) {
    if (!isSame(present, query.peek())) return;
    if (unknowns <= MOST_UNKNOWNS[lifting]) await prefetch(lifting, unknowns);
  }
}

export function prefetchOtherLiftings() {
  effect(() => {
    if (!query.value || !isIdle.value) return;
    // A failure is left for the solver to meet and report, if that lifting is ever chosen.
    const timer = setTimeout(() => queue.run(prefetchAll, () => {}), PAUSE);
    return () => {
      clearTimeout(timer);
      queue.stop();
    };
  });
}
