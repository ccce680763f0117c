import { computed, signal } from "@preact/signals";
import { LabError } from "../../engine/engine";
import { Slider } from "../../inputs/slider";
import { cellCount } from "../../state/scene";
import { counted } from "../../ui/notation";
import { Coordinates } from "../coordinates";
import { commit, draft, isSamePlace, type Planar } from "../draft";
import { attempt, previewOf } from "../feedback";
import { roundUp } from "../grid";
import { preview, refusal, sketch } from "../state";
import type { Pointer, ToolBehaviour } from "../tool";

const loops = signal<Planar[][]>([]);
const open = signal<Planar[]>([]);
/** The place on the slider: each step makes cells smaller by about 1.4. */
const fineness = signal(5);
const filling = signal<Partial<ReturnType<typeof previewOf>>>({});

const size = computed(() => {
  const extent = (axis: number) => {
    const values = loops.value.flat().map((point) => point[axis]);
    return Math.max(...values) - Math.min(...values);
  };
  return roundUp(Math.max(extent(0), extent(1)) / 1.47 ** fineness.value, [1, 1.5, 2, 3, 5, 7]);
});
const edit = () => ({ fill: { loops: loops.value, size: size.value } });
const snap = (pointer: Pointer) => draft().snap(pointer, [...loops.value.flat(), ...open.value]);

function setOpen(points: Planar[]) {
  open.value = points;
  sketch.value = {
    ...filling.value,
    points,
    lines: [...loops.value.map((loop) => [...loop, loop[0]]), points],
  };
}

function setLoops(closed: Planar[][], points: Planar[]) {
  loops.value = closed;
  filling.value = closed.length > 0 ? previewOf(edit()) : {};
  refusal.value = filling.value.refusal;
  setOpen(points);
}

function close() {
  if (open.value.length < 3) throw new LabError("A loop needs at least three points.");
  setLoops([...loops.value, open.value], []);
}

function place(at: Planar) {
  if (isSamePlace(at, open.value[0]) || isSamePlace(at, open.value.at(-1))) close();
  else setOpen([...open.value, at]);
}

function fill() {
  if (open.value.length > 0) close();
  commit(edit());
  setLoops([], []);
}

function Options() {
  if (loops.value.length === 0 || open.value.length > 0)
    return <Coordinates action="Place" onSubmit={place} />;
  const { added, refusal } = filling.value;
  const resize = (value: number) => {
    fineness.value = value;
    setLoops(loops.value, []);
  };
  return (
    <>
      <Slider
        label="Size"
        min={-10}
        max={0}
        step={1}
        value={-fineness.value}
        text={String(size.value)}
        onInput={(value) => resize(-value)}
      />
      <button class="button primary" disabled={Boolean(refusal)} onClick={() => attempt(fill)}>
        Fill{added && ` with ${counted(cellCount(added), "cell")}`}
      </button>
    </>
  );
}

export const outline: ToolBehaviour = {
  hint() {
    if (open.value.length >= 3) return "Go on, or close the loop at its first point.";
    if (open.value.length > 0) return "Place the next point.";
    return loops.value.length > 0
      ? "Choose a size and fill, or draw a hole first."
      : "Place the first point of an outline.";
  },
  landmark: "vertex",
  usesGrid: true,
  Options,

  hover(pointer) {
    const next = snap(pointer);
    preview.value = { snap: next, guides: [[...open.value.slice(-1), next.at]] };
  },
  press: () => true,
  release: (pointer) => place(snap(pointer).at),
  isPending: () => loops.value.length + open.value.length > 0,
  back() {
    if (open.value.length > 0) setOpen(open.value.slice(0, -1));
    else setLoops(loops.value.slice(0, -1), loops.value.at(-1) ?? []);
  },
  finish: () => (open.value.length > 0 ? close() : fill()),
  reset: () => setLoops([], []),
};
