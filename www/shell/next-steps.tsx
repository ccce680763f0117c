// The ways on from the verdict: to the function that a low lifting misses, to lifting k+1, and back.
import { ArrowRight } from "lucide";
import { useRef } from "preact/hooks";
import { fragmentOf } from "../lessons/route";
import { offers } from "../state/display";
import { lessonStep } from "../state/lesson-step";
import { isWorking, lastOutcome, outcome, stability } from "../state/results";
import { change, changeView, scene } from "../state/store";
import { Icon } from "../ui/icon";
import { lazy } from "../ui/lazy";

const ModeLinks = lazy(async () => (await import("./mode-links")).ModeLinks);

/** The dimension of the kernel that is the lifting's fault, where that is known. Floating pieces have constants. */
function kernelOfLifting(): number | undefined {
  if (stability.value) return stability.value.kernelDimension - stability.value.floatingPieces;
  const { report, modeCount } = outcome.value ?? {};
  return report?.system === "singular" && modeCount ? modeCount - report.floatingPieces : undefined;
}

function Step({ onClick, children }: { onClick: () => void; children: string }) {
  return (
    <button class="button remedy" onClick={onClick}>
      {children} <Icon of={ArrowRight} />
    </button>
  );
}

/** The one thing to try next. It stays one button, so that the keyboard's focus can walk the whole round. */
function nextStep(isModeShown: boolean, kernel: number | undefined) {
  const { lifting, method, view } = scene.value;
  const { normGradient, normBroken = 0 } = outcome.value ?? {};
  if (lifting === "k+1") {
    if (view.show !== "weakest" || !offers("show")) return undefined;
    return (
      <Step onClick={() => changeView({ show: "solution", from: null, mode: 0 })}>Back to the solution</Step>
    );
  }
  if (isModeShown || (view.show === "typed" && normGradient === 0 && normBroken > 0)) {
    // A mode that followed the lifting must stay put, or there would be nothing to compare.
    const held = view.show === "weakest" ? { ...view, from: view.from ?? lifting } : view;
    return <Step onClick={() => change({ lifting: "k+1", view: held })}>Lift one degree higher</Step>;
  }
  const hasOnlyConstants =
    kernel === 0 && Boolean(stability.value?.floatingPieces ?? outcome.value?.report?.floatingPieces);
  if (method !== "ldg" || hasOnlyConstants || !offers("show")) return undefined;
  return (
    <Step onClick={() => changeView({ show: "weakest", from: lifting, mode: 0, amount: 0 })}>
      {kernel ? "Show the kernel" : "Show the weakest mode"}
    </Step>
  );
}

export function NextSteps() {
  const { lifting, view } = scene.value;
  // The buttons hold still while the next answer is on its way, as between the frames of a drag.
  const last = useRef<number | undefined>(undefined);
  const kernel = (last.current = kernelOfLifting() ?? (isWorking.value ? last.current : undefined));
  if (lessonStep.value || view.study) return null;
  const isModeShown =
    view.show === "counterexample" || (view.show === "weakest" && (view.from ?? lifting) !== "k+1");
  const isFirstScreen = view.show === "counterexample" && (lastOutcome.value?.origin ?? "paper") === "paper";
  const lesson = fragmentOf({ source: { kind: "lesson", value: "one-degree-more" }, step: 1 });
  const hasNoKernel = lifting === "k" && kernel === 0;
  return (
    <div class={isFirstScreen ? "next-steps first-screen" : "next-steps"}>
      {offers("show") && lifting === "k" && !isFirstScreen && (isModeShown || hasNoKernel) && (
        <ModeLinks hasNoKernel={hasNoKernel} />
      )}
      {lifting === "k+1" && view.show === "counterexample" && offers("show") && (
        <a class="button remedy" href={lesson}>
          Learn why <Icon of={ArrowRight} />
        </a>
      )}
      {nextStep(isModeShown, kernel)}
    </div>
  );
}
