// The parts of a step that follow its text: the prediction, the task, and the response to what was computed.
import { Check, Hand, Lightbulb, Play, X } from "lucide";
import { Icon } from "../ui/icon";
import type { Progress } from "./progress";
import { Line, Paragraphs } from "./text";
import type { Visit } from "./visit";

/** A button that is about to go hands the focus to the text, so that Tab goes on from there. */
function keepingFocus(run: () => void) {
  return ({ currentTarget }: { currentTarget: HTMLElement }) => {
    currentTarget.closest<HTMLElement>("[tabindex]")?.focus({ preventScroll: true });
    run();
  };
}

export function Prediction({ visit }: { visit: Visit }) {
  const { prediction, task } = visit.step;
  if (!prediction) return null;
  const { choice, result } = visit.progress.value;
  const readings = visit.opening.value;
  const isSettled = task ? result !== undefined : choice !== undefined;
  const markOf = (index: number) =>
    !isSettled ? undefined : index === prediction.answer ? "right" : index === choice ? "wrong" : "other";
  return (
    <div class="prediction" role="group" aria-labelledby="question">
      <p id="question">
        <span class="rubric">Predict</span> <Line readings={readings}>{prediction.question}</Line>
      </p>
      {prediction.choices.map((text, index) => {
        const mark = markOf(index);
        return (
          <button
            class={`choice ${mark ?? ""}`}
            aria-pressed={index === choice}
            aria-disabled={isSettled}
            onClick={() => isSettled || visit.predict(index)}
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
        <button class="link" onClick={keepingFocus(() => visit.predict(null))}>
          I can't say. Let me try it.
        </button>
      )}
    </div>
  );
}

export function Task({ visit }: { visit: Visit }) {
  const { task } = visit.step;
  const isOpen = task && visit.isAtTask.value;
  return (
    <div aria-live="polite">
      {isOpen && (
        <div class="task">
          <Icon of={Hand} />
          <div>
            <Paragraphs readings={visit.opening.value}>{task.text}</Paragraphs>
          </div>
          {task.solution && !visit.progress.value.result && (
            <button class="button" onClick={keepingFocus(() => visit.showSolution())}>
              <Icon of={Play} /> Show me
            </button>
          )}
        </div>
      )}
    </div>
  );
}

function rubricOf({ step }: Visit, { choice }: Progress): string {
  if (typeof choice !== "number") return "The result";
  return choice === step.prediction?.answer ? "As you predicted" : "Not what you predicted";
}

export function Responses({ visit }: { visit: Visit }) {
  const { step, progress, present, hint } = visit;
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
          <p class="rubric">
            {rubricOf(visit, progress.value)}{" "}
            {isPast && visit.hasSettled.value && <small>in an earlier scene</small>}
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
