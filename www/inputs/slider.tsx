import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import { beginGesture, endGesture } from "../state/store";

interface SliderProps {
  label: ComponentChildren;
  value: number;
  min: number;
  max: number;
  step: number;
  onInput: (value: number) => void;
  /** The value as people should read it. */
  text?: string;
}

/** A whole drag is one step of the history. */
export function Slider({ label, value, min, max, step, onInput, text = String(value) }: SliderProps) {
  const id = useId();
  return (
    <div class="field slider">
      <label class="field-label" for={id}>
        {label}
      </label>
      <input
        type="range"
        {...{ id, min, max, step, value }}
        aria-valuetext={text}
        onPointerDown={beginGesture}
        onPointerUp={endGesture}
        onPointerCancel={endGesture}
        onBlur={endGesture}
        onInput={({ currentTarget }) => onInput(currentTarget.valueAsNumber)}
      />
      <span class="slider-value" aria-hidden="true">
        {text}
      </span>
    </div>
  );
}
