// The warnings on the present scene: those of its solution, and those of its problem, which a worker checks.
import { computed, effect, signal } from "@preact/signals";
import { Engine } from "../engine/engine";
import { Latest } from "../engine/latest";
import type { Warning } from "../engine/types";
import { cacheEntry, failureOf, resultOf } from "./cache";
import { failure, isEmpty, lastOutcome, outcome, solutionIsLate } from "./results";
import { cellCount, defaultSettings, type Scene } from "./scene";
import { isInMotion, mesh, onReplace, problem } from "./store";

const worker = new Engine();
const queue = new Latest(worker);

const entry = cacheEntry<Omit<Scene, "view">, Warning[]>(({ mesh, degree, problem }) => ({
  ...defaultSettings,
  mesh,
  degree,
  problem,
}));

/** The paper's own mesh and problem are sound, which spares the first screen the download of the checks. */
const isPapers = computed(
  () =>
    lastOutcome.value?.origin === "paper" &&
    JSON.stringify(problem.value) === JSON.stringify(defaultSettings.problem),
);

export const isChecking = computed(
  () => outcome.value !== undefined && !isInMotion.value && !isPapers.value && !entry.value.result.value,
);

/** The last check stands until the next, so that its warnings do not flicker while the user drags or types. */
const lastCheck = signal<{ size: number; found: readonly Warning[] } | undefined>(undefined);

/** A mark on every cell points at nothing, and hides the picture. */
function withoutWholeMesh({ message, place }: Warning): Warning {
  const isWholeMesh = place?.kind === "cells" && place.cells.length === cellCount(mesh.value);
  return { message, place: isWholeMesh ? undefined : place };
}

export const warnings = computed<readonly Warning[]>(() => {
  if (isEmpty.value || failure.value || solutionIsLate.value) return [];
  const check =
    !isPapers.value && lastCheck.value?.size === mesh.value.cells.length ? lastCheck.value : undefined;
  return [...(check?.found ?? []), ...(lastOutcome.value?.warnings ?? [])].map(withoutWholeMesh);
});

/** Whether the list is unfolded, which a phone has no room for at first. Folding it also takes the marks off the pictures. */
export const warningsOpen = signal(innerWidth >= 480 && innerHeight >= 480);

export function checkProblems() {
  onReplace(() => (lastCheck.value = undefined));
  effect(() => {
    const { query, result } = entry.value;
    if (!isChecking.value) return queue.stop();
    queue.run(
      async () => (await worker.call("problemWarnings", query)).warnings,
      (found) => (result.value = found),
    );
  });
  effect(() => {
    const error = failureOf(entry.value);
    const message = `The problem could not be checked for common mistakes. ${error?.message}`;
    const found = error ? [{ message, place: undefined }] : resultOf(entry.value);
    if (found) lastCheck.value = { size: entry.value.query.mesh.cells.length, found };
  });
}
