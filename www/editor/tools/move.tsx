import { computed, signal } from "@preact/signals";
import { crashCount } from "../../engine/page-thread";
import type { Drag, Step } from "../../engine/types";
import type { Mesh } from "../../state/scene";
import { beginGesture, cancelGesture, changeMesh, endGesture } from "../../state/store";
import { useThrottled } from "../../state/use-throttled";
import { Coordinates } from "../coordinates";
import { draft, isSamePlace, placeOf, type Planar } from "../draft";
import { freezeLayout } from "../freeze-layout";
import { preview, refusal, sketch } from "../state";
import type { Pointer, ToolBehaviour } from "../tool";

/** A press that moves fewer pixels than this only selects. */
const SLOP = 3;

interface VertexDrag {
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
let dragged: VertexDrag | undefined;

function select(at: Planar | undefined) {
  selected.value = at;
  sketch.value = { points: at && [at] };
}

function startDrag(vertex: number, pressed: Planar): VertexDrag {
  const [drag, origin] = [draft().drag(vertex), placeOf(vertex)];
  slides.value = drag.slide() !== undefined;
  select(origin);
  return { drag, pressed, origin };
}

function show(held: VertexDrag, { snap, obstacle }: Step) {
  if (!isSamePlace(snap.at, selected.value)) {
    held.mesh = held.mesh ? { ...held.mesh, vertices: held.drag.vertices() } : held.drag.mesh();
    changeMesh(held.mesh);
  }
  select(snap.at);
  refusal.value = obstacle;
}

function endDrag() {
  dragged?.drag.free();
  dragged?.freeLayout?.();
  dragged = undefined;
}

// The drag goes with the instance that crashed, and cannot even be freed. Its vertex stays where it last was.
crashCount.subscribe(() => {
  dragged?.freeLayout?.();
  dragged = undefined;
});

function moveSelected([x, y]: Planar) {
  const at = selected.value!;
  const vertex = draft().vertexAt({ at, reach: 0, snapRadius: 0, gridStep: 1, gridRadius: 0 });
  if (vertex === undefined) return select(undefined);
  const held = startDrag(vertex, at);
  show(held, held.drag.goTo(x, y));
  held.drag.free();
}

export const move: ToolBehaviour = {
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
      at={useThrottled(selected.value)}
      action="Move"
      disabled={!selected.value}
      onSubmit={moveSelected}
    />
  ),

  hover(pointer) {
    const vertex = draft().vertexAt(pointer);
    preview.value = vertex === undefined ? {} : { snap: { at: placeOf(vertex), to: "vertex" } };
  },

  press(pointer) {
    const vertex = draft().vertexAt(pointer);
    if (vertex === undefined) {
      select(undefined);
      return false;
    }
    dragged = {
      ...startDrag(vertex, pointer.byKeyboard ? placeOf(vertex) : pointer.at),
      freeLayout: freezeLayout(),
    };
    beginGesture();
    return true;
  },

  drag(pointer: Pointer) {
    if (!dragged) return;
    const { drag, pressed, origin } = dragged;
    const shift = pointer.at.map((value, axis) => value - pressed[axis]);
    if (!dragged.mesh && !pointer.byKeyboard && Math.hypot(...shift) < SLOP * pointer.pixel) return;
    // The grid snaps only weakly, so that the solution is seen to change smoothly.
    const gridRadius = Math.min(pointer.gridRadius, pointer.reach / 3);
    const step = drag.follow({
      ...pointer,
      gridRadius,
      at: [origin[0] + shift[0], origin[1] + shift[1]],
    });
    show(dragged, step);
    const slide = drag.slide();
    preview.value = {
      snap: step.snap,
      guides: slide ? [slide] : [],
      marked: { cells: drag.movingCells(), change: "moved" },
    };
  },

  release() {
    if (dragged?.mesh && isSamePlace(dragged.origin, selected.value)) cancelGesture();
    endGesture();
    endDrag();
  },

  cancel() {
    const origin = dragged?.origin;
    endDrag();
    cancelGesture();
    select(origin);
  },

  reset: () => select(undefined),
};
