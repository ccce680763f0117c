// What the page asks Rust about a scene, and the answer.
import type { Inspected, Shown } from "../engine/types";
import { cellCount, type Scene } from "./scene";

export type { Field, Shown, SolveReport, Stability } from "../engine/types";

/** All of a scene that the pictures' contents depend on. */
export type Query = Omit<Scene, "view"> & { readonly shown: Shown; readonly withTerms: boolean };

export interface Outcome extends Inspected {
  query: Query;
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
    case "strongest":
      return { kind, lifting };
    default:
      return { kind, lifting, mode };
  }
}
