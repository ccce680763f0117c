// What Rust answers about a scene. The shapes are those of src/web/lab.rs.
import type { Lifting, Scene } from "./scene";
import { cellCount } from "./scene";

/** A polynomial on each cell. Only Rust reads the coefficients. */
export interface Field {
  readonly dimension: number;
  readonly degree: number;
  readonly components: number;
  readonly coefficients: Float64Array;
  /** Its greatest magnitude. */
  readonly largest: number;
}

export interface SolveReport {
  cells: number;
  unknowns: number;
  measure: number;
  interiorFaces: number;
  boundaryFaces: number;
  irregularFaces: number;
  floatingPieces: number;
  system: "definite" | "singular" | "indefinite";
  solvable?: boolean;
  normL2: number;
  normG: number;
  errorL2?: number;
  errorG?: number;
}

export interface Stability {
  lower: number;
  upper: number;
  kernelDimension: number;
  floatingPieces: number;
}

/** Rust's `Shown`. */
export type Shown =
  | { kind: "counterexample" }
  | { kind: "solution"; lifting: Lifting; mode: number; amount: number }
  | { kind: "weakest" | "strongest" | "eigenmode"; lifting: Lifting; mode: number }
  | { kind: "typed"; cells: readonly string[] };

/** All of a scene that the pictures' contents depend on. */
export type Query = Omit<Scene, "view"> & { readonly shown: Shown; readonly withTerms: boolean };

export interface Outcome {
  query: Query;
  /** What the shown function turned out to be on this mesh. */
  origin: "paper" | "kernel" | "weakest" | "strongest" | "solution" | "eigenmode" | "typed";
  /** A solution in mid-drag: right to four digits at worst, and without its errors. */
  isRough: boolean;
  u: Field;
  liftedGradient: Field;
  /** ∇_h u_h and r_h([u_h]), where the view asks for them. */
  brokenGradient?: Field;
  liftedJumps?: Field;
  normBroken: number;
  normGradient: number;
  /** The ends of the colour scales, which are the same under every lifting. */
  valueLimit: number;
  gradientLimit: number;
  unknowns: number;
  interiorFaces: number;
  boundaryFaces: number;
  irregularFaces: number;
  neumannFaces: Uint32Array;
  /** For a solution. */
  report?: SolveReport;
  /** How many kernel modes or eigenmodes there are to choose from, where that is known. */
  modeCount?: number;
  eigenvalue?: number;
}

export function shownIn({ view, lifting: current, mesh }: Scene): Shown {
  const { show: kind, mode, amount, formulas } = view;
  const lifting = view.from ?? current;
  switch (kind) {
    case "counterexample":
      return { kind };
    case "solution":
      return { kind, lifting, mode, amount };
    case "typed": {
      // Cells drawn after the formulas were typed carry 0.
      const length = formulas.length === 1 ? 1 : cellCount(mesh);
      return { kind, cells: Array.from({ length }, (_, cell) => formulas[cell] ?? "0") };
    }
    default:
      return { kind, lifting, mode };
  }
}
