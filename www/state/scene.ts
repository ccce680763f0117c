// The scene as the page holds it: the stored format, with the mesh in typed arrays. Never changed in place.
import type * as rust from "../engine/types";
import { counted, roundNumber } from "../ui/notation";
import type { View } from "./view";

export type Lifting = rust.Lifting;
export const liftings = ["k-1", "k", "k+1"] as const satisfies Lifting[];

/** A lifting with a true minus sign. */
export const liftingLabel = (lifting: Lifting) => lifting.replace("-", "−");

/** The method in a few words, with mathematics between dollar signs. */
export function methodLabel({
  method,
  lifting,
  penalty,
}: Pick<Scene, "method" | "lifting" | "penalty">): string {
  if (method === "sipg") return `SIPG with the penalty $${roundNumber(penalty)}$`;
  return `LDG with lifting $${liftingLabel(lifting)}$${penalty > 0 ? ` and the penalty $${roundNumber(penalty)}$` : ""}`;
}

export const isPenalised = ({ method, penalty }: Pick<Scene, "method" | "penalty">) =>
  method === "sipg" || penalty > 0;

export type Mesh = Readonly<rust.Mesh>;

/** Rust gives a missing formula its default. The page always holds these. */
type AlwaysGiven = "f" | "g" | "diffusion" | "reaction" | "neumannWhere" | "flux";
export type Problem = Readonly<rust.Problem & Required<Pick<rust.Problem, AlwaysGiven>>>;

export interface Scene extends Readonly<rust.Scene> {
  readonly mesh: Mesh;
  readonly problem: Problem;
  readonly view: View;
}

export const emptyMesh: Mesh = { dimension: 2, vertices: new Float64Array(), cells: new Uint32Array() };

export const defaultSettings: Omit<Scene, "mesh" | "view"> = {
  degree: 1,
  lifting: "k+1",
  method: "ldg",
  penalty: 0,
  problem: { f: "1", g: "0", diffusion: "1", reaction: "0", neumannWhere: "0", flux: "0" },
};

export const cellCount = (mesh: Mesh) => mesh.cells.length / (mesh.dimension + 1);

export const mentionsRobin = (problem: object) => JSON.stringify(problem).includes('"robin":');

export const cellsIn = (mesh: Mesh) =>
  mesh.dimension === 2
    ? counted(cellCount(mesh), "triangle")
    : counted(cellCount(mesh), "tetrahedron", "tetrahedra");

export const highestDegree = (mesh: Mesh) => (mesh.dimension === 2 ? 6 : 3);
