// What a spreading function shows, in words.
import type { SpreadFrame } from "../../../engine/types";
import type { Lifting } from "../../../state/scene";
import { counted, threeDigits } from "../../../ui/notation";

type Facts = Pick<SpreadFrame, "summary" | "fits" | "clashes" | "neumannClashes">;

function whatFits({ fittingShapes, shapes }: Facts["summary"], neumannClashes: number): string {
  if (neumannClashes > 0) return "A Neumann face demands $u_h = 0$, so every start clashes.";
  if (fittingShapes === 0) return "Every other start here clashes too.";
  return `Another start fits: ${fittingShapes} of the ${shapes} shapes ${fittingShapes === 1 ? "does" : "do"}.`;
}

/** With mathematics between dollar signs. */
export function explanation({ summary, fits, clashes, neumannClashes }: Facts, lifting: Lifting) {
  const { step, lastStep, normGradient, seenCells, fittingShapes, shapes } = summary;
  const norm = `$‖G_h u_h‖ = ${threeDigits(normGradient)}$`;
  if (lifting === "k+1") {
    return {
      tone: "good",
      title: "Lifting $k+1$ sees it",
      text: `${norm}, since a test field can now have $u_h$ as its divergence.`,
    };
  }
  if (step < lastStep) {
    return {
      tone: "open",
      title: "It spreads",
      text: "$G_h$ sees $u_h$ only beside a face whose average is not zero.",
    };
  }
  if (clashes.length === 0) {
    const loops = fits > 0 ? "every loop fits" : "there is no loop to close";
    const others =
      fittingShapes === shapes
        ? "Any other start would hide too"
        : `That holds for ${fittingShapes} of the ${shapes} shapes`;
    return { tone: "bad", title: "It hides", text: `${loops}, and ${norm}. ${others}.` };
  }
  const seen =
    seenCells > 0
      ? `$G_h u_h$ is zero on all but the ${counted(seenCells, "cell")} beside a clash`
      : "this lifting misses even the clashes";
  return { tone: "open", title: "It clashes", text: `${seen}. ${whatFits(summary, neumannClashes)}` };
}
