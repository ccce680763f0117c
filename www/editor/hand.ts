// The tool in hand and the gesture under way, whichever device makes it.
import { computed, effect, signal, untracked } from "@preact/signals";
import { cellCount, type Mesh } from "../state/scene";
import { canUndo, mesh, redo, undo } from "../state/store";
import { isReady, prepareWhile } from "./draft";
import { attempt, isToolAtWork, preview, refusal } from "./feedback";
import { kit, loadKit } from "./kit";
import type { Aim, Tool, Working } from "./tool";
import { drawingTools, probe } from "./tools";

export const tool = signal<Tool>(probe);
export const isEditing = computed(() => tool.value !== probe);
const idle: Working = {
  hint: () => (isEditing.value ? "Loading the tools…" : "Point to read values, or pick a tool to edit."),
};
export const working = computed(() => (isEditing.value && kit.value?.workings[tool.value.name]) || idle);
export const isPending = computed(() => working.value.isPending?.() ?? false);
export const canTakeBack = computed(() => canUndo.value || isPending.value);

/** Where the user last aimed. */
export const lastAim = signal<Aim | undefined>(undefined);
export const isPressed = signal(false);

export const work = <T>(step: (tool: Working) => T) => attempt(() => step(working.peek()));

/** Whether the tool in hand waits for its code or for a large mesh. A drag has all that it needs. */
export const isWaiting = computed(() => isEditing.value && !isPressed.value && !isReady.value);

/** What the user did during the wait. */
const backlog: (() => void)[] = [];

function catchUp() {
  while (backlog.length > 0 && !isWaiting.peek()) backlog.shift()?.();
}

/** Does a step now, or once the wait is over. */
export function inTurn(step: () => void) {
  backlog.push(step);
  catchUp();
}

export function hover(aim: Aim) {
  if (isWaiting.peek()) return;
  const last = lastAim.peek();
  // A reason stays until the pointer has clearly moved on.
  if (refusal.peek() && last && Math.hypot(aim.at[0] - last.at[0], aim.at[1] - last.at[1]) < 4 * aim.reach) {
    return work((tool) => tool.hover?.(aim));
  }
  refusal.value = undefined;
  lastAim.value = aim;
  work((tool) => tool.hover?.(aim));
}

export function press(aim: Aim): boolean {
  refusal.value = undefined;
  hover(aim);
  return (isPressed.value = work((tool) => tool.press?.(aim)) ?? false);
}

export function drag(aim: Aim) {
  if (!isPressed.peek()) return;
  lastAim.value = aim;
  work((tool) => (tool.drag ? tool.drag(aim) : tool.hover?.(aim)));
}

export function release(aim: Aim) {
  if (!isPressed.peek()) return;
  isPressed.value = false;
  lastAim.value = aim;
  work((tool) => tool.release?.(aim));
  preview.value = {};
}

export function cancel() {
  if (isPressed.peek()) work((tool) => tool.cancel?.());
  isPressed.value = false;
  preview.value = {};
  refusal.value = undefined;
}

function reset() {
  cancel();
  work((tool) => tool.reset?.());
}

export function choose(next: Tool) {
  backlog.length = 0;
  reset();
  tool.value = next;
  if (next !== probe && !kit.peek()) void loadKit().then((isLoaded) => isLoaded || choose(probe));
}

/** Backs out of the gesture, else the shape, else the tool. Returns whether there was any. */
export function escape(): boolean {
  if (!isEditing.peek()) return false;
  if (isPressed.peek()) cancel();
  else choose(isPending.peek() ? tool.peek() : probe);
  return true;
}

/** Undo, which first takes back the points of a shape in the making. */
export function takeBack() {
  const wasPressed = isPressed.peek();
  cancel();
  if (wasPressed) return;
  if (isPending.peek()) work((tool) => tool.back?.());
  else undo();
}

export function doAgain() {
  if (!isPressed.peek()) redo();
}

/** Keeps the tool in step with meshes that come from elsewhere: the history, an example, a file. */
export function followMesh(): () => void {
  const arrive = (arrived: Mesh) => {
    if (!isToolAtWork()) reset();
    if (cellCount(arrived) === 0 && !drawingTools.includes(tool.peek())) choose(drawingTools[0]);
  };
  const stop = effect(() => {
    const arrived = mesh.value;
    untracked(() => arrive(arrived));
  });
  const stopPreparing = prepareWhile(() => isWaiting.value);
  const stopCatchingUp = isWaiting.subscribe(() => queueMicrotask(catchUp));
  return () => {
    backlog.length = 0;
    stopCatchingUp();
    stop();
    stopPreparing();
    reset();
  };
}
