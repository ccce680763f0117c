import { useEffect, useId, useRef, useState } from "preact/hooks";
import { sharedWorker, LabError } from "../engine/engine";
import { addParameter, parameterNames } from "../state/parameters";
import { beginGesture, endGesture } from "../state/store";
import { Prose } from "../ui/math";

/** Browsers swap a lone letter for a mathematical italic one, which only a mathematics font has. */
const withPlainLetters = (mathml: string) =>
  mathml.replace(/<mi>(.)<\/mi>/gu, '<mi class="letter" mathvariant="normal">$1</mi>');

interface FormulaInputProps {
  /** With mathematics between dollar signs. */
  label: string;
  /** What a screen reader and an error message call it. */
  name: string;
  value: string;
  /** Called only with text that can be read, so the last good picture stays. */
  onChange: (text: string) => void;
  /** Texts that are no formulas and yet allowed, each with what it means. */
  words?: Record<string, string>;
  placeholder?: string;
}

type Reading = { text: string } & ({ mathml: string } | { meaning: string } | { error: LabError });

async function read(name: string, text: string, words: Record<string, string>): Promise<Reading> {
  if (Object.hasOwn(words, text.trim())) return { text, meaning: words[text.trim()] };
  return sharedWorker.call("formulaMathml", name, text, parameterNames.peek()).then(
    (mathml) => ({ text, mathml }),
    (error: LabError) => ({ text, error }),
  );
}

function Mistake({ text, error }: { text: string; error: LabError }) {
  const characters = [...text];
  const whole = { start: 0, end: characters.length, names: [] };
  const { start, end, names } = error.place?.kind === "formula" ? error.place : whole;
  const part = (from: number, to: number) => characters.slice(Math.max(0, from), to).join("");
  return (
    <>
      <code>
        {part(start - 24, start)}
        <mark>{part(start, Math.min(end, start + 24)) || "\u00a0"}</mark>
        {part(end, end + 24)}
      </code>
      {error.message}
      <span class="offers">
        {names.map((name) => (
          <button class="button" onClick={() => addParameter(name)}>
            Add a slider for {name}
          </button>
        ))}
      </span>
    </>
  );
}

/** A text box that shows how its formula was read, or where it could not be. */
export function FormulaInput({ label, name, value, onChange, words = {}, placeholder }: FormulaInputProps) {
  const id = useId();
  const [draft, setDraft] = useState(value);
  const [reading, setReading] = useState<Reading>();
  const latest = useRef({ draft, value, onChange });
  // A value from elsewhere, such as undo, replaces the draft; the echo of our own change does not.
  if (value !== latest.current.value) setDraft(value);
  latest.current = { draft, value, onChange };

  useEffect(() => {
    void read(name, draft, words).then((found) => {
      if (latest.current.draft !== draft) return;
      setReading(found);
      if ("error" in found || draft === latest.current.value) return;
      latest.current.value = draft;
      latest.current.onChange(draft);
    });
  }, [draft, parameterNames.value.join()]);

  const isWrong = reading !== undefined && "error" in reading;
  return (
    <div class="formula">
      <label for={id}>
        <Prose>{label}</Prose>
      </label>
      <input
        {...{ id, placeholder }}
        type="text"
        value={draft}
        aria-label={name}
        aria-invalid={isWrong}
        aria-describedby={`${id}-reading`}
        autocapitalize="off"
        autocomplete="off"
        spellcheck={false}
        onBlur={endGesture}
        onInput={({ currentTarget }) => {
          beginGesture();
          setDraft((latest.current.draft = currentTarget.value));
        }}
      />
      <div id={`${id}-reading`} class={isWrong ? "reading wrong" : "reading"} aria-live="polite">
        {reading && "error" in reading && <Mistake {...reading} />}
        {reading && "meaning" in reading && reading.meaning}
        {/* Rust writes this from the parsed formula, so none of the typed text is in it. */}
        {reading && "mathml" in reading && !/^\s*\d+\s*$/.test(reading.text) && (
          <span dangerouslySetInnerHTML={{ __html: withPlainLetters(reading.mathml) }} />
        )}
      </div>
    </div>
  );
}
