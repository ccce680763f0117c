// Closed loops, which are then filled with cells, cut out of the mesh, or made a region of it.
import { computed, signal } from "@preact/signals";
import { Circle, Square } from "lucide";
import { LabError } from "../../engine/engine";
import type { Shape } from "../../engine/types";
import { Slider } from "../../inputs/slider";
import { cellCount } from "../../state/scene";
import { mesh } from "../../state/store";
import { Segmented } from "../../ui/controls";
import { Icon } from "../../ui/icon";
import { counted } from "../../ui/notation";
import { choose } from "../active-tool";
import { Coordinates } from "../coordinates";
import { adoptEdit, commit, draft, type Edit, isSamePlace, type Planar } from "../draft";
import { attempt, previewOf } from "../feedback";
import { roundUp } from "../grid";
import { polygonIcon } from "../icons";
import { changePart, freshName } from "../parts/edits";
import { defaultMaterial } from "../parts/picking";
import { preview, refusal, sketch } from "../state";
import type { Pointer, ToolBehaviour } from "../tool";
import { toolCode } from "../tool-code";
import { regionTool } from ".";

interface Loop {
  corners: Planar[];
  /** What is left of it when its last click is taken back. */
  unclosed: Planar[];
  shape: Shape | "free";
}

const SHAPES = [
  { value: "free", name: "Free outline", icon: polygonIcon },
  { value: "rectangle", name: "Rectangle", icon: Square },
  { value: "circle", name: "Circle", icon: Circle },
] as const;

const HINTS = {
  free: ["Place the first point of an outline.", "Place the next point."],
  rectangle: ["Drag from a corner of a rectangle to the opposite one.", "Place the opposite corner."],
  circle: ["Drag from the centre of a circle to its rim.", "Place a point of the circle."],
};

const shape = signal<Loop["shape"]>("free");
const loops = signal<Loop[]>([]);
const open = signal<Planar[]>([]);
/** The place on the slider: each step makes cells smaller by about 1.4. */
const fineness = signal(5);
const filling = signal<Partial<ReturnType<typeof previewOf>>>({});
/** Whether the press under way placed the first point of a circle or a rectangle. */
let hasJustStarted = false;
let drawnOn = mesh.peek();

const corners = computed(() => loops.value.map((loop) => loop.corners));
/** Loops that could be filled, were the mesh not in the way. */
const liesOnMesh = computed(() => Boolean(filling.value.added && filling.value.refusal));

const size = computed(() => {
  const extent = (axis: number) => {
    const values = corners.value.flat().map((point) => point[axis]);
    return Math.max(...values) - Math.min(...values);
  };
  return roundUp(Math.max(extent(0), extent(1)) / 1.47 ** fineness.value, [1, 1.5, 2, 3, 5, 7]);
});
const fillEdit = () => ({ fill: { loops: corners.value, size: size.value } });
const snap = (pointer: Pointer) => draft().snap(pointer, [...corners.value.flat(), ...open.value]);
const closed = (points: Planar[]) => [...points, ...points.slice(0, 1)];
const spanned = (kind: Shape, to: Planar) => toolCode.peek()!.wasm.shapeCorners(kind, [open.value[0], to]);

function setOpen(points: Planar[]) {
  open.value = points;
  drawnOn = mesh.peek();
  sketch.value = {
    ...(!liesOnMesh.value && filling.value),
    points,
    lines: [...corners.value.map(closed), points],
  };
}

function setLoops(next: Loop[], points: Planar[]) {
  loops.value = next;
  filling.value = next.length > 0 ? previewOf(fillEdit()) : {};
  refusal.value = liesOnMesh.value ? undefined : filling.value.refusal;
  setOpen(points);
}

function close(points = open.value) {
  if (points.length < 3)
    throw new LabError(
      shape.value === "free" ? "A loop needs at least three points." : "That shape has no area.",
    );
  setLoops([...loops.value, { corners: points, unclosed: open.value, shape: shape.value }], []);
}

function place(at: Planar) {
  if (shape.value !== "free" && open.value.length > 0) close(spanned(shape.value, at));
  else if (isSamePlace(at, open.value[0]) || isSamePlace(at, open.value.at(-1))) close();
  else setOpen([...open.value, at]);
}

/** The loops stay until the edit is made, since a worker may yet refuse it. */
function finishWith(edit: Edit) {
  commit(edit, (edited) => {
    setLoops([], []);
    adoptEdit(edited);
  });
}

const fill = () => finishWith(fillEdit());
const cutHole = () => finishWith({ hole: { loops: corners.value } });

function makeRegion() {
  changePart({
    kind: "regions",
    name: freshName("regions", "region"),
    firstEntry: defaultMaterial(),
    takesFocus: !matchMedia("(pointer: coarse)").matches,
    edit: (naming) => ({ inset: { loops: corners.value, naming } }),
    onDone() {
      setLoops([], []);
      choose(regionTool);
    },
  });
}

function Actions() {
  if (liesOnMesh.value) {
    return (
      <>
        <button class="button primary" onClick={() => attempt(cutHole)}>
          Cut a hole
        </button>
        <button class="button" onClick={() => attempt(makeRegion)}>
          Make a region
        </button>
      </>
    );
  }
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

function Options() {
  const options = SHAPES.map(({ icon, ...option }) => ({ ...option, label: <Icon of={icon} /> }));
  const change = (next: Loop["shape"]) => {
    shape.value = next;
    setOpen(open.value.slice(0, 1));
  };
  const isClosed = loops.value.length > 0 && open.value.length === 0;
  return (
    <>
      <Segmented
        label="Shape"
        class="shapes"
        hideLabel
        options={options}
        value={shape.value}
        onChange={change}
      />
      {isClosed ? <Actions /> : <Coordinates action="Place" onSubmit={place} />}
    </>
  );
}

export const outline: ToolBehaviour = {
  hint() {
    if (open.value.length >= 3) return "Go on, or close the loop at its first point.";
    if (open.value.length > 0 || loops.value.length === 0)
      return HINTS[shape.value][Math.min(open.value.length, 1)];
    return liesOnMesh.value ? "The loop lies on the mesh." : "Choose a size and fill, or draw a hole first.";
  },
  landmark: "vertex",
  usesGrid: true,
  Options,

  hover(pointer) {
    const [next, start] = [snap(pointer), open.value.slice(-1)];
    const kind = start.length > 0 ? shape.value : "free";
    const guide = kind === "free" ? [...start, next.at] : closed(spanned(kind, next.at));
    preview.value = { snap: next, guides: [guide] };
  },
  press(pointer) {
    hasJustStarted = shape.value !== "free" && open.value.length === 0;
    if (hasJustStarted) place(snap(pointer).at);
    return true;
  },
  release(pointer) {
    const { at } = snap(pointer);
    if (!hasJustStarted || !isSamePlace(at, open.value[0])) place(at);
  },
  cancel: () => void (hasJustStarted && setOpen([])),
  isPending: () => loops.value.length + open.value.length > 0,
  back() {
    const last = loops.value.at(-1);
    if (open.value.length > 0 || !last) return setOpen(open.value.slice(0, -1));
    shape.value = last.shape;
    setLoops(loops.value.slice(0, -1), last.unclosed);
  },
  finish() {
    if (open.value.length > 0) close();
    else if (liesOnMesh.value) cutHole();
    else fill();
  },
  keep() {
    const [kind, closedLoops, points] = [shape.value, loops.value, open.value];
    function restore() {
      shape.value = kind;
      setLoops(closedLoops, points);
    }
    return { mesh: drawnOn, lines: [...corners.value.map(closed), points], restore };
  },
  reset: () => setLoops([], []),
};
