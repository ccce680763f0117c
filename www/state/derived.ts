import type { Problem } from "./scene";

const derivable = ["f", "g", "flux"] as const;

type Data = Readonly<Partial<Record<(typeof derivable)[number], string>>>;

const derived = <T extends Data>(data: T): T => ({
  ...data,
  ...Object.fromEntries(derivable.filter((key) => data[key] !== undefined).map((key) => [key, "auto"])),
});

const eachDerived = <T extends Data>(parts: Readonly<Record<string, T>>) =>
  Object.fromEntries(Object.entries(parts).map(([name, data]) => [name, derived(data)]));

/** The problem with the same coefficients and kinds of boundary, whose data make `exact` its solution. */
export const derivedFrom = (exact: string, problem: Problem): Problem => ({
  ...derived(problem),
  exact,
  ...(problem.boundaries && { boundaries: eachDerived(problem.boundaries) }),
  ...(problem.regions && { regions: eachDerived(problem.regions) }),
});
