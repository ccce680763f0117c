// What the reader has predicted, done and found in each step.
import { effect, type Signal, signal } from "@preact/signals";
import type { Readings } from "../state/readings";
import type { Scene } from "../state/scene";
import { readScene, sceneText, smallSceneText } from "../state/scene-text";
import { isRecord } from "../state/view";
import type { Lesson, Step } from "./format/lesson";
import { writeStored, readStored } from "./storage";

export interface Progress {
  /** The prediction, counted from 0; `null` if the reader went on without one. */
  choice?: number | null;
  /** The last response that ended the task, with the readings of that moment. */
  result?: { response: number; readings: Readings };
  /** The scene, if it is no longer the step's own. */
  scene?: Scene;
  isSeen?: boolean;
}

/** Milliseconds from a change to its saving. */
const DELAY = 250;

const unsaved = new Map<string, { step: Step; progress: Progress }>();
const opened = new WeakMap<Step, Promise<Signal<Progress>>>();

function saveAll() {
  for (const [key, { step, progress }] of unsaved) {
    const write = (scene?: string) => writeStored(key, { ...progress, scene, signature: step.signature });
    const text = progress.scene && smallSceneText(progress.scene);
    if (progress.scene && !text) void sceneText(progress.scene).then(write);
    else write(text);
  }
  unsaved.clear();
}

async function recalled(key: string, step: Step): Promise<Progress> {
  const kept = readStored(key);
  if (!isRecord(kept) || kept.signature !== step.signature) return {};
  const { choice, result, isSeen } = kept as Progress;
  const scene =
    typeof kept.scene === "string" ? await readScene(kept.scene).catch(() => undefined) : undefined;
  return { choice, result: isRecord(result?.readings) ? result : undefined, isSeen, scene };
}

async function open(key: string, step: Step): Promise<Signal<Progress>> {
  const first = await recalled(key, step);
  const progress = signal(first);
  effect(() => {
    if (progress.value === first) return;
    if (unsaved.size === 0) setTimeout(saveAll, DELAY);
    unsaved.set(key, { step, progress: progress.value });
  });
  return progress;
}

/** One signal for each step. Whatever is written to it is saved. */
export function progressIn(lesson: Lesson): Promise<Signal<Progress>[]> {
  const progressOf = (step: Step) => {
    const progress = opened.get(step) ?? open(`${lesson.title}/${step.title}`, step);
    opened.set(step, progress);
    return progress;
  };
  return Promise.all(lesson.steps.map(progressOf));
}

export const isDone = (step: Step, { result, choice, isSeen }: Progress) =>
  step.task ? result !== undefined : step.prediction ? choice !== undefined : Boolean(isSeen);

addEventListener("pagehide", saveAll);
document.addEventListener("visibilitychange", saveAll);
