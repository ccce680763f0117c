// The verdict: one sentence that says what was computed, and no more.
import { counted, roundedDown, roundNumber, threeDigits } from "../ui/notation";
import type { Outcome, Query, SolveReport, Stability } from "./outcome";
import { isPenalised, mentionsRobin, methodLabel } from "./scene";
import { symbolsFor } from "./symbols";

export interface Verdict {
  tone: "good" | "bad" | "open";
  /** The first words, set in bold. */
  headline: string;
  /** The rest, with mathematics between dollar signs. */
  detail: string;
}

function norms({ normBroken, normGradient, hasBoundaryValues }: Outcome): string {
  const { norm, gradient } = symbolsFor(hasBoundaryValues);
  const link = normGradient === 0 && normBroken > 0 ? "but" : "and";
  return `$${norm} = ${threeDigits(normBroken)}$ ${link} $‖${gradient}‖ = ${threeDigits(normGradient)}$`;
}

/** A solution that is held from another lifting is just a function to this one. SIPG has no lifting. */
const isOwnSolution = ({ query: { shown, lifting, method } }: Outcome) =>
  shown.kind === "solution" && (shown.lifting === lifting || method === "sipg");

const pieces = (count: number) =>
  count === 1 ? "a piece of the mesh has" : `${count} pieces of the mesh have`;

/** What the constants say about G_h. That is all there is to say of LDG without a penalty or a negative term. */
function gradientVerdict(facts: Outcome, stability: Stability | undefined): Verdict {
  const both = norms(facts);
  if (!stability) {
    const isInKernel = facts.normGradient === 0 && facts.normBroken > 0;
    if (isInKernel) return { tone: "bad", headline: "Unstable", detail: both };
    return { tone: "open", headline: isOwnSolution(facts) ? "Solved" : "This function", detail: both };
  }
  const { kernelDimension, floatingPieces, lower } = stability;
  const bound = `$‖G_h v‖ ≥ ${threeDigits(roundedDown(lower))} ‖v‖_{1,h}$ for every $v$`;
  if (kernelDimension > floatingPieces) {
    const link = facts.normGradient === 0 ? "and the kernel has" : "yet $G_h$ has a kernel of";
    return { tone: "bad", headline: "Unstable", detail: `${both}, ${link} dimension ${kernelDimension}` };
  }
  if (floatingPieces > 0) {
    const detail = `${both}; ${pieces(floatingPieces)} no Dirichlet face, so no lifting sees a constant there`;
    return { tone: "open", headline: "Constants only in the kernel", detail };
  }
  if (facts.irregularFaces > 0) {
    const detail = `${both}; the mesh has ${counted(facts.irregularFaces, "irregular face")}, but on it ${bound}`;
    return { tone: "open", headline: "Outside the theorem", detail };
  }
  if (facts.query.lifting === "k+1") {
    return {
      tone: "good",
      headline: "Stable",
      detail: `${both}; on this mesh ${bound}`,
    };
  }
  return {
    tone: "open",
    headline: "No kernel, but no guarantee",
    detail: `${both}; some $v$ has only $‖G_h v‖ = ${threeDigits(lower)} ‖v‖_{1,h}$`,
  };
}

const lowerOrderTerm = ({ problem }: Query) =>
  mentionsRobin(problem) ? "reaction or Robin term" : "reaction";
const negativeTerm = (query: Query) => `the negative ${lowerOrderTerm(query)}`;

function indefiniteCause({ query, hasNegativeTerm }: Outcome): string {
  const method = methodLabel(query);
  if (query.method === "ldg")
    return `${hasNegativeTerm ? negativeTerm(query) : "round-off"} gives ${method} a negative eigenvalue`;
  const penalty = `the penalty $${roundNumber(query.penalty)}$ is too small for SIPG on this mesh`;
  return hasNegativeTerm ? `${penalty}, or ${negativeTerm(query)} is too strong` : penalty;
}

function singularCause(facts: Outcome, { floatingPieces }: SolveReport): string {
  const dimension = isOwnSolution(facts) ? facts.modeCount : undefined;
  const floats = `${pieces(floatingPieces)} no Dirichlet face and no reaction`;
  if (floatingPieces > 0 && (dimension ?? 0) <= floatingPieces) return floats;
  const matrix = isPenalised(facts.query) ? `the matrix of ${methodLabel(facts.query)}` : "the matrix";
  const kernel = `${matrix} has a kernel${dimension ? ` of dimension ${dimension}` : ""}`;
  if (facts.hasNegativeTerm) return `with ${negativeTerm(facts.query)} ${kernel}`;
  return floatingPieces > 0 ? `${floats}, and ${kernel}` : kernel;
}

/** What the scene's own linear system says, where that is more than the constants do. */
function systemVerdict(facts: Outcome, report: SolveReport, stability?: Stability): Verdict | undefined {
  const [both, isSolution] = [norms(facts), isOwnSolution(facts)];
  const kernel = stability?.kernelDimension;
  if (report.system === "indefinite") {
    // With a negative reaction that is the problem's nature, as in Helmholtz's equation, and no fault.
    const tone = facts.query.method === "ldg" && facts.hasNegativeTerm && !kernel ? "open" : "bad";
    return { tone, headline: "Indefinite", detail: `${indefiniteCause(facts)}; ${both}` };
  }
  if (report.system === "singular") {
    const effect = report.solvable ? "the solution is not unique" : "there is only a least-squares solution";
    return {
      tone: "bad",
      headline: "Singular",
      detail: `${singularCause(facts, report)}, so ${effect}; ${both}`,
    };
  }
  if (isPenalised(facts.query)) {
    const method = methodLabel(facts.query);
    if (isSolution) return { tone: "open", headline: "Solved", detail: `by ${method}; ${both}` };
    const though = kernel ? `, though $G_h$ alone has a kernel of dimension ${kernel}` : "";
    return {
      tone: "open",
      headline: "Definite",
      detail: `${method} has only positive eigenvalues${though}; ${both}`,
    };
  }
  if (isSolution && kernel) {
    const detail = `${both}; only the ${lowerOrderTerm(facts.query)} holds down the kernel of $G_h$, of dimension ${kernel}`;
    return { tone: "open", headline: "Solved", detail };
  }
}

export function verdictOf(facts: Outcome, stability: Stability | undefined): Verdict {
  const report = isOwnSolution(facts) ? facts.report : facts.methodReport;
  if (!report && (isPenalised(facts.query) || facts.hasNegativeTerm)) {
    const detail = `${norms(facts)}; the system of ${methodLabel(facts.query)} could not be solved`;
    return { tone: "open", headline: "This function", detail };
  }
  return (report && systemVerdict(facts, report, stability)) ?? gradientVerdict(facts, stability);
}
