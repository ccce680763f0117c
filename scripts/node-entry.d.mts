// The package's public face. The module's other exports serve the page, and their types would demand a browser.

/** Text such as `"sin(pi x) y"`, or a number. */
export type Formula = string | number;

/** Two or three coordinates. */
export type Point = readonly number[];

/** Triangles or tetrahedra. Indices start at 0. */
export interface Mesh {
  vertices: readonly Point[];
  cells: readonly (readonly number[])[];
  /** For each name, sides given by their vertices. */
  boundaries?: Record<string, readonly (readonly number[])[]>;
  /** For each name, cells. */
  regions?: Record<string, readonly number[]>;
}

/** −div(κ∇u) + c u = f. With `exact`, the formulas `f`, `g` and `flux` may be `"auto"`. */
export interface Problem {
  f?: Formula;
  /** u on the Dirichlet boundary. */
  g?: Formula;
  /** κ. */
  diffusion?: Formula;
  /** c. */
  reaction?: Formula;
  /** Where this is positive, the boundary has κ∇u·n + robin·u = flux. */
  neumannWhere?: Formula;
  flux?: Formula;
  robin?: Formula;
  exact?: Formula;
  /** Numbers that formulas may name. */
  parameters?: Record<string, number>;
  boundaries?: Record<string, Pick<Problem, "g" | "flux" | "robin">>;
  regions?: Record<string, Pick<Problem, "f" | "diffusion" | "reaction">>;
}

/** A mesh, a method and a problem. The defaults are the paper's method at degree 1, for −Δu = 1. */
export interface Scene {
  version?: number;
  mesh: Mesh;
  degree?: number;
  lifting?: "k-1" | "k" | "k+1";
  method?: "ldg" | "sipg";
  penalty?: number;
  problem?: Problem;
  view?: unknown;
}

/** What every function throws on bad input. The module stays usable. */
export interface LabError extends Error {
  kind: "input" | "file" | "mesh" | "formula" | "limit" | "numerical";
}

export type System = "definite" | "singular" | "indefinite";

/** What `solve` returns as JSON. */
export interface SolveReport {
  cells: number;
  unknowns: number;
  measure: number;
  interiorFaces: number;
  boundaryFaces: number;
  neumannFaces: number;
  irregularFaces: number;
  floatingPieces: number;
  system: System;
  /** For a singular system: whether the load is orthogonal to the kernel. */
  solvable?: boolean;
  normL2: number;
  normG: number;
  /** With an exact solution. */
  errorL2?: number;
  errorG?: number;
  /** For each named boundary, the integral of κ∇u·n. */
  boundaryFlux: Record<string, number>;
  fluxBalance?: { boundary: number; unnamed: number; source: number; absorbed: number };
  warnings: string[];
}

/** What `analyse` returns as JSON. */
export interface AnalyseReport {
  stabilityLower: number;
  stabilityUpper: number;
  kernelDimension: number;
  eigenvalues: number[];
}

/** The values of one cell's polynomials at a point. */
export interface Sample {
  point: number[];
  cell: number;
  u: number;
  /** G u + r(g). */
  gradient: number[];
}

export interface Values {
  report: SolveReport;
  samples: Sample[];
}

/** One mesh of a convergence study. A rate is `null` on the first, and where the error is round-off. */
export interface Level {
  cells: number;
  unknowns: number;
  h: number;
  system: System;
  errorL2: number;
  errorG: number;
  errorBroken: number;
  rateL2: number | null;
  rateG: number | null;
  rateBroken: number | null;
}

export interface Run {
  equation: "heat" | "wave";
  /** A formula for u at time 0. A wave starts at rest. */
  initial: string;
  until: number;
  /** By default, enough for the error in time to be negligible. */
  steps?: number;
  /** Explicit steps blow up past their limit. */
  explicit?: boolean;
  /** The number of frames after the start; 1 by default. */
  frames?: number;
  /** Where each frame is sampled. */
  points?: readonly Point[];
}

export interface EvolveReport {
  /** The end of the run, unless it blew up. */
  time: number;
  normL2: number;
  integral: number;
  energy: number;
  leastEigenvalue: number;
  greatestEigenvalue: number;
  explicitStepLimit?: number;
  stepping: "implicit" | "explicit" | "exact";
  steps: number;
  blewUp: boolean;
  warnings: string[];
  /** The first is the start. */
  frames: { time: number; normL2: number; energy: number; samples: Sample[] }[];
}

/** The format is told from the content. The name serves in messages, and to pair a `.node` file with its `.ele`. */
export interface InputFile {
  name: string;
  content: string | Uint8Array | ArrayBuffer;
}

/** Solves the scene's problem and returns a `SolveReport` as JSON. */
export function solve(sceneJson: string): string;

/** Returns the scene's stability constants, kernel and least eigenvalues: an `AnalyseReport` as JSON. */
export function analyse(sceneJson: string): string;

/** Solves the problem and evaluates the solution at points. A point outside the mesh is refused. */
export function valuesAt(scene: Scene | string, points: readonly Point[]): Values;

/** The same where a line is cut into `steps` equal parts (100), and on both sides of each face that it crosses. */
export function valuesAlong(scene: Scene | string, from: Point, to: Point, steps?: number): Values;

/** Solves on `levels` meshes (4), each the refinement of the one before. It needs `problem.exact`. */
export function converge(scene: Scene | string, levels?: number): { levels: Level[]; warnings: string[] };

/** Solves the heat or the wave equation with the scene's operator and data. */
export function evolve(scene: Scene | string, run: Run): EvolveReport;

/** Reads a mesh into a scene with the default settings. `notes` says what was changed or left out. */
export function openMesh(files: InputFile | readonly InputFile[]): { scene: Scene; notes: string[] };

/** Starts the module in a browser, by default from the file beside it. In Node it is already running. */
export default function init(options?: { module_or_path: string | object }): Promise<unknown>;

/** The same from the module's bytes, or from a compiled `WebAssembly.Module`. */
export function initSync(options: { module: object }): unknown;
