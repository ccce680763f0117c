import { signal } from "@preact/signals";

/** Speech input can set off a shortcut of one character by accident, so those can be switched off. */
export const letterKeys = signal(true);

/** Whether a key press is free to be a shortcut: not typed into a field, a dialog or a menu. */
export function isShortcut(event: KeyboardEvent): boolean {
  const owners =
    "input:not([type=radio], [type=checkbox], [type=range]), textarea, select, dialog, .menu-list";
  if (!letterKeys.peek() && /^\S$/.test(event.key) && !event.ctrlKey && !event.metaKey) return false;
  return !event.defaultPrevented && !(event.target instanceof Element && event.target.closest(owners));
}
