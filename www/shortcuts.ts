// The keys that work anywhere on the page. The editor and the lessons listen for their own.
import { zoomBy } from "./picture/flat";
import { presenting, togglePresenting } from "./state/room";
import { change, glance, scene } from "./state/store";
import { isShortcut } from "./ui/keys";

const actions: Record<string, () => void> = {
  l: () => change({ lifting: scene.value.lifting === "k+1" ? "k" : "k+1" }),
  1: () => change({ lifting: "k-1" }),
  2: () => change({ lifting: "k" }),
  3: () => change({ lifting: "k+1" }),
  "+": () => zoomBy(1.4),
  "=": () => zoomBy(1.4),
  "-": () => zoomBy(1 / 1.4),
  0: () => glance({ camera: null }),
  p: togglePresenting,
  escape: () => presenting.value && togglePresenting(),
};

export function listenForShortcuts() {
  addEventListener("keydown", (event) => {
    if (isShortcut(event) && !event.ctrlKey && !event.metaKey && !event.altKey)
      actions[event.key.toLowerCase()]?.();
  });
}
