// The scenes of the Examples menu. Rust makes their meshes.
import { sharedWorker } from "../engine/engine";
import { defaultSettings, type Problem, type Scene } from "./scene";
import { defaultView, type View } from "./view";

export interface Example {
  title: string;
  hint: string;
  group: string;
  /** The name of the mesh in src/web/examples.rs. */
  mesh: string;
  /** The usual number of squares or cubes a side. */
  size?: number;
  /** Whether the menu's choice of n sets that number. */
  resizable?: boolean;
  lifting?: Scene["lifting"];
  problem?: Partial<Problem>;
  view?: Partial<View>;
}

const derived = (exact: string) => ({ exact, f: "auto", g: "auto", flux: "auto" });
const counterexample = { lifting: "k", view: { show: "counterexample" } } as const;
const seenFrom = (azimuth: number, elevation: number) => ({ options: { solid: { azimuth, elevation } } });
const weakest = { lifting: "k", view: { show: "weakest", from: "k" } } as const;

const paper: Omit<Example, "group">[] = [
  {
    title: "The counterexample",
    hint: "Four triangles, and a function that lifting $k$ cannot see",
    mesh: "criss-cross",
    ...counterexample,
  },
  { title: "Figure 1, left", hint: "A hanging node on a face-regular mesh", mesh: "figure-1-left" },
  { title: "Figure 1, right", hint: "One face is regular for no cell", mesh: "figure-1-right" },
];

const grids: Omit<Example, "group">[] = [
  {
    title: "Criss-cross grid",
    hint: "The kernel survives refinement",
    mesh: "criss-cross",
    ...counterexample,
  },
  { title: "Diagonal grid", hint: "The everyday mesh has a kernel too", mesh: "diagonal", ...weakest },
  {
    title: "One flipped edge",
    hint: "No kernel, yet a constant that falls with $h$",
    mesh: "flipped",
    ...weakest,
  },
  {
    title: "A smooth solution",
    hint: "Poisson's equation, with its error",
    mesh: "diagonal",
    problem: { ...derived("sin(pi x) sin(pi y)"), g: "0" },
  },
  { title: "Stretched grid", hint: "Thin cells, and still nothing to tune", mesh: "stretched" },
];

const beyond: Omit<Example, "group">[] = [
  { title: "L-shape", hint: "Refined at its corner, with hanging nodes", mesh: "refined-l-shape", size: 2 },
  {
    title: "Insulated sides",
    hint: "Neumann faces and a diffusion that jumps",
    mesh: "diagonal",
    size: 8,
    problem: { f: "0", g: "x", neumannWhere: "abs(y - 0.5) > 0.499", diffusion: "1 + 9 (x > 0.5) (y > 0.5)" },
  },
];

const solids: Omit<Example, "group">[] = [
  {
    title: "Cube",
    hint: "Six tetrahedra, and a kernel under lifting $k$",
    mesh: "cube",
    lifting: "k",
    view: { ...weakest.view, ...seenFrom(22, 24) },
  },
  {
    title: "Cube with a refined corner",
    hint: "Hanging nodes in three dimensions",
    mesh: "refined-cube",
    size: 2,
    problem: derived("exp(-6 (x^2 + y^2 + z^2))"),
    view: seenFrom(-122, 16),
  },
  {
    title: "Fichera corner",
    hint: "A cube with one octant taken out",
    mesh: "fichera",
    size: 2,
    view: seenFrom(32, 24),
  },
];

export const examples: readonly Example[] = [
  ...paper.map((example) => ({ ...example, group: "From the paper" })),
  ...grids.map((example) => ({ ...example, group: "Grids", size: 4, resizable: true })),
  ...beyond.map((example) => ({ ...example, group: "Beyond the square" })),
  ...solids.map((example) => ({ ...example, group: "Tetrahedra" })),
];

export async function exampleScene(example: Example, size = example.size ?? 1): Promise<Scene> {
  const { lifting = "k+1", problem, view } = example;
  return {
    ...defaultSettings,
    mesh: await sharedWorker.call("exampleMesh", example.mesh, size),
    lifting,
    problem: { ...defaultSettings.problem, ...problem },
    view: { ...defaultView, ...view },
  };
}

/** The paper's counterexample. */
export const firstScene = () => exampleScene(examples[0]);
