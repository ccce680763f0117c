import { signal } from "@preact/signals";
import { mesh } from "../../state/store";
import { commit, cornersOf, draft, placeOf } from "../draft";
import { previewOf } from "../feedback";
import { preview, sketch } from "../state";
import type { Pointer, ToolBehaviour } from "../tool";

/** The vertex that the cut starts from. Without one, it starts opposite the side that is pointed at. */
const start = signal<number | undefined>(undefined);
let hasJustStarted = false;

const cutAt = (pointer: Pointer) => draft().cutAt(pointer, start.value);

function startFrom(vertex: number | undefined) {
  start.value = vertex;
  sketch.value = { points: vertex === undefined ? [] : [placeOf(vertex)] };
}

export const cut: ToolBehaviour = {
  hint: () =>
    start.value === undefined
      ? "Go from a vertex to the opposite side, or just pick a point on that side."
      : "Now pick a point on the opposite side.",
  landmark: "vertex",
  usesGrid: true,
  showsVertices: true,

  hover(pointer) {
    const vertex = draft().vertexAt(pointer);
    if (vertex !== undefined && vertex === (start.value ?? vertex)) {
      preview.value = { snap: { at: placeOf(vertex), to: "vertex" } };
      return;
    }
    const { edit, snap } = cutAt(pointer) ?? {};
    preview.value =
      snap && typeof edit === "object" && "cut" in edit
        ? { ...previewOf(edit), snap, lines: [[cornersOf(mesh.value, edit.cut)[0], snap.at]] }
        : {};
  },

  press(pointer) {
    hasJustStarted = start.value === undefined;
    if (hasJustStarted) startFrom(draft().vertexAt(pointer));
    return cutAt(pointer) !== undefined;
  },

  release(pointer) {
    if (start.value !== undefined && draft().vertexAt(pointer) === start.value) {
      return hasJustStarted ? undefined : startFrom(undefined);
    }
    const edit = cutAt(pointer)?.edit;
    startFrom(undefined);
    if (edit) commit(edit);
  },

  cancel: () => startFrom(undefined),
  isPending: () => start.value !== undefined,
  back: () => startFrom(undefined),
  reset: () => startFrom(undefined),
};
