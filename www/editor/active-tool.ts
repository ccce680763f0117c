// The active tool and the gesture under way, whichever device makes it.
import { computed, effect, signal, untracked } from "@preact/signals";
import { lessonStep } from "../state/lesson-step";
import { cellCount, type Mesh } from "../state/scene";
import { canUndo, mesh, onReplace, redo, undo } from "../state/store";
import { isReady, prepareWhile } from "./draft";
import { attempt, isToolRunning } from "./feedback";
import { adjustsPart, isPressed, keptShape, lastPointer, preview, refusal, tool } from "./state";
import type { Pointer, Tool, ToolBehaviour } from "./tool";
import { toolCode, loadToolCode } from "./tool-code";
import { drawingTools, probe, tools } from "./tools";

export const isEditing = computed(() => tool.value !== probe);
const idle: ToolBehaviour = {
  hint: () => (isEditing.value ? "Loading the tools…" : "Point to read values, or pick a tool to edit."),
};
export const behaviour = computed(
  () => (isEditing.value && toolCode.value?.behaviours[tool.value.name]) || idle,
);
export const isPending = computed(() => behaviour.value.isPending?.() ?? false);
/** Whether the tools are on the page. A study takes their place. */
const hasToolbar = signal(false);
/** Undo brings a kept shape back once it has taken back the edits that were made since. */
const canRestoreShape = computed(() => hasToolbar.value && keptShape.value?.mesh === mesh.value);
export const canUndoStep = computed(() => canUndo.value || isPending.value || canRestoreShape.value);

export const withTool = <T>(step: (tool: ToolBehaviour) => T) => attempt(() => step(behaviour.peek()));

/** Whether the active tool waits for its code or for a large mesh. A drag has all that it needs. */
export const isWaiting = computed(() => isEditing.value && !isPressed.value && !isReady.value);

/** What the user did during the wait. */
const backlog: (() => void)[] = [];

function runBacklog() {
  while (backlog.length > 0 && !isWaiting.peek()) backlog.shift()?.();
}

/** Does a step now, or once the wait is over. */
export function whenReady(step: () => void) {
  backlog.push(step);
  runBacklog();
}

export function hover(pointer: Pointer) {
  if (isWaiting.peek()) return;
  const last = lastPointer.peek();
  // A reason stays until the pointer has clearly moved on.
  if (
    refusal.peek() &&
    last &&
    Math.hypot(pointer.at[0] - last.at[0], pointer.at[1] - last.at[1]) < 4 * pointer.reach
  ) {
    return withTool((tool) => tool.hover?.(pointer));
  }
  refusal.value = undefined;
  lastPointer.value = pointer;
  withTool((tool) => tool.hover?.(pointer));
}

export function press(pointer: Pointer): boolean {
  refusal.value = undefined;
  hover(pointer);
  return (isPressed.value = withTool((tool) => tool.press?.(pointer)) ?? false);
}

export function drag(pointer: Pointer) {
  if (!isPressed.peek()) return;
  lastPointer.value = pointer;
  withTool((tool) => (tool.drag ? tool.drag(pointer) : tool.hover?.(pointer)));
}

export function release(pointer: Pointer) {
  if (!isPressed.peek()) return;
  isPressed.value = false;
  lastPointer.value = pointer;
  withTool((tool) => tool.release?.(pointer));
  preview.value = {};
}

export function cancel() {
  if (isPressed.peek()) withTool((tool) => tool.cancel?.());
  isPressed.value = false;
  preview.value = {};
  refusal.value = undefined;
}

function reset() {
  cancel();
  const kept = isPending.peek() && behaviour.peek().keep?.();
  if (kept) keptShape.value = { ...kept, tool: tool.peek(), isShown: true };
  withTool((tool) => tool.reset?.());
}

/** Takes the unfinished shape out of sight. Only Undo brings it back. */
function discardShape() {
  reset();
  keptShape.value &&= { ...keptShape.value, isShown: false };
}

function resumeShape() {
  const kept = keptShape.peek();
  if (kept?.tool !== tool.peek() || !kept.isShown) return;
  whenReady(() => {
    keptShape.value = undefined;
    attempt(() => kept.restore());
  });
}

export function choose(next: Tool) {
  backlog.length = 0;
  reset();
  tool.value = next;
  adjustsPart.value = false;
  resumeShape();
  if (next !== probe && !toolCode.peek()) void loadToolCode().then((isLoaded) => isLoaded || choose(probe));
}

/** Cancels the gesture, else the shape, else the tool. Returns whether there was any. */
export function escape(): boolean {
  if (!isEditing.peek()) return false;
  if (isPressed.peek()) cancel();
  else if (isPending.peek()) discardShape();
  else choose(probe);
  return true;
}

/** Undo, which first takes back the points of an unfinished shape. */
export function undoStep() {
  const wasPressed = isPressed.peek();
  cancel();
  if (wasPressed) return;
  if (isPending.peek()) withTool((tool) => tool.back?.());
  else if (canRestoreShape.peek()) {
    keptShape.value = { ...keptShape.peek()!, isShown: true };
    choose(keptShape.value.tool);
  } else undo();
}

export function redoStep() {
  if (!isPressed.peek()) redo();
}

/** A lesson's step starts with the tool that it names, and leaving the lesson puts that tool down. */
export function followLessonSteps() {
  let last = lessonStep.peek();
  lessonStep.subscribe((step) => {
    if (step === last) return;
    last = step;
    discardShape();
    const named = tools.find(({ name }) => name.toLowerCase() === step?.tool);
    choose(named ?? (cellCount(mesh.peek()) === 0 ? drawingTools[0] : probe));
  });
}

export const followOpenedScenes = () => onReplace(discardShape);

/** Keeps the tool in step with meshes that come from elsewhere: the history, an example, a file. */
export function followMesh(): () => void {
  const arrive = (arrived: Mesh) => {
    if (!isToolRunning()) {
      reset();
      resumeShape();
    }
    if (cellCount(arrived) === 0 && !drawingTools.includes(tool.peek())) choose(drawingTools[0]);
  };
  const stop = effect(() => {
    const arrived = mesh.value;
    untracked(() => arrive(arrived));
  });
  const stopPreparing = prepareWhile(
    () => isWaiting.value,
    () => choose(probe),
  );
  hasToolbar.value = true;
  const stopCatchingUp = isWaiting.subscribe(() => queueMicrotask(runBacklog));
  return () => {
    hasToolbar.value = false;
    backlog.length = 0;
    stopCatchingUp();
    stop();
    stopPreparing();
    reset();
  };
}
