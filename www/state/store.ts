// The scene and its history. Only the functions of this file change them.
import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import { fitBox } from "./box";
import { defaultSettings, emptyMesh, highestDegree, type Mesh, type Scene } from "./scene";
import { defaultView, type View } from "./view";

const MOST_STEPS = 500;
const MOST_BYTES = 256e6;

interface History {
  readonly past: readonly Scene[];
  readonly present: Scene;
  readonly future: readonly Scene[];
}

const history = signal<History>({
  past: [],
  present: { ...defaultSettings, mesh: emptyMesh, view: defaultView },
  future: [],
});
/** The user's own history, while a lesson's scene is shown. */
const ownHistory = signal<History | undefined>(undefined);
/** The history as it was when the gesture under way began. */
let beforeGesture: History | undefined;

/** Milliseconds without a change that end a motion. Typing is one long gesture, with many pauses. */
const PAUSE = 300;
const inMotion = signal(false);
let pauseTimer: ReturnType<typeof setTimeout> | undefined;

/** Whether a gesture has changed the scene just now. */
export const isInMotion: ReadonlySignal<boolean> = inMotion;
export const scene = computed(() => history.value.present);
/** The scene that is autosaved: never a lesson's. */
export const ownScene = computed(() => (ownHistory.value ?? history.value).present);
export const isLessonScene = computed(() => ownHistory.value !== undefined);
export const mesh = computed(() => scene.value.mesh);
export const lifting = computed(() => scene.value.lifting);
export const problem = computed(() => scene.value.problem);
export const view = computed(() => scene.value.view);
export const canUndo = computed(() => history.value.past.length > 0);
export const canRedo = computed(() => history.value.future.length > 0);

/** The latest steps, as many as fit in memory. */
function trimmed(steps: readonly Scene[]): readonly Scene[] {
  let bytes = 0;
  const firstTooOld = steps.findLastIndex(({ mesh }, index) => {
    if (mesh !== steps[index + 1]?.mesh) bytes += mesh.vertices.byteLength + mesh.cells.byteLength;
    return bytes > MOST_BYTES && index < steps.length - 1;
  });
  return steps.slice(firstTooOld + 1).slice(-MOST_STEPS);
}

function commit(next: Scene) {
  const { past, present } = history.peek();
  const isNewStep = !beforeGesture || past === beforeGesture.past;
  clearTimeout(pauseTimer);
  if (beforeGesture) pauseTimer = setTimeout(() => (inMotion.value = false), PAUSE);
  batch(() => {
    inMotion.value = beforeGesture !== undefined;
    history.value = { past: isNewStep ? trimmed([...past, present]) : past, present: next, future: [] };
  });
}

const alters = <T extends object>(whole: T, parts: Partial<T>) =>
  (Object.keys(parts) as (keyof T)[]).some((key) => parts[key] !== whole[key]);

/** Changes some of the scene, as one step of the history. */
export function change(parts: Partial<Scene>) {
  if (alters(scene.peek(), parts)) commit({ ...scene.peek(), ...parts });
}

export function changeView(parts: Partial<View>) {
  if (alters(view.peek(), parts)) change({ view: { ...view.peek(), ...parts } });
}

/** Changes the view without a step in the history, as a camera does. */
export function changeCamera(parts: Partial<View>) {
  history.value = { ...history.peek(), present: { ...scene.peek(), view: { ...view.peek(), ...parts } } };
}

/** Sets an edited mesh. The camera holds still, so that nothing slips from under the pointer. */
export function changeMesh(edited: Mesh) {
  const { mesh, degree, view } = scene.peek();
  if (edited === mesh) return;
  const camera = edited.dimension === 2 && mesh.dimension === 2 ? (view.camera ?? fitBox(mesh)) : null;
  change({
    mesh: edited,
    degree: Math.min(degree, highestDegree(edited)),
    view: camera === view.camera ? view : { ...view, camera },
  });
}

/** All changes until `endGesture` make one step. */
export function beginGesture() {
  beforeGesture ??= history.peek();
}

export function endGesture() {
  beforeGesture = undefined;
  inMotion.value = false;
}

export function cancelGesture() {
  if (beforeGesture) restore(beforeGesture);
}

function restore(restored: History) {
  batch(() => {
    endGesture();
    history.value = restored;
  });
}

export function undo() {
  const { past, present, future } = history.peek();
  const previous = past.at(-1);
  if (previous) restore({ past: past.slice(0, -1), present: previous, future: [present, ...future] });
}

export function redo() {
  const { past, present, future } = history.peek();
  if (future.length > 0) restore({ past: [...past, present], present: future[0], future: future.slice(1) });
}

const replacementListeners = new Set<(old: Scene, next: Scene) => void>();

/** Calls back before another scene takes the place of the present one. */
export function onReplace(listener: (old: Scene, next: Scene) => void) {
  replacementListeners.add(listener);
}

/** Opens an example, a file or a link. Undo brings the old scene back. */
export function replaceScene(next: Scene) {
  restoreOwnScene();
  endGesture();
  for (const listener of replacementListeners) listener(scene.peek(), next);
  commit(next);
}

/** Shows a lesson's scene, with a history of its own, until `restoreOwnScene`. */
export function enterLessonScene(lessonScene: Scene) {
  batch(() => {
    ownHistory.value ??= history.peek();
    startWith(lessonScene);
  });
}

export function restoreOwnScene() {
  const own = ownHistory.peek();
  if (!own) return;
  batch(() => {
    restore(own);
    ownHistory.value = undefined;
  });
}

/** Sets the scene that the page opens on, with nothing to undo. */
export function startWith(first: Scene) {
  restore({ past: [], present: first, future: [] });
}
