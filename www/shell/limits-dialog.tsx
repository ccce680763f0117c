// The ends of the colour scales, typed.
import { useState } from "preact/hooks";
import { automaticScale, isLimitsDialogOpen } from "./scales";
import { lastOutcome } from "../state/results";
import { changeView, view } from "../state/store";
import { areLimits } from "../state/view";
import { Dialog } from "../ui/dialog";
import { Prose } from "../ui/math";
import { readNumber } from "../ui/read-number";
import "./limits-dialog.css";

const LABELS = ["$u_h$ from", "$u_h$ to", "Gradients up to"];

export function LimitsDialog() {
  const { valueLimits, gradientLimit } = view.value;
  const limits = lastOutcome.value?.limits ?? { values: [0, 0], gradient: 1 };
  const { low, high } = automaticScale("scalar", limits);
  const automatic = [low, high, automaticScale("magnitude", limits).high];
  const [texts, setTexts] = useState([...(valueLimits ?? ["", ""]), gradientLimit ?? ""].map(String));
  const [fault, setFault] = useState<string>();
  const close = () => (isLimitsDialogOpen.value = false);

  function submit(event: Event) {
    event.preventDefault();
    const isTyped = texts.map((text) => text.trim() !== "");
    const numbers = texts.map((text, index) => (isTyped[index] ? readNumber(text) : automatic[index]));
    const [from, to, gradient] = numbers;
    const unread = numbers.findIndex(Number.isNaN);
    if (unread >= 0) return setFault(`“${texts[unread]}” is not a number. Type one such as 293.5 or 1e-3.`);
    if (!areLimits([from, to])) return setFault(`The lower limit, ${from}, must be below the upper, ${to}.`);
    if (!areLimits([0, gradient])) return setFault("The limit of the gradients must be above 0.");
    changeView({
      valueLimits: isTyped[0] || isTyped[1] ? [from, to] : null,
      gradientLimit: isTyped[2] ? gradient : null,
    });
    close();
  }

  function reset() {
    changeView({ valueLimits: null, gradientLimit: null });
    close();
  }

  return (
    <Dialog title="Colour limits" onClose={close}>
      <form class="limits" onSubmit={submit}>
        <p>
          Typed limits stay as they are while the scene changes. An empty field keeps the limit that it shows.
        </p>
        {LABELS.map((label, index) => (
          <label>
            <span>
              <Prose>{label}</Prose>
            </span>
            <input
              autofocus={index === 0}
              autocomplete="off"
              value={texts[index]}
              placeholder={String(automatic[index])}
              onInput={({ currentTarget }) => setTexts(texts.with(index, currentTarget.value))}
            />
          </label>
        ))}
        {fault && <p role="alert">{fault}</p>}
        <div>
          <button class="button primary">Set limits</button>
          <button class="button" type="button" onClick={reset}>
            Automatic
          </button>
        </div>
      </form>
    </Dialog>
  );
}
