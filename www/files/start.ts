// The scene that the page opens on: that of its link, or else the autosave.
import { messageOf } from "../engine/engine";
import { embedded } from "../state/display";
import { firstScene } from "../state/example-scene";
import type { Scene } from "../state/scene";
import { readScene } from "../state/scene-text";
import { replaceScene, scene } from "../state/store";
import { hasScene, unpackLink } from "../storage/link";
import { notify } from "../ui/notices";
import { autosaved, recoverLastEdits } from "./autosave";

/** Milliseconds. Some browsers leave a request for blocked storage unanswered. */
const TIMEOUT = 3000;

/** Storage that fails is reported when something is to be saved. */
function unlessStorageFails<T>(request: Promise<T>): Promise<T | undefined> {
  const tooLate = new Promise<undefined>((resolve) => setTimeout(resolve, TIMEOUT));
  return Promise.race([request.catch(() => undefined), tooLate]);
}

function report(what: string) {
  return (error: unknown) => void notify(`${what} ${messageOf(error)}`, { kind: "error" });
}

async function linkedScene(): Promise<Scene | undefined> {
  if (!hasScene(location.hash)) return undefined;
  return unpackLink(location.hash).then(readScene).catch(report("The link could not be opened."));
}

async function restoredScene(): Promise<Scene | undefined> {
  const saved = await unlessStorageFails(autosaved());
  const restored =
    saved && (await readScene(saved.text).catch(report("Your last scene could not be restored.")));
  if (restored && !saved.isOwn && !location.hash) {
    const afresh = () => void firstScene().then(replaceScene);
    notify("This is where you left off.", { action: { label: "Start afresh", run: afresh } });
  }
  return restored;
}

export async function startingScene(): Promise<Scene | undefined> {
  if (embedded) return linkedScene();
  await unlessStorageFails(recoverLastEdits());
  return (await linkedScene()) ?? restoredScene();
}

/** Opens links that are pasted into this tab, and takes a link out of the address once it is out of date. */
export function followLinks() {
  let linked = scene.peek();
  addEventListener("hashchange", () => {
    void linkedScene().then((next) => next && replaceScene((linked = next)));
  });
  scene.subscribe((present) => {
    if (embedded || present === linked || !hasScene(location.hash)) return;
    history.replaceState(history.state, "", location.href.split("#")[0]);
  });
}
