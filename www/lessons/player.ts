// Opens the step that the address names, and moves from step to step.
import { batch, effect, signal, untracked } from "@preact/signals";
import { messageOf } from "../engine/engine";
import { lessonStep } from "../state/lesson-step";
import { isLessonScene, replaceScene, restoreOwnScene, scene } from "../state/store";
import { notify } from "../ui/notices";
import { course, lessonAt, listOwn, numberOf } from "./library";
import { progressIn } from "./progress";
import { CONTENTS, explore, type Route, route, type Source } from "./route";
import { StepSession } from "./step-session";

export const session = signal<StepSession | undefined>(undefined);
export const isLoading = signal(false);

function leave() {
  batch(() => {
    session.peek()?.end();
    session.value = lessonStep.value = undefined;
    restoreOwnScene();
  });
}

async function prepare(source: Source, step: number): Promise<StepSession> {
  const lesson = await lessonAt(source);
  if (source.kind !== "lesson") listOwn(lesson.title, source);
  return new StepSession(source, lesson, Math.min(step, lesson.steps.length) - 1, await progressIn(lesson));
}

async function arrive(wanted: Route | undefined) {
  isLoading.value = wanted?.source !== undefined;
  if (!wanted?.source) return leave();
  const next = await prepare(wanted.source, wanted.step).catch((error) => messageOf(error));
  if (route.peek() !== wanted) return;
  batch(() => {
    isLoading.value = false;
    if (typeof next === "string") {
      notify(`The lesson could not be opened. ${next}`, { kind: "error" });
      return leave();
    }
    session.peek()?.end();
    next.begin();
    session.value = next;
  });
}

/** The step before or after. Past the last comes the course's next lesson, and then the contents. */
export function neighbour({ source, lesson, index }: StepSession, by: 1 | -1): Route {
  if (lesson.steps[index + by]) return { source, step: index + by + 1 };
  const next = by > 0 && numberOf(source) > 0 ? course[numberOf(source)] : undefined;
  return next ? { source: next, step: 1 } : CONTENTS;
}

/** Leaves the lesson with its scene. The reader's own is kept, as when an example is opened. */
export function exploreScene() {
  const lessonScene = scene.peek();
  explore();
  replaceScene(lessonScene);
}

effect(() => {
  const wanted = route.value;
  untracked(() => void arrive(wanted));
});
// A file or a link that is opened ends the lesson.
effect(() => void (session.value && !isLessonScene.value && untracked(explore)));
