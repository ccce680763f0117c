// The keys that work anywhere on the page. The editor and the lessons listen for their own.
import { lessonsOpen } from "./lessons";
import { zoomBy } from "./picture/flat";
import { presenting, togglePresenting } from "./state/room";
import { liftings } from "./state/scene";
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

const clicks: Record<string, number> = { ArrowRight: 1, PageDown: 1, ArrowLeft: -1, PageUp: -1 };

/** With no lesson to step through, a lecturer's clicker steps through the liftings. */
function click({ key, target }: KeyboardEvent) {
  const isTaken = lessonsOpen.value || (key.startsWith("Arrow") && target instanceof HTMLInputElement);
  const lifting = liftings[liftings.indexOf(scene.value.lifting) + clicks[key]];
  if (presenting.value && !isTaken && lifting) change({ lifting });
}

export function listenForShortcuts() {
  addEventListener("keydown", (event) => {
    if (!isShortcut(event) || event.ctrlKey || event.metaKey || event.altKey) return;
    actions[event.key.toLowerCase()]?.();
    click(event);
  });
}
