// Points of cells: which one the pointer is on, and what is there.
import { signal } from "@preact/signals";
import type { Drawing } from "../picture/drawing";
import type { Point } from "../picture/frame";
import type { Probe } from "../picture/painter";
import type { Mesh } from "../state/scene";
import type { Camera } from "./camera";
import { sculptor, type Staging } from "./model";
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
export const probed = signal<{ spot: Spot; mesh: Mesh; source: unknown } | undefined>(undefined);

export const hit = (drawing: Drawing, staging: Staging, camera: Camera, at: Point) =>
  sculptor.call<Spot | null>("solidHit", ...sculptor.held(drawing), staging, camera.ray(at));

export const read = (drawing: Drawing, staging: Staging, spot: Spot) =>
  sculptor.call<Reading>("solidReading", ...sculptor.held(drawing), staging, spot);
