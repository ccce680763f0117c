// The scene as the page holds it: the stored format, with the mesh in typed arrays. Never changed in place.
import { counted } from "../ui/notation";
import type { View } from "./view";

export const liftings = ["k-1", "k", "k+1"] as const;
export type Lifting = (typeof liftings)[number];

/** A lifting with a true minus sign. */
export const liftingLabel = (lifting: Lifting) => lifting.replace("-", "−");

export interface Mesh {
  readonly dimension: 2 | 3;
  /** `dimension` coordinates for each vertex. */
  readonly vertices: Float64Array;
  /** `dimension + 1` vertex indices for each cell. */
  readonly cells: Uint32Array;
}

export interface Problem {
  readonly f: string;
  readonly g: string;
  readonly diffusion: string;
  readonly reaction: string;
  readonly neumannWhere: string;
  readonly flux: string;
  readonly exact?: string;
}

export interface Scene {
  readonly mesh: Mesh;
  readonly degree: number;
  readonly lifting: Lifting;
  readonly method: "ldg" | "sipg";
  readonly penalty: number;
  readonly problem: Problem;
  readonly view: View;
}

/** A scene as Rust reads it from a file or a link: checked, but for its view. */
export type ReadScene = Omit<Scene, "view"> & { view?: unknown };

export const emptyMesh: Mesh = { dimension: 2, vertices: new Float64Array(), cells: new Uint32Array() };

export const defaultSettings: Omit<Scene, "mesh" | "view"> = {
  degree: 1,
  lifting: "k+1",
  method: "ldg",
  penalty: 0,
  problem: { f: "1", g: "0", diffusion: "1", reaction: "0", neumannWhere: "0", flux: "0" },
};

export const cellCount = (mesh: Mesh) => mesh.cells.length / (mesh.dimension + 1);

export const cellsIn = (mesh: Mesh) =>
  mesh.dimension === 2
    ? counted(cellCount(mesh), "triangle")
    : counted(cellCount(mesh), "tetrahedron", "tetrahedra");

export const highestDegree = (mesh: Mesh) => (mesh.dimension === 2 ? 6 : 3);
