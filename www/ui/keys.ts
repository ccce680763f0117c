/** Whether a key press is free to be a shortcut: not typed into a field, a dialog or a menu. */
export function isShortcut(event: KeyboardEvent): boolean {
  const owners =
    "input:not([type=radio], [type=checkbox], [type=range]), textarea, select, dialog, [popover]";
  return !event.defaultPrevented && !(event.target instanceof Element && event.target.closest(owners));
}
