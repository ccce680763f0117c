// The equation and the conditions that hold on this mesh, as Rust found them.
import type { StatedCondition, Statement as Stated } from "../../engine/types";
import type { Problem } from "../../state/scene";
import { M } from "../../ui/math";
import { counted } from "../../ui/notation";

/** A typed number stands for itself; anything longer goes by its symbol, and has its box below. */
function valueOr(symbol: string, text: string | undefined) {
  return text !== undefined && /^\s*-?\d{1,6}(\.\d{1,4})?\s*$/.test(text) ? text.trim() : symbol;
}

function conditionOf({ name, kind }: StatedCondition, problem: Problem, hasDiffusion: boolean) {
  const { g = problem.g, flux = problem.flux, robin = problem.robin } = problem.boundaries?.[name] ?? {};
  if (kind === "dirichlet") return `u = ${valueOr("g", g)}`;
  const film = kind === "robin" ? ` + ${valueOr("α", robin)} u`.replace("+ -", "− ") : "";
  return `${hasDiffusion ? "κ" : ""}∇u·n${film} = ${valueOr("q", flux)}`;
}

function placeOf({ name, faces }: StatedCondition, all: readonly StatedCondition[]) {
  if (name) return <b>{name}</b>;
  if (all.length === 1) return "the whole boundary";
  return all.filter((other) => !other.name).length === 1 ? "the rest" : counted(faces, "face");
}

export function Statement({ stated, problem }: { stated: Stated; problem: Problem }) {
  const { hasDiffusion, hasReaction, conditions } = stated;
  return (
    <ul class="statement" aria-label="The problem as posed">
      <li>
        <M>{`${hasDiffusion ? "−div(κ∇u)" : "−Δu"}${hasReaction ? " + c u" : ""} = f`}</M>
        <span>inside</span>
      </li>
      {conditions.map((condition) => (
        <li>
          <M>{conditionOf(condition, problem, hasDiffusion)}</M>
          <span>on {placeOf(condition, conditions)}</span>
        </li>
      ))}
    </ul>
  );
}
