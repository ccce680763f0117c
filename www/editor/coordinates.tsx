import { useLayoutEffect, useRef } from "preact/hooks";
import type { Planar } from "./draft";
import { attempt } from "./feedback";
import { refusal } from "./state";
import { toolCode } from "./tool-code";

interface CoordinatesProps {
  /** What the fields hold until something is typed. */
  at?: Planar;
  action: string;
  disabled?: boolean;
  onSubmit: (at: Planar) => void;
}

/** Exact coordinates, as numbers or as formulas such as `sqrt(3)/2`. */
export function Coordinates({ at, action, disabled, onSubmit }: CoordinatesProps) {
  const form = useRef<HTMLFormElement>(null);
  const fields = () => [...(form.current?.querySelectorAll("input") ?? [])];
  useLayoutEffect(() => fields().forEach((field, axis) => (field.value = String(at?.[axis] ?? ""))), [at]);

  function read(field: HTMLInputElement): number {
    field.select();
    return toolCode.peek()!.wasm.constantValue(field.value);
  }

  function submit(event: Event) {
    event.preventDefault();
    refusal.value = undefined;
    attempt(() => {
      onSubmit(fields().map(read) as Planar);
      fields()[0]?.select();
    });
  }

  return (
    <form ref={form} class="coordinates" aria-label="Exact coordinates" onSubmit={submit}>
      {["x", "y"].map((axis) => (
        <label>
          <i class="math">{axis}</i>
          <input required disabled={disabled} autocomplete="off" autocapitalize="off" spellcheck={false} />
        </label>
      ))}
      <button class="button" disabled={disabled}>
        {action}
      </button>
    </form>
  );
}
