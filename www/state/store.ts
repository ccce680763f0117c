// The page's one state, and its history.
import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import { fitBox } from "./box";
import { defaultSettings, emptyMesh, highestDegree, type Mesh, type Scene } from "./scene";
import { defaultView, type View } from "./view";

const MOST_STEPS = 500;
const MOST_BYTES = 256e6;

interface History {
  scene: Scene;
  past: readonly Scene[];
  future: readonly Scene[];
}

const present = signal<Scene>({ ...defaultSettings, mesh: emptyMesh, view: defaultView });
const past = signal<readonly Scene[]>([]);
const future = signal<readonly Scene[]>([]);
/** The scene and its history as they were when the gesture under way began. */
let gesture: History | undefined;
/** Whether a gesture has changed the scene just now. Typing is one long gesture, so a pause ends the motion. */
export const isInMotion = signal(false);
const REST = 300;
let restTimer: ReturnType<typeof setTimeout> | undefined;
/** The same for the user's own scene, while a lesson's scene is shown. */
const setAside = signal<History | undefined>(undefined);

export const scene: ReadonlySignal<Scene> = present;
/** The scene that is autosaved: never a lesson's. */
export const ownScene = computed(() => setAside.value?.scene ?? present.value);
export const isLessonScene = computed(() => setAside.value !== undefined);
export const mesh = computed(() => present.value.mesh);
export const lifting = computed(() => present.value.lifting);
export const view = computed(() => present.value.view);
export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => future.value.length > 0);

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
  batch(() => {
    isInMotion.value = gesture !== undefined;
    clearTimeout(restTimer);
    if (gesture) restTimer = setTimeout(() => (isInMotion.value = false), REST);
    if (past.peek() === (gesture?.past ?? past.peek()))
      past.value = trimmed([...past.peek(), present.peek()]);
    future.value = [];
    present.value = next;
  });
}

const alters = <T extends object>(whole: T, parts: Partial<T>) =>
  (Object.keys(parts) as (keyof T)[]).some((key) => parts[key] !== whole[key]);

/** Changes some of the scene, as one step of the history. */
export function change(parts: Partial<Scene>) {
  if (alters(present.peek(), parts)) commit({ ...present.peek(), ...parts });
}

export function changeView(parts: Partial<View>) {
  if (alters(view.peek(), parts)) change({ view: { ...view.peek(), ...parts } });
}

/** Changes the view without a step in the history, as a camera does. */
export function changeCamera(parts: Partial<View>) {
  present.value = { ...present.peek(), view: { ...view.peek(), ...parts } };
}

/** Sets an edited mesh. The camera holds still, so that nothing slips from under the pointer. */
export function changeMesh(edited: Mesh) {
  const { mesh, degree, view } = present.peek();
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
  gesture ??= { scene: present.peek(), past: past.peek(), future: future.peek() };
}

export function endGesture() {
  gesture = undefined;
  isInMotion.value = false;
}

export function cancelGesture() {
  if (gesture) restore(gesture.past, gesture.scene, gesture.future);
}

function restore(before: readonly Scene[], now: Scene, after: readonly Scene[]) {
  endGesture();
  batch(() => {
    past.value = before;
    present.value = now;
    future.value = after;
  });
}

export function undo() {
  const previous = past.peek().at(-1);
  if (previous) restore(past.peek().slice(0, -1), previous, [present.peek(), ...future.peek()]);
}

export function redo() {
  const [next, ...rest] = future.peek();
  if (next) restore([...past.peek(), present.peek()], next, rest);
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
  for (const listener of replacementListeners) listener(present.peek(), next);
  commit(next);
}

/** Shows a lesson's scene, with a history of its own, until `restoreOwnScene`. */
export function enterLessonScene(lessonScene: Scene) {
  batch(() => {
    setAside.value ??= { scene: present.peek(), past: past.peek(), future: future.peek() };
    startWith(lessonScene);
  });
}

export function restoreOwnScene() {
  const own = setAside.peek();
  if (!own) return;
  batch(() => {
    restore(own.past, own.scene, own.future);
    setAside.value = undefined;
  });
}

/** Sets the scene that the page opens on, with nothing to undo. */
export function startWith(first: Scene) {
  restore([], first, []);
}
