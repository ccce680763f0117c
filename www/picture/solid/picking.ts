// Points of cells: which one the pointer is on, and what is there.
import { signal } from "@preact/signals";
import type { Point } from "../../state/box";
import type { Mesh } from "../../state/scene";
import type { Drawing } from "../drawing";
import type { Probe } from "../painter";
import type { Camera } from "./camera";
import { geometryWorker, type Placement } from "./model";
import type { Vector } from "./settings";

/** Rust's `Spot`. Without weights, the middle of the face or the cell. */
export interface Spot {
  cell: number;
  face?: number | null;
  weights?: number[];
}

/** Rust's `Reading`. */
export interface Reading {
  probe: Probe;
  place: Vector;
  outline: Vector[][];
}

/** The spot that is probed, in every picture of its mesh, and the picture that it was chosen in. */
export const probedSpot = signal<{ spot: Spot; mesh: Mesh; source: unknown } | undefined>(undefined);

export const hit = (drawing: Drawing, placement: Placement, camera: Camera, at: Point) =>
  geometryWorker.call<Spot | null>("solidHit", ...geometryWorker.idsOf(drawing), placement, camera.ray(at));

export const read = (drawing: Drawing, placement: Placement, spot: Spot) =>
  geometryWorker.call<Reading>("solidReading", ...geometryWorker.idsOf(drawing), placement, spot);
