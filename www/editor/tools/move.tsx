import { computed, signal } from "@preact/signals";
import type { Drag } from "../../../pkg/ldg_lab";
import type { Mesh } from "../../state/scene";
import { beginGesture, cancelGesture, changeMesh, endGesture } from "../../state/store";
import { useCalm } from "../../ui/use-calm";
import { Coordinates } from "../coordinates";
import { draft, isSamePlace, placeOf, type Planar, type Refusal } from "../draft";
import { preview, refusal, sketch } from "../feedback";
import { holdLayout } from "../steady";
import type { Aim, Snap, Working } from "../tool";

/** A press that moves fewer pixels than this only selects. */
const SLOP = 3;

interface Step {
  snap: Snap;
  obstacle: Refusal | null;
}

interface Grip {
  drag: Drag;
  /** Where the pointer went down, and where the vertex was. */
  pressed: Planar;
  origin: Planar;
  freeLayout?: () => void;
  /** The mesh as last shown. */
  mesh?: Mesh;
}

/** By place, since a vertex's number changes when two are joined. */
const selected = signal<Planar | undefined>(undefined);
const slides = signal(false);
const isSliding = computed(() => selected.value !== undefined && slides.value);
let grip: Grip | undefined;

function select(at: Planar | undefined) {
  selected.value = at;
  sketch.value = { points: at && [at] };
}

function take(vertex: number, pressed: Planar): Grip {
  const [drag, origin] = [draft().drag(vertex), placeOf(vertex)];
  slides.value = drag.rail() !== null;
  select(origin);
  return { drag, pressed, origin };
}

function show(held: Grip, { snap, obstacle }: Step) {
  if (!isSamePlace(snap.at, selected.value)) {
    held.mesh = held.mesh ? { ...held.mesh, vertices: held.drag.vertices() } : (held.drag.mesh() as Mesh);
    changeMesh(held.mesh);
  }
  select(snap.at);
  refusal.value = obstacle ?? undefined;
}

function letGo() {
  grip?.drag.free();
  grip?.freeLayout?.();
  grip = undefined;
}

function moveSelected([x, y]: Planar) {
  const at = selected.value!;
  const vertex = draft().vertexAt({ at, reach: 0, pull: 0, gridStep: 1, gridPull: 0 });
  if (vertex === undefined) return select(undefined);
  const held = take(vertex, at);
  show(held, held.drag.goTo(x, y) as Step);
  held.drag.free();
}

export const move: Working = {
  hint: () =>
    isSliding.value
      ? "A hanging node slides along its side."
      : "Drag a vertex, or select one to type its coordinates.",
  landmark: "vertex",
  usesGrid: true,
  showsVertices: true,
  isHeld: true,
  Options: () => (
    <Coordinates
      at={useCalm(selected.value)}
      action="Move"
      disabled={!selected.value}
      onSubmit={moveSelected}
    />
  ),

  hover(aim) {
    const vertex = draft().vertexAt(aim);
    preview.value = vertex === undefined ? {} : { snap: { at: placeOf(vertex), to: "vertex" } };
  },

  press(aim) {
    const vertex = draft().vertexAt(aim);
    if (vertex === undefined) {
      select(undefined);
      return false;
    }
    grip = { ...take(vertex, aim.byKeyboard ? placeOf(vertex) : aim.at), freeLayout: holdLayout() };
    beginGesture();
    return true;
  },

  drag(aim: Aim) {
    if (!grip) return;
    const { drag, pressed, origin } = grip;
    const shift = aim.at.map((value, axis) => value - pressed[axis]);
    if (!grip.mesh && !aim.byKeyboard && Math.hypot(...shift) < SLOP * aim.pixel) return;
    // The grid only tugs, so that the solution is seen to change smoothly.
    const gridPull = Math.min(aim.gridPull, aim.reach / 3);
    const step = drag.follow({
      ...aim,
      gridPull,
      at: origin.map((value, axis) => value + shift[axis]),
    }) as Step;
    show(grip, step);
    const rail = drag.rail() as Planar[] | null;
    preview.value = {
      snap: step.snap,
      guides: rail ? [rail] : [],
      marked: { cells: drag.movingCells(), fate: "moved" },
    };
  },

  release() {
    if (grip?.mesh && isSamePlace(grip.origin, selected.value)) cancelGesture();
    endGesture();
    letGo();
  },

  cancel() {
    const origin = grip?.origin;
    letGo();
    cancelGesture();
    select(origin);
  },

  reset: () => select(undefined),
};
