import { Minus, Plus } from "lucide";
import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import { IconButton } from "./icon";

interface SegmentedProps<T> {
  label: string;
  /** `name` is what a screen reader says, where the label is more than text. */
  options: readonly { value: T; label: ComponentChildren; name?: string }[];
  value: T;
  onChange: (value: T) => void;
  hideLabel?: boolean;
  class?: string;
}

/** A radio group that looks like a switch. */
export function Segmented<T>({
  label,
  options,
  value,
  onChange,
  hideLabel,
  class: kind = "",
}: SegmentedProps<T>) {
  const id = useId();
  return (
    <div class={`field ${kind}`} role="radiogroup" aria-labelledby={id}>
      <span id={id} class={hideLabel ? "visually-hidden" : "field-label"}>
        {label}
      </span>
      <div class="segmented">
        {options.map((option) => (
          <label>
            <input
              type="radio"
              name={id}
              value={String(option.value)}
              aria-label={option.name}
              checked={option.value === value}
              onChange={() => onChange(option.value)}
            />
            <span>{option.label}</span>
          </label>
        ))}
      </div>
    </div>
  );
}

interface StepperProps {
  /** What is counted, as in "Raise the degree". */
  name: string;
  value: number;
  min: number;
  max: number;
  onChange: (value: number) => void;
  children: ComponentChildren;
}

export function Stepper({ name, value, min, max, onChange, children }: StepperProps) {
  return (
    <div class="stepper" role="group" aria-label={name}>
      <IconButton
        icon={Minus}
        label={`Lower the ${name}`}
        disabled={value <= min}
        onClick={() => onChange(value - 1)}
      />
      <span aria-live="polite">{children}</span>
      <IconButton
        icon={Plus}
        label={`Raise the ${name}`}
        disabled={value >= max}
        onClick={() => onChange(value + 1)}
      />
    </div>
  );
}

interface CheckboxProps {
  checked: boolean;
  onChange: (checked: boolean) => void;
  children: ComponentChildren;
}

export function Checkbox({ checked, onChange, children }: CheckboxProps) {
  return (
    <label class="checkbox">
      <input
        type="checkbox"
        checked={checked}
        onChange={({ currentTarget }) => onChange(currentTarget.checked)}
      />
      <span>{children}</span>
    </label>
  );
}
