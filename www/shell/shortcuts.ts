// The keys that work anywhere on the page. The editor and the lessons listen for their own.
import { listenForClicker } from "../inputs/clicker";
import { lessonsOpen } from "../lessons";
import { zoomBy } from "../picture/flat";
import { offers, presenting, togglePresenting } from "../state/display";
import { lessonStep } from "../state/lesson-step";
import { type Lifting, liftings } from "../state/scene";
import { change, changeCamera, scene } from "../state/store";
import { isShortcut } from "../ui/keys";

function lift(lifting: Lifting | undefined) {
  if (lifting && offers("lifting")) change({ lifting });
}

const onStage: Record<string, () => void> = {
  l: () => lift(scene.value.lifting === "k+1" ? "k" : "k+1"),
  1: () => lift("k-1"),
  2: () => lift("k"),
  3: () => lift("k+1"),
  "+": () => zoomBy(1.4),
  "=": () => zoomBy(1.4),
  "-": () => zoomBy(1 / 1.4),
  0: () => changeCamera({ camera: null }),
};

export function listenForShortcuts() {
  addEventListener("keydown", (event) => {
    if (!isShortcut(event) || event.ctrlKey || event.metaKey || event.altKey) return;
    const key = event.key.toLowerCase();
    if (key === "p" || (key === "escape" && presenting.value)) togglePresenting();
    else if (!lessonsOpen.value || lessonStep.value) onStage[key]?.();
  });
  // With no lesson to step through, a lecturer's clicker steps through the liftings.
  listenForClicker(
    (by) => lift(liftings[liftings.indexOf(scene.value.lifting) + by]),
    () => presenting.value && !lessonsOpen.value,
  );
}
