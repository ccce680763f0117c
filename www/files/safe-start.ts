// A browser that runs out of memory ends the tab and reloads it. The same scene must not be solved again at once.
import { computed } from "@preact/signals";
import { LabError } from "../engine/engine";
import { isWorking, outcomeEntry } from "../state/results";
import { cellCount } from "../state/scene";
import { changeView, scene } from "../state/store";
import { noteSolving, wasSolving } from "../storage/unfinished";

/** Cells times the square of the degree. A smaller scene cannot exhaust the memory. */
const LARGE = 5000;
const MESSAGE =
  "The last attempt at this scene did not finish, perhaps for lack of memory. Try again, or lower the degree first.";

const isLarge = computed(() => cellCount(scene.value.mesh) * scene.value.degree ** 2 > LARGE);

/** Called before the first solve. */
export function startSafely() {
  if (wasSolving() && isLarge.peek()) {
    if (scene.peek().view.study) changeView({ study: null });
    outcomeEntry.peek().result.value = new LabError(MESSAGE, "cancelled");
  }
  computed(() => isLarge.value && isWorking.value).subscribe(noteSolving);
}
