import { signal } from "@preact/signals";
import { Coordinates } from "../coordinates";
import { commit, draft, isSamePlace, type Planar } from "../draft";
import { previewOf } from "../feedback";
import { preview, sketch } from "../state";
import type { Pointer, ToolBehaviour } from "../tool";

const corners = signal<Planar[]>([]);
const snap = (pointer: Pointer) => draft().snap(pointer, corners.value);

function setCorners(points: Planar[]) {
  corners.value = points;
  sketch.value = { points, lines: [points] };
}

/** A corner that is placed twice is taken back, which a finger has no key for. */
function place(at: Planar) {
  const others = corners.value.filter((corner) => !isSamePlace(corner, at));
  if (others.length < corners.value.length) return setCorners(others);
  if (others.length < 2) return setCorners([...others, at]);
  commit({ draw: { corners: [others[0], others[1], at] } });
  setCorners([]);
}

export const triangle: ToolBehaviour = {
  hint: () =>
    [
      "Place the first corner of a triangle.",
      "Place the second corner.",
      "Place the third corner, or one of the others again to take it back.",
    ][corners.value.length],
  landmark: "vertex",
  usesGrid: true,
  Options: () => <Coordinates action="Place" onSubmit={place} />,

  hover(pointer) {
    const next = snap(pointer);
    const points = [...corners.value, next.at];
    const isWhole = points.length === 3 && !corners.value.some((corner) => isSamePlace(corner, next.at));
    preview.value = {
      snap: next,
      ...(isWhole ? previewOf({ draw: { corners: [points[0], points[1], next.at] } }) : { guides: [points] }),
    };
  },
  press: () => true,
  release: (pointer) => place(snap(pointer).at),
  isPending: () => corners.value.length > 0,
  back: () => setCorners(corners.value.slice(0, -1)),
  reset: () => setCorners([]),
};
