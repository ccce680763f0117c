// What the tools show over the pictures: previews, and the reason when an edit is refused.
import { LabError, messageOf } from "../engine/engine";
import { onPageThread } from "../engine/page-thread";
import type { Mesh } from "../state/scene";
import { notify } from "../ui/notices";
import { draft, type Edit, type Planar, type Refusal } from "./draft";
import { refusal } from "./state";
import type { Snap } from "./tool";

export interface Preview {
  /** Cells that would be added. */
  added?: Mesh;
  /** Cells of the scene's mesh, and what is to become of them. */
  marked?: { cells: ArrayLike<number>; change: "changed" | "deleted" | "moved" };
  /** Faces, by their ends, that would join a boundary or leave it. */
  sides?: { segments: Planar[][]; change: "changed" | "deleted" };
  /** Set when a click would be refused. */
  refusal?: Refusal;
  /** Solid lines, and dashed ones that only guide. */
  lines?: Planar[][];
  guides?: Planar[][];
  points?: Planar[];
  snap?: Snap;
  /** The trail stands in for cells that are too many to mark. */
  brush?: { at: Planar; radius: number; trail: Planar[] };
}

export const previewOf = (edit: Edit) => draft().preview(edit);

let stepsUnderWay = 0;

/** Tells a tool's own changes of the mesh from those of others. */
export const isToolRunning = () => stepsUnderWay > 0;

/** Runs a tool's step, and shows its refusal if it throws one. */
export function attempt<T>(step: () => T): T | undefined {
  stepsUnderWay += 1;
  try {
    return onPageThread(step);
  } catch (error) {
    if (error instanceof LabError && error.kind === "refused")
      refusal.value = { message: error.message, place: error.place };
    else notify(messageOf(error), { kind: "error" });
    return undefined;
  } finally {
    stepsUnderWay -= 1;
  }
}
