// The verdict: one sentence that says what was computed, and no more.
import { counted, roundNumber, threeDigits } from "../ui/notation";
import type { Outcome, Stability } from "./outcome";
import { liftingLabel } from "./scene";

export interface Verdict {
  tone: "good" | "bad" | "open";
  /** The first words, set in bold. */
  headline: string;
  /** The rest, with mathematics between dollar signs. */
  detail: string;
}

type Facts = Pick<
  Outcome,
  "query" | "normBroken" | "normGradient" | "irregularFaces" | "report" | "modeCount"
>;

function norms({ normBroken, normGradient, report, query }: Facts): string {
  const hasData = report !== undefined && query.problem.g.trim() !== "0";
  const link = normGradient === 0 && normBroken > 0 ? "but" : "and";
  const gradient = hasData ? "‖G_h u_h + r_h(g)‖" : "‖G_h u_h‖";
  return `$‖u_h‖_{1,h} = ${threeDigits(normBroken)}$ ${link} $${gradient} = ${threeDigits(normGradient)}$`;
}

const pieces = (count: number) =>
  count === 1 ? "a piece of the mesh has" : `${count} pieces of the mesh have`;

/** What the constants say about G_h under the scene's lifting. */
function gradientVerdict(facts: Facts, stability: Stability | undefined): Verdict {
  const both = norms(facts);
  if (!stability) {
    const isBlind = facts.normGradient === 0 && facts.normBroken > 0 && !facts.report;
    if (isBlind) return { tone: "bad", headline: "Unstable", detail: both };
    return { tone: "open", headline: facts.report ? "Solved" : "This function", detail: both };
  }
  const { kernelDimension, floatingPieces, lower } = stability;
  const least = `${threeDigits(lower)} ‖v‖_{1,h}`;
  const bound = `$‖G_h v‖ ≥ ${least}$ for every $v$`;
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
    detail: `${both}; some $v$ has only $‖G_h v‖ = ${least}$`,
  };
}

/** What the linear system says, where that is more than the constants do. */
function systemVerdict(facts: Facts, stability: Stability | undefined): Verdict | undefined {
  const { report, query, modeCount } = facts;
  if (!report) return undefined;
  const both = norms(facts);
  if (report.system === "indefinite") {
    const detail = `the penalty $${roundNumber(query.penalty)}$ is too small for SIPG on this mesh; ${both}`;
    return { tone: "bad", headline: "Indefinite", detail };
  }
  if (report.system === "singular") {
    const floats = `${pieces(report.floatingPieces)} no Dirichlet face and no reaction`;
    const kernel = `the matrix has a kernel${modeCount ? ` of dimension ${modeCount}` : ""}`;
    const onlyFloats = report.floatingPieces > 0 && (modeCount ?? 0) <= report.floatingPieces;
    const cause = onlyFloats ? floats : report.floatingPieces > 0 ? `${floats}, and ${kernel}` : kernel;
    const effect = report.solvable ? "the solution is not unique" : "there is only a least-squares solution";
    return { tone: "bad", headline: "Singular", detail: `${cause}, so ${effect}; ${both}` };
  }
  if (query.method === "sipg" || query.penalty > 0) {
    const method = query.method === "sipg" ? "SIPG" : `LDG, lifting $${liftingLabel(query.lifting)}$,`;
    return {
      tone: "open",
      headline: "Solved",
      detail: `by ${method} with the penalty $${roundNumber(query.penalty)}$; ${both}`,
    };
  }
  if (stability && stability.kernelDimension > 0) {
    const detail = `${both}; only the reaction holds down the kernel of $G_h$, of dimension ${stability.kernelDimension}`;
    return { tone: "open", headline: "Solved", detail };
  }
}

export function verdictOf(facts: Facts, stability: Stability | undefined): Verdict {
  const { shown, lifting } = facts.query;
  // A solution that is held from another lifting is just a function to this one.
  const isHeld = shown.kind === "solution" && shown.lifting !== lifting;
  return (isHeld ? undefined : systemVerdict(facts, stability)) ?? gradientVerdict(facts, stability);
}
