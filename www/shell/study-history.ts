// An open study has an entry in the browser's history, so that Back leaves the study and not the site.
import { computed } from "@preact/signals";
import { embedded } from "../state/display";
import { changeView, isLessonScene, ownScene } from "../state/store";
import { isRecord } from "../state/view";

const study = computed(() => ownScene.value.view.study);

function studyOfEntry(): string | null {
  const state: unknown = history.state;
  return isRecord(state) && typeof state.study === "string" ? state.study : null;
}

export function keepStudiesInHistory() {
  // An iframe shares its history with the page around it.
  if (embedded) return;
  let isGoingBack = false;

  function followScene() {
    const [open, entry] = [study.peek(), studyOfEntry()];
    // Going back to an address with a scene in it would open that scene over the user's changes.
    if (isGoingBack || open === entry || location.hash) return;
    if (open) return history[entry ? "replaceState" : "pushState"]({ study: open }, "");
    isGoingBack = true;
    history.back();
  }

  // By then a link that is out of date has left the address.
  study.subscribe(() => queueMicrotask(followScene));
  addEventListener("popstate", () => {
    if (!isGoingBack && !location.hash && !isLessonScene.peek()) changeView({ study: studyOfEntry() });
    isGoingBack = false;
    followScene();
  });
}
