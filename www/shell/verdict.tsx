// The sentence under the pictures, and the progress of the work behind it.
import { CircleCheck, CircleDot, TriangleAlert } from "lucide";
import { useRef } from "preact/hooks";
import { offers } from "../state/display";
import * as results from "../state/results";
import { isInMotion } from "../state/store";
import { useThrottled } from "../state/use-throttled";
import { verdictOf, type Verdict } from "../state/verdict";
import { isChecking, warnings } from "../state/warnings";
import { lazy } from "../ui/lazy";
import { Icon } from "../ui/icon";
import { Prose } from "../ui/math";
import { NextSteps } from "./next-steps";

const WarningList = lazy(async () => (await import("./warnings")).WarningList);

const icons = { good: CircleCheck, bad: TriangleAlert, open: CircleDot };
const failures = { refused: "Not solved", cancelled: "Not solved", crashed: "Stopped" };

/** A verdict, or a message that is shown as it stands since it may quote the user. */
type Sentence = Verdict & { isPlain?: boolean };

/** Nothing while an answer is expected at any moment, so that the sentence does not flicker. */
function sentence(): Sentence | undefined {
  const failure = results.failure.value;
  if (failure)
    return { tone: "bad", headline: failures[failure.kind], detail: failure.message, isPlain: true };
  if (results.isEmpty.value)
    return { tone: "open", headline: "No mesh yet", detail: "draw a triangle, or open an example" };
  if (results.solutionIsLate.value)
    return { tone: "open", headline: "Working", detail: "this scene is not solved yet" };
  if (results.isWorking.value && !results.workIsLate.value && !results.constantsTakeTime.value)
    return undefined;
  const outcome = results.outcome.value;
  if (outcome) return verdictOf(outcome, results.stability.value);
  // In mid-drag the pictures show the last result, and the sentence goes with them.
  return results.lastOutcome.value && verdictOf(results.lastOutcome.value, undefined);
}

function Work() {
  // Between the steps of a drag the constants are always late.
  const isLate = results.isSolving.value
    ? results.solutionIsLate.value
    : results.workIsLate.value && !isInMotion.value;
  if (isLate && results.isWorking.value) {
    const { stage = results.isSolving.value ? "Solving" : "Finding the constants", fraction } =
      results.progress.value ?? {};
    return (
      <div class="progress">
        <label>
          {stage}
          {typeof fraction === "number" ? (
            <progress key="known" value={fraction} />
          ) : (
            <progress key="unknown" />
          )}
        </label>
        <button class="button" onClick={results.cancel}>
          Cancel
        </button>
      </div>
    );
  }
  const interrupted = results.failure.value && results.failure.value.kind !== "refused";
  const noConstants = results.outcome.value && results.stabilityFailure.value;
  if (!interrupted && !noConstants && !results.constantsOnRequest.value) return null;
  return (
    <div class="progress">
      {noConstants && noConstants.kind !== "cancelled" && <span>{noConstants.message}</span>}
      <button class="button" onClick={results.retry}>
        {interrupted ? "Try again" : "Find the constants"}
      </button>
    </div>
  );
}

export function VerdictBar() {
  const last = useRef<Sentence | undefined>(undefined);
  const latest = (last.current = sentence() ?? last.current);
  const calm = useThrottled(latest);
  // Only the numbers may lag.
  const shown = calm?.headline === latest?.headline ? calm : latest;
  // A lesson may hide the verdict, but never a failure or a warning.
  const isInSight =
    offers("verdict") ||
    results.failure.value ||
    results.constantsOnRequest.value ||
    warnings.value.length > 0;
  // A doubtful result is never green.
  const isWarned = warnings.value.length > 0;
  const tone = !shown || (isWarned && shown.tone === "good") ? "open" : shown.tone;
  const kind = shown?.isPlain ? "failed" : isWarned ? "warned" : "";
  return (
    <div class={isInSight ? `verdict ${tone} ${kind}` : "visually-hidden"} aria-busy={isChecking.value}>
      {shown && <Icon of={isWarned ? TriangleAlert : icons[tone]} />}
      <p id="verdict" role="status" aria-busy={results.isWorking.value || shown?.detail !== latest?.detail}>
        {shown && <strong>{shown.headline}: </strong>}
        {shown && (shown.isPlain ? shown.detail : <Prose>{`${shown.detail}.`}</Prose>)}
        {isWarned && <span class="visually-hidden"> See the warnings.</span>}
      </p>
      {!results.failure.value && !results.isEmpty.value && <NextSteps />}
      {isInSight && <Work />}
      {isInSight && isWarned && <WarningList />}
    </div>
  );
}
