// The problem that a study measures errors on. The scene's is never changed for it, and any other is named.
import type { ComponentChildren } from "preact";
import type { Problem } from "../../state/scene";
import { Prose } from "../../ui/math";
import type { Posed } from "./job";

export const isSameProblem = (a: Problem, b: Problem) =>
  (Object.keys({ ...a, ...b }) as (keyof Problem)[]).every(
    (key) => JSON.stringify(a[key]) === JSON.stringify(b[key]),
  );

/** The scene's exact solution, or else a smooth one. */
export const exactFor = ({ problem, mesh }: Posed) =>
  problem.exact ?? (mesh.dimension === 2 ? "cos(pi x/2) sin(x + 2y)" : "cos(pi x/2) sin(x + 2y + z)");

interface OtherProblemProps {
  exact?: string;
  stretch?: number;
  children?: ComponentChildren;
}

/** Names a derived problem, on the page and in a figure's caption. */
export function OtherProblem({ exact = "", stretch = 1, children }: OtherProblemProps) {
  const stretched = stretch === 1 ? "" : `stretched ${stretch} times along $x$, `;
  const data = `${stretched}with $f$, $g$ and the flux derived from it.`;
  return (
    <p
      class="aside other-problem"
      data-caption={`The exact solution is u = ${exact.replaceAll("$", "")}, ${data}`}
    >
      <strong>Not the scene's problem:</strong> <Prose>this study solves for $u =$</Prose>{" "}
      <code>{exact.length > 60 ? `${exact.slice(0, 60)}…` : exact}</code>, <Prose>{data}</Prose> {children}
    </p>
  );
}
