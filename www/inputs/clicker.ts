// The keys that step: the arrows, and while presenting a clicker's Page Up and Page Down.
import { presenting } from "../state/display";
import { isShortcut } from "../ui/keys";

const DIRECTIONS: Record<string, 1 | -1 | undefined> = {
  ArrowRight: 1,
  PageDown: 1,
  ArrowLeft: -1,
  PageUp: -1,
};

/** Calls back with the direction of each click. Returns a function that stops it. */
export function listenForClicker(step: (by: 1 | -1) => void, isWanted = () => true): () => void {
  // A control keeps its arrows, unless a lecturer's mouse merely left the focus on it.
  let isUsingKeyboard = false;
  const onPointerDown = () => (isUsingKeyboard = false);
  function onKeyDown(event: KeyboardEvent) {
    const { key, target, ctrlKey, metaKey, altKey, shiftKey, repeat } = event;
    const by = DIRECTIONS[key];
    isUsingKeyboard ||= !by;
    if (!by || !isWanted() || !isShortcut(event) || ctrlKey || metaKey || altKey || shiftKey) return;
    const usesArrows =
      target instanceof Element && target.matches("input, [role=application], [role=region]");
    const isFree = key.startsWith("Arrow") && !usesArrows;
    if (!isFree && !(presenting.peek() && (key.startsWith("Page") || !isUsingKeyboard))) return;
    event.preventDefault();
    event.stopPropagation();
    if (!repeat) step(by);
  }
  const listening = new AbortController();
  addEventListener("pointerdown", onPointerDown, { signal: listening.signal, capture: true });
  addEventListener("keydown", onKeyDown, { signal: listening.signal, capture: true });
  return () => listening.abort();
}
