// Points of cells: which one the pointer is on, and what is there.
import { signal } from "@preact/signals";
import type { Spot } from "../../engine/types";
import type { Point } from "../../state/box";
import type { Mesh } from "../../state/scene";
import type { Drawing } from "../drawing";
import type { Camera } from "./camera";
import { geometryWorker, type Placement } from "./model";

/** The spot that is probed, in every picture of its mesh, and the picture that it was chosen in. */
export const probedSpot = signal<{ spot: Spot; mesh: Mesh; source: unknown } | undefined>(undefined);

export const hit = (drawing: Drawing, placement: Placement, camera: Camera, at: Point) =>
  geometryWorker.call("solidHit", geometryWorker.idsOf(drawing), placement, camera.ray(at));

export const read = (drawing: Drawing, placement: Placement, spot: Spot) =>
  geometryWorker.call("solidReading", geometryWorker.idsOf(drawing), placement, spot);
