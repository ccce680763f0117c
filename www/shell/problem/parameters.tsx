// Each parameter's slider, with its exact value and its range to type.
import { Trash2 } from "lucide";
import { useState } from "preact/hooks";
import { parameters, rangeOf, removeParameter, setParameter } from "../../state/parameters";
import { IconButton } from "../../ui/icon";
import { ParameterSlider } from "./sliders";

interface NumberProps {
  label: string;
  of: string;
  value: number;
  /** Returns false to refuse the number. */
  onChange: (value: number) => boolean;
}

function NumberBox({ label, of, value, onChange }: NumberProps) {
  const [refused, setRefused] = useState<{ text: string; over: number }>();
  const isWrong = refused?.over === value;
  return (
    <label>
      {label}
      <input
        type="number"
        step="any"
        value={isWrong ? refused.text : value}
        aria-label={`${label} of ${of}`}
        aria-invalid={isWrong}
        onChange={({ currentTarget: { value: text, valueAsNumber: next } }) =>
          setRefused(Number.isFinite(next) && onChange(next) ? undefined : { text, over: value })
        }
      />
    </label>
  );
}

function Parameter({ name, value }: { name: string; value: number }) {
  const { min, max } = rangeOf(name);
  const setRange = (min: number, max: number) => {
    if (min < max) setParameter(name, Math.min(Math.max(value, min), max), { min, max });
    return min < max;
  };
  const setValue = (next: number) => {
    setParameter(name, next, { min: Math.min(min, next), max: Math.max(max, next) });
    return true;
  };
  return (
    <div class="parameter">
      <ParameterSlider {...{ name, value }} />
      <div class="parameter-numbers">
        <NumberBox label="Minimum" of={name} value={min} onChange={(next) => setRange(next, max)} />
        <NumberBox label="Value" of={name} value={value} onChange={setValue} />
        <NumberBox label="Maximum" of={name} value={max} onChange={(next) => setRange(min, next)} />
        <IconButton icon={Trash2} label={`Remove the slider ${name}`} onClick={() => removeParameter(name)} />
      </div>
    </div>
  );
}

export function Parameters() {
  if (parameters.value.length === 0) return null;
  return (
    <div class="parameters" role="group" aria-label="Parameters">
      {parameters.value.map(([name, value]) => (
        <Parameter key={name} {...{ name, value }} />
      ))}
    </div>
  );
}
