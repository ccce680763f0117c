// The kinds of boundary condition, and how conditions and a region's data are written on a picture.
import type { Condition, Material } from "../../engine/types";
import type { Problem } from "../../state/scene";

export const conditionKinds = ["Value", "Flux", "Insulated", "Robin"] as const;
export type ConditionKind = (typeof conditionKinds)[number];

/** Mathematics, then a formula as it was typed. */
export type Term = readonly [symbols: string, formula: string];

const isZero = (formula: string) => formula.trim() !== "" && Number(formula) === 0;

/** With what the condition leaves out taken from the problem. */
export const formulasOf = (condition: Condition, problem: Problem) => ({
  g: condition.g ?? problem.g,
  flux: condition.flux ?? problem.flux,
  robin: condition.robin ?? problem.robin ?? "0",
});

export function kindOf(condition: Condition, problem: Problem): ConditionKind {
  if (condition.flux === undefined && condition.robin === undefined) return "Value";
  const { flux, robin } = formulasOf(condition, problem);
  if (!isZero(robin)) return "Robin";
  return isZero(flux) ? "Insulated" : "Flux";
}

/** What a kind starts with. */
export const firstCondition = (kind: ConditionKind, problem: Problem): Condition =>
  ({
    Value: { g: problem.g },
    Flux: { flux: "1", robin: "0" },
    Insulated: { flux: "0", robin: "0" },
    Robin: { flux: "0", robin: "1" },
  })[kind];

export function conditionTerms(condition: Condition, problem: Problem): Term[] {
  const { g, flux, robin } = formulasOf(condition, problem);
  const factor = robin.trim() === "1" ? "" : /^[\w.]+$/.test(robin.trim()) ? `${robin} ` : `(${robin}) `;
  const terms: Record<ConditionKind, Term[]> = {
    Value: [["u = ", g]],
    Flux: [["κ∂_nu = ", flux]],
    Insulated: [["", "insulated"]],
    Robin: [
      ["κ∂_nu + ", factor],
      ["u = ", flux],
    ],
  };
  return terms[kindOf(condition, problem)];
}

export const materialKeys = [
  { key: "diffusion", symbol: "κ", name: "Diffusion κ" },
  { key: "f", symbol: "f", name: "Source f" },
  { key: "reaction", symbol: "c", name: "Reaction c" },
] as const;

export const materialTerms = (material: Material): Term[] =>
  materialKeys
    .filter(({ key }) => material[key] !== undefined)
    .map(({ key, symbol }, index) => [`${index > 0 ? ", " : ""}${symbol} = `, material[key]!]);
