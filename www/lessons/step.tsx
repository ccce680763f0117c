// The parts of a step that follow its text: the prediction, the task, and the response to what was computed.
import { Check, Hand, Lightbulb, Play, X } from "lucide";
import { Icon } from "../ui/icon";
import type { Progress } from "./progress";
import type { StepSession } from "./step-session";
import { Line, Paragraphs } from "./text";

/** A button that is about to go hands the focus to the text, so that Tab goes on from there. */
function keepingFocus(run: () => void) {
  return ({ currentTarget }: { currentTarget: HTMLElement }) => {
    currentTarget.closest<HTMLElement>("[tabindex]")?.focus({ preventScroll: true });
    run();
  };
}

export function Prediction({ session }: { session: StepSession }) {
  const { prediction, task } = session.step;
  if (!prediction) return null;
  const { choice, result } = session.progress.value;
  const readings = session.startReadings.value;
  const isSettled = task ? result !== undefined : choice !== undefined;
  const markOf = (index: number) =>
    !isSettled ? undefined : index === prediction.answer ? "right" : index === choice ? "wrong" : "other";
  return (
    <div class="prediction" role="group" aria-labelledby="question">
      <p id="question">
        <span class="kicker">Predict</span> <Line readings={readings}>{prediction.question}</Line>
      </p>
      {prediction.choices.map((text, index) => {
        const mark = markOf(index);
        return (
          <button
            class={`choice ${mark ?? ""}`}
            aria-pressed={index === choice}
            aria-disabled={isSettled}
            onClick={() => isSettled || session.predict(index)}
          >
            <span class="letter" aria-hidden="true">
              {mark === "right" ? <Icon of={Check} /> : mark === "wrong" ? <Icon of={X} /> : "ABCDEF"[index]}
            </span>
            <span>
              <Line readings={readings}>{text}</Line>
              {(mark === "right" || mark === "wrong") && <span class="visually-hidden"> ({mark})</span>}
            </span>
          </button>
        );
      })}
      {choice === undefined && task && (
        <button class="link" onClick={keepingFocus(() => session.predict(null))}>
          I can't say. Let me try it.
        </button>
      )}
    </div>
  );
}

export function Task({ session }: { session: StepSession }) {
  const { task } = session.step;
  const isOpen = task && session.isAtTask.value;
  return (
    <div aria-live="polite">
      {isOpen && (
        <div class="task">
          <Icon of={Hand} />
          <div>
            <Paragraphs readings={session.startReadings.value}>{task.text}</Paragraphs>
          </div>
          {task.solution && !session.progress.value.result && (
            <button class="button" onClick={keepingFocus(() => session.showSolution())}>
              <Icon of={Play} /> Show me
            </button>
          )}
        </div>
      )}
    </div>
  );
}

function headingOf({ step }: StepSession, { choice }: Progress): string {
  if (typeof choice !== "number") return "The result";
  return choice === step.prediction?.answer ? "As you predicted" : "Not what you predicted";
}

export function Responses({ session }: { session: StepSession }) {
  const { step, progress, present, hint } = session;
  const { result } = progress.value;
  const textOf = ({ response, readings }: NonNullable<Progress["result"]>) => (
    <Paragraphs readings={readings}>{step.task?.responses[response]?.text ?? ""}</Paragraphs>
  );
  // The probe moves on at once, and what it read stays true.
  const isPast = result && !("probe.sides" in result.readings) && present.value?.response !== result.response;
  return (
    <div aria-live="polite">
      {result && (
        <div class="response result">
          <p class="kicker">
            {headingOf(session, progress.value)}{" "}
            {isPast && session.hasSettled.value && <small>in an earlier scene</small>}
          </p>
          {textOf(result)}
        </div>
      )}
      {hint.value && !result && (
        <div class="response hint">
          <Icon of={Lightbulb} />
          <div>{textOf(hint.value)}</div>
        </div>
      )}
    </div>
  );
}
