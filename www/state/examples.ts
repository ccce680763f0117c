// The scenes of the Examples menu, which load when it is opened.
import { counterexample, type Example } from "./example";

const derived = (exact: string) => ({ exact, f: "auto", g: "auto", flux: "auto" });
const seenFrom = (azimuth: number, elevation: number) => ({ options: { solid: { azimuth, elevation } } });
const weakest = { lifting: "k", view: { show: "weakest", from: "k" } } as const;

const paper: Example[] = [
  counterexample,
  { title: "Figure 1, left", hint: "A hanging node on a face-regular mesh", mesh: "figure-1-left" },
  { title: "Figure 1, right", hint: "One face is regular for no cell", mesh: "figure-1-right" },
];

const grids: Example[] = [
  { ...counterexample, title: "Criss-cross grid", hint: "The kernel survives refinement" },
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

const beyond: Example[] = [
  { title: "L-shape", hint: "Refined at its corner, with hanging nodes", mesh: "refined-l-shape", size: 2 },
  {
    title: "Insulated sides",
    hint: "Neumann faces and a diffusion that jumps",
    mesh: "diagonal",
    size: 8,
    problem: { f: "0", g: "x", neumannWhere: "abs(y - 0.5) > 0.499", diffusion: "1 + 9 (x > 0.5) (y > 0.5)" },
  },
];

const insulated = { f: "0", neumannWhere: "1" };
const contours = { contours: true, meshLines: false };
const sliderRange = (name: string, min: number, max: number) => ({
  options: { parameters: { [name]: { min, max } } },
});

const withParts: Example[] = [
  {
    title: "Cooled plate",
    hint: "A hot pipe in copper and steel, with air on one side",
    mesh: "plate",
    size: 4,
    problem: {
      ...insulated,
      parameters: { h: 100 },
      boundaries: { pipe: { g: "100" }, air: { robin: "h", flux: "20 h" } },
      regions: { copper: { diffusion: "400" }, steel: { diffusion: "50" } },
    },
    view: { ...contours, ...sliderRange("h", 0, 500) },
  },
  {
    title: "Capacitor",
    hint: "Two thin plates, and a dielectric half pushed in",
    mesh: "capacitor",
    size: 2,
    problem: {
      ...insulated,
      parameters: { ε: 4 },
      boundaries: { anode: { g: "1" }, cathode: { g: "-1" } },
      regions: { dielectric: { diffusion: "ε" } },
    },
    view: { ...contours, ...sliderRange("ε", 1, 10) },
  },
  {
    title: "Crack",
    hint: "Heat flows round a slit, and the solution truly jumps",
    mesh: "crack",
    size: 2,
    problem: { ...insulated, boundaries: { hot: { g: "1" }, cold: { g: "0" }, crack: { flux: "0" } } },
    view: contours,
  },
];

const solids: Example[] = [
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

export const examples: readonly (Example & { group: string })[] = [
  ...paper.map((example) => ({ ...example, group: "From the paper" })),
  ...grids.map((example) => ({ ...example, group: "Grids", size: 4, resizable: true })),
  ...beyond.map((example) => ({ ...example, group: "Beyond the square" })),
  ...withParts.map((example) => ({ ...example, group: "Boundaries and regions", hasParts: true })),
  ...solids.map((example) => ({ ...example, group: "Tetrahedra" })),
];
