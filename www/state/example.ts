// What an example is, and the one that the page starts with.
import type { Problem, Scene } from "./scene";
import type { View } from "./view";

export interface Example {
  title: string;
  hint: string;
  /** The name of the mesh in src/web/examples.rs. */
  mesh: string;
  /** Whether that mesh has named boundaries or regions. */
  hasParts?: boolean;
  /** The usual number of squares or cubes a side. */
  size?: number;
  /** Whether the menu's choice of n sets that number. */
  resizable?: boolean;
  lifting?: Scene["lifting"];
  problem?: Partial<Problem>;
  view?: Partial<View>;
}

export const counterexample: Example = {
  title: "The counterexample",
  hint: "Four triangles, and a function that lifting $k$ cannot see",
  mesh: "criss-cross",
  lifting: "k",
  view: { show: "counterexample" },
};

export const meshExportOf = ({ hasParts }: Example) => (hasParts ? "exampleMeshWithParts" : "exampleMesh");
