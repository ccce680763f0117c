// Keeps the stage in step with the address, and moves from step to step.
import { batch, effect, signal, untracked } from "@preact/signals";
import { messageOf } from "../engine/engine";
import { staging } from "../state/staging";
import { isBorrowed, replaceScene, returnStage, scene } from "../state/store";
import { notify } from "../ui/notices";
import { CONTENTS, explore, type Place, place, type Source } from "./address";
import { course, lessonAt, listOwn, numberOf } from "./library";
import { progressIn } from "./progress";
import { Visit } from "./visit";

export const visit = signal<Visit | undefined>(undefined);
export const isLoading = signal(false);

function leave() {
  batch(() => {
    visit.peek()?.end();
    visit.value = staging.value = undefined;
    returnStage();
  });
}

async function prepare(source: Source, step: number): Promise<Visit> {
  const lesson = await lessonAt(source);
  if (source.kind !== "lesson") listOwn(lesson.title, source);
  return new Visit(source, lesson, Math.min(step, lesson.steps.length) - 1, await progressIn(lesson));
}

async function arrive(wanted: Place | undefined) {
  isLoading.value = wanted?.source !== undefined;
  if (!wanted?.source) return leave();
  const next = await prepare(wanted.source, wanted.step).catch((error) => messageOf(error));
  if (place.peek() !== wanted) return;
  batch(() => {
    isLoading.value = false;
    if (typeof next === "string") {
      notify(`The lesson could not be opened. ${next}`, { kind: "error" });
      return leave();
    }
    visit.peek()?.end();
    next.begin();
    visit.value = next;
  });
}

/** The step before or after. Past the last comes the course's next lesson, and then the contents. */
export function neighbour({ source, lesson, index }: Visit, by: 1 | -1): Place {
  if (lesson.steps[index + by]) return { source, step: index + by + 1 };
  const next = by > 0 && numberOf(source) > 0 ? course[numberOf(source)] : undefined;
  return next ? { source: next, step: 1 } : CONTENTS;
}

/** Leaves the lesson with its scene. The reader's own is kept, as when an example is opened. */
export function exploreScene() {
  const lent = scene.peek();
  explore();
  replaceScene(lent);
}

effect(() => {
  const wanted = place.value;
  untracked(() => void arrive(wanted));
});
// A file or a link that is opened takes the stage back.
effect(() => void (visit.value && !isBorrowed.value && untracked(explore)));
