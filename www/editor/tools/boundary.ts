import type { PickedFaces } from "../../engine/types";
import { draft } from "../draft";
import { select, selected } from "../parts/edits";
import { BoundaryOptions } from "../parts/options";
import { adjusted, clickFaces, newBoundary, toggleFaces } from "../parts/picking";
import { picksOneFace, preview } from "../state";
import type { Pointer, ToolBehaviour } from "../tool";

/** A press that moves fewer pixels than this is a click. */
const SLOP = 8;

/** The press under way. Once it is a drag, it has the faces from its start to the pointer. */
let stroke: { pressed: Pointer; face: number; path?: PickedFaces } | undefined;

const clickedAt = (face: number) => (picksOneFace.peek() ? draft().path(face, face) : draft().run(face));

function show(picked: PickedFaces | undefined, adjustedName: string | undefined) {
  const isRemoved = adjustedName !== undefined && picked?.names.includes(adjustedName);
  preview.value = {
    sides: picked && { segments: picked.segments, change: isRemoved ? "deleted" : "changed" },
  };
}

/** A drag adjusts the selected boundary if it starts on it, or with Shift. Elsewhere it makes a new one. */
function adjustedByDrag({ pressed, face }: NonNullable<typeof stroke>) {
  const name = selected("boundaries");
  return name && draft().path(face, face).names.includes(name) ? name : adjusted("boundaries", pressed);
}

export const boundary: ToolBehaviour = {
  hint: () =>
    selected("boundaries")
      ? "Drag from it to extend or trim it. Shift+click adds or removes a side."
      : "Click a side, a hole or an inner line, or drag along one.",
  landmark: "side",
  namesParts: true,
  Options: BoundaryOptions,

  hover(pointer) {
    const face = draft().faceAt(pointer);
    show(face === undefined ? undefined : clickedAt(face), adjusted("boundaries", pointer));
  },

  press(pointer) {
    const face = draft().faceAt(pointer);
    stroke = face === undefined ? undefined : { pressed: pointer, face };
    if (!stroke && !pointer.withShift) select(undefined);
    return stroke !== undefined;
  },

  drag(pointer) {
    if (!stroke) return;
    const { pressed, face } = stroke;
    const moved = Math.hypot(pointer.at[0] - pressed.at[0], pointer.at[1] - pressed.at[1]);
    if (!stroke.path && moved < SLOP * pointer.pixel) return;
    stroke.path = draft().path(face, draft().faceAt(pointer, face) ?? face);
    show(stroke.path, adjustedByDrag(stroke));
  },

  release() {
    if (!stroke) return;
    const name = adjustedByDrag(stroke);
    if (!stroke.path) clickFaces(clickedAt(stroke.face), stroke.pressed);
    else if (name) toggleFaces(name, stroke.path);
    else newBoundary(stroke.path, stroke.pressed);
  },
};
