// While the page rests, a worker answers the scene under the other liftings.
import { computed, effect } from "@preact/signals";
import { Engine } from "../engine/engine";
import { Latest } from "../engine/latest";
import {
  findOutcome,
  keepConstants,
  keepOutcome,
  knownConstants,
  knownOutcome,
  otherLiftings,
  questionUnder,
} from "./answers";
import type { Stability } from "./outcome";
import { gradientQuestionOf, isSame, question } from "./question";
import { isWorking, outcome } from "./results";
import { offers } from "./room";
import type { Lifting } from "./scene";
import { isInMotion } from "./store";

/** Milliseconds of rest, in which the present pictures are painted. */
const PAUSE = 30;
/** The unknowns up to which each answer is worth a battery's while. The kernel of k−1 is huge, and slow. */
const MOST_UNKNOWNS = { "k+1": 20_000, k: 20_000, "k-1": 2000, constants: 2000 };

const scout = new Engine("essential");
const scouting = new Latest(scout);

const isResting = computed(
  () => outcome.value !== undefined && !isWorking.value && !isInMotion.value && offers("lifting"),
);

async function answerUnder(lifting: Lifting, unknowns: number) {
  const asked = questionUnder(lifting);
  if (knownOutcome(asked)?.isRough !== false) keepOutcome(await findOutcome(scout, asked));
  const ofGradient = gradientQuestionOf(asked);
  if (unknowns <= MOST_UNKNOWNS.constants && !knownConstants(ofGradient))
    keepConstants(ofGradient, await scout.call<Stability>("sceneStability", ofGradient));
}

async function answerOthers() {
  const [present, unknowns] = [question.peek(), outcome.peek()?.unknowns ?? Infinity];
  for (const lifting of otherLiftings()) {
    if (!isSame(present, question.peek())) return;
    if (unknowns <= MOST_UNKNOWNS[lifting]) await answerUnder(lifting, unknowns);
  }
}

export function workAhead() {
  effect(() => {
    if (!question.value || !isResting.value) return;
    // A failure is left for the solver to meet and report, if that lifting is ever chosen.
    const timer = setTimeout(() => scouting.run(answerOthers, () => {}), PAUSE);
    return () => {
      clearTimeout(timer);
      scouting.stop();
    };
  });
}
