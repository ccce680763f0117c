// Keeps the scene as it changes. Each page load and each opened scene writes to a place of its own on the
// shelf, so neither another tab nor an example can overwrite a drawing.
import { saveLater } from "../files/triggers";
import { cellCount, type Scene } from "../state/scene";
import { isInMotion, onReplace, ownScene, replaceScene } from "../state/store";
import { notify } from "../ui/notices";
import { readScene, sceneText, smallSceneText } from "./scene-text";
import { discardOldVisits, keep, keptText, summaries } from "./shelf";
import { summarise } from "./summary";
import { recallTab, rememberTab } from "./tab";

/** Milliseconds from a change to its saving, and more for each cell. */
const DELAY = 250;
const DELAY_PER_CELL = 0.02;

/** A place on the shelf, and what has become of the scene that was opened into it. */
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
let trouble: { isWork: boolean; dismiss: () => void } | undefined;

function warn(error: unknown, isWork: boolean) {
  if (trouble && (trouble.isWork || !isWork)) return;
  trouble?.dismiss();
  const state = error instanceof Error && error.name === "QuotaExceededError" ? "full" : "blocked";
  const dismiss = notify(`This browser's storage is ${state}, so your work is not saved automatically.`, {
    kind: isWork ? "warning" : "news",
    action: { label: "Save as a file", run: () => saveLater("scene") },
  });
  trouble = { isWork, dismiss };
}

/** Tells whether a reload would now restore the scene. */
function remember(present: Scene): boolean {
  const isSaved = slot.saved === present;
  const isUnshelved = !isSaved && slot.holdsWork(present);
  return rememberTab({ id: slot.id, text: smallSceneText(present), isUnshelved }) || isSaved;
}

async function write(into: Slot, present: Scene) {
  if (into.saved === present) return;
  const isWork = into.holdsWork(present);
  try {
    await keep(summarise(into.id, present.mesh, isWork), await sceneText(present));
    if (!into.saved) await discardOldVisits();
    into.saved = present;
    trouble?.dismiss();
    trouble = undefined;
  } catch (error) {
    warn(error, isWork);
  }
  if (into === slot) remember(ownScene.peek());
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
    // A drag is saved when it rests.
    if (timer !== undefined && !isInMotion.peek()) return;
    clearTimeout(timer);
    timer = setTimeout(() => void flush(), DELAY + DELAY_PER_CELL * cellCount(mesh));
  });
  onReplace((old, next) => {
    void flush();
    if (slot.holdsWork(old) && cellCount(old.mesh) > 0 && cellCount(next.mesh) > 0) {
      const text = trouble ? "Undo brings your earlier work back." : "Your earlier work is kept under Open.";
      notify(text, { action: { label: "Bring it back", run: () => replaceScene(old) } });
    }
    slot = new Slot(next);
  });

  const leave = () => {
    void flush();
    // A large scene that was only restored is still where the tab's memory says.
    return (isUntouched() && !smallSceneText(first)) || remember(ownScene.peek());
  };
  addEventListener("pagehide", leave);
  document.addEventListener("visibilitychange", () => document.hidden && leave());
  addEventListener("beforeunload", (event) => {
    if (!leave() && slot.holdsWork(ownScene.peek())) event.preventDefault();
  });
}

/** Shelves the edits of the last moment before a reload, before anything else can take the tab's memory. */
export async function rescueLastEdits() {
  const tab = recallTab();
  if (!tab?.isUnshelved || !tab.text) return;
  const { mesh } = await readScene(tab.text);
  const { id } = new Slot(ownScene.peek());
  await keep(summarise(id, mesh, true), tab.text);
  rememberTab({ id, text: tab.text });
}

/** This tab's scene, or in a new tab the latest of any. */
export async function autosaved(): Promise<{ text: string; isOwn: boolean } | undefined> {
  const tab = recallTab();
  if (tab?.text) return { text: tab.text, isOwn: true };
  const own = tab && (await keptText(tab.id));
  if (own) return { text: own, isOwn: true };
  const latest = (await summaries()).at(0);
  const text = latest && (await keptText(latest.id));
  return text ? { text, isOwn: false } : undefined;
}
