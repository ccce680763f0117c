// What the lessons keep in this browser. Each thing has a key of its own, so that two tabs can both write.
import { embedded } from "../state/display";
import { notify } from "../ui/notices";

const PREFIX = "ldg-lab/lessons/1/";
let hasWarned = false;

export function readStored(key: string): unknown {
  try {
    return embedded ? undefined : JSON.parse(localStorage.getItem(PREFIX + key) ?? "null");
  } catch {
    return undefined;
  }
}

export function writeStored(key: string, value: unknown) {
  if (embedded) return;
  try {
    localStorage.setItem(PREFIX + key, JSON.stringify(value));
  } catch {
    if (hasWarned) return;
    hasWarned = true;
    notify(
      "This browser's storage is full or blocked, so your work in the lessons lasts until you close the page.",
      {
        kind: "warning",
      },
    );
  }
}
