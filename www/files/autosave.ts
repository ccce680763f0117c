// Keeps the scene as it changes. Each page load and each opened scene writes to a record of its own in the
// database, so neither another tab nor an example can overwrite a drawing.
import { cellCount, type Scene } from "../state/scene";
import { readScene, sceneText, smallSceneText } from "../state/scene-text";
import { isInMotion, onReplace, ownScene, replaceScene } from "../state/store";
import { deleteOldUnedited, saveScene, savedText, summaries } from "../storage/database";
import { askToPersist } from "../storage/persist";
import { readTab, writeTab } from "../storage/tab";
import { notify } from "../ui/notices";
import { summarise } from "./summary";
import { saveLater } from "./triggers";

/** Milliseconds from a change to its saving, and more for each cell. */
const DELAY = 250;
const DELAY_PER_CELL = 0.02;

/** A record in the database, and what has become of the scene that was opened into it. */
class Slot {
  readonly id = `${Date.now().toString(36)}-${Math.random().toString(36).slice(2)}`;
  saved?: Scene;
  private edited = false;

  constructor(readonly opened: Scene) {}

  holdsWork({ mesh, problem, view }: Scene): boolean {
    const { opened } = this;
    return (this.edited ||=
      mesh !== opened.mesh || problem !== opened.problem || view.formulas !== opened.view.formulas);
  }
}

let slot: Slot;
let timer: ReturnType<typeof setTimeout> | undefined;
let writing = Promise.resolve();
let failure: { isWork: boolean; dismiss: () => void } | undefined;

function warn(error: unknown, isWork: boolean) {
  if (failure && (failure.isWork || !isWork)) return;
  failure?.dismiss();
  const state = error instanceof Error && error.name === "QuotaExceededError" ? "full" : "blocked";
  const dismiss = notify(`This browser's storage is ${state}, so your work is not saved automatically.`, {
    kind: isWork ? "warning" : "news",
    action: { label: "Save as a file", run: () => saveLater("scene") },
  });
  failure = { isWork, dismiss };
}

/** Tells whether a reload would now restore the scene. */
function saveInTab(present: Scene): boolean {
  const isSaved = slot.saved === present;
  const isUnshelved = !isSaved && slot.holdsWork(present);
  return writeTab({ id: slot.id, text: smallSceneText(present), isUnshelved }) || isSaved;
}

async function write(into: Slot, present: Scene) {
  if (into.saved === present) return;
  const isWork = into.holdsWork(present);
  try {
    await saveScene(summarise(into.id, present.mesh, isWork), await sceneText(present));
    if (isWork) askToPersist();
    if (!into.saved) await deleteOldUnedited();
    into.saved = present;
    failure?.dismiss();
    failure = undefined;
  } catch (error) {
    warn(error, isWork);
  }
  if (into === slot) saveInTab(ownScene.peek());
}

/** Saves now what would be saved soon, and resolves when all is written. */
export function flush(): Promise<void> {
  if (timer === undefined) return writing;
  clearTimeout(timer);
  timer = undefined;
  const [into, present] = [slot, ownScene.peek()];
  return (writing = writing.then(() => write(into, present)));
}

export function startAutosave() {
  const first = ownScene.peek();
  slot = new Slot(first);
  const isUntouched = () => slot.opened === first && ownScene.peek() === first && !slot.saved;
  ownScene.subscribe(({ mesh }) => {
    if (isUntouched()) return;
    // A drag is saved when it pauses.
    if (timer !== undefined && !isInMotion.peek()) return;
    clearTimeout(timer);
    timer = setTimeout(() => void flush(), DELAY + DELAY_PER_CELL * cellCount(mesh));
  });
  onReplace((old, next) => {
    void flush();
    if (slot.holdsWork(old) && cellCount(old.mesh) > 0 && cellCount(next.mesh) > 0) {
      const text = failure ? "Undo brings your earlier work back." : "Your earlier work is kept under Open.";
      notify(text, { action: { label: "Bring it back", run: () => replaceScene(old) } });
    }
    slot = new Slot(next);
  });

  const leave = () => {
    void flush();
    // A large scene that was only restored is still in the record that sessionStorage names.
    return (isUntouched() && !smallSceneText(first)) || saveInTab(ownScene.peek());
  };
  addEventListener("pagehide", leave);
  document.addEventListener("visibilitychange", () => document.hidden && leave());
  addEventListener("beforeunload", (event) => {
    if (!leave() && slot.holdsWork(ownScene.peek())) event.preventDefault();
  });
}

/** Moves the last edits before a reload from sessionStorage to the database, before they are overwritten. */
export async function recoverLastEdits() {
  const tab = readTab();
  if (!tab?.isUnshelved || !tab.text) return;
  const { mesh } = await readScene(tab.text);
  const { id } = new Slot(ownScene.peek());
  await saveScene(summarise(id, mesh, true), tab.text);
  writeTab({ id, text: tab.text });
}

/** This tab's scene, or in a new tab the latest of any. */
export async function autosaved(): Promise<{ text: string; isOwn: boolean } | undefined> {
  const tab = readTab();
  if (tab?.text) return { text: tab.text, isOwn: true };
  const own = tab && (await savedText(tab.id));
  if (own) return { text: own, isOwn: true };
  const latest = (await summaries()).at(0);
  const text = latest && (await savedText(latest.id));
  return text ? { text, isOwn: false } : undefined;
}
