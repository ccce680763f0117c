// The tool in hand and the gesture under way, whichever device makes it.
import { computed, effect, signal, untracked } from "@preact/signals";
import { cellCount, type Mesh } from "../state/scene";
import { canUndo, mesh, redo, undo } from "../state/store";
import { attempt, isToolAtWork, preview, refusal } from "./feedback";
import type { Aim, Tool } from "./tool";
import { drawingTools, probe } from "./tools";

export const tool = signal<Tool>(probe);
export const isEditing = computed(() => tool.value !== probe);
export const isPending = computed(() => tool.value.isPending?.() ?? false);
export const canTakeBack = computed(() => canUndo.value || isPending.value);

/** Where the user last aimed. */
export const lastAim = signal<Aim | undefined>(undefined);
export const isPressed = signal(false);

export const work = <T>(step: (tool: Tool) => T) => attempt(() => step(tool.peek()));

export function hover(aim: Aim) {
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
  reset();
  tool.value = next;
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
    if (cellCount(arrived) === 0 && !drawingTools.includes(tool.peek())) tool.value = drawingTools[0];
  };
  const stop = effect(() => {
    const arrived = mesh.value;
    untracked(() => arrive(arrived));
  });
  return () => {
    stop();
    reset();
  };
}
