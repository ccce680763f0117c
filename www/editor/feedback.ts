// What the tools show over the pictures: previews, and the reason when an edit is refused.
import { messageOf } from "../engine/engine";
import type { Mesh } from "../state/scene";
import { draft, type Edit, type Planar, type Refusal } from "./draft";
import { refusal } from "./state";
import type { Snap } from "./tool";

export interface Preview {
  /** Cells that would be added. */
  added?: Mesh;
  /** Cells of the scene's mesh, and what is to become of them. */
  marked?: { cells: ArrayLike<number>; change: "changed" | "deleted" | "moved" };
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

export const previewOf = (edit: Edit) => draft().preview(edit) as Pick<Preview, "added" | "refusal">;

let stepsUnderWay = 0;

/** Tells a tool's own changes of the mesh from those of others. */
export const isToolRunning = () => stepsUnderWay > 0;

/** Runs a tool's step, and shows its refusal if it throws one. */
export function attempt<T>(step: () => T): T | undefined {
  stepsUnderWay += 1;
  try {
    return step();
  } catch (error) {
    refusal.value = { message: messageOf(error), place: (error as Refusal).place };
    return undefined;
  } finally {
    stepsUnderWay -= 1;
  }
}
