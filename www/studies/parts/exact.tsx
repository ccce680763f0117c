// The exact solution that errors are measured against. The student types it, and Rust derives the data.
import { FormulaInput } from "../../inputs/formula-input";
import type { Problem } from "../../state/scene";
import { change, scene } from "../../state/store";
import type { Posed } from "./job";

export const derivedFrom = (exact: string, problem: Problem): Problem => ({
  ...problem,
  exact,
  f: "auto",
  g: "auto",
  flux: "auto",
});

/** The scene's own problem if it has an exact solution, else a smooth one. */
export function withExact(posed: Posed): Posed {
  if (posed.problem.exact !== undefined) return posed;
  const smooth = posed.mesh.dimension === 2 ? "cos(pi x/2) sin(x + 2y)" : "cos(pi x/2) sin(x + 2y + z)";
  return { ...posed, problem: derivedFrom(smooth, posed.problem) };
}

export function ExactInput() {
  const { problem } = withExact(scene.value);
  return (
    <FormulaInput
      label="Exact solution $u$"
      name="Exact solution"
      value={problem.exact ?? ""}
      onChange={(exact) => change({ problem: derivedFrom(exact, problem) })}
    />
  );
}
