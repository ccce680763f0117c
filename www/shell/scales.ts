// The colour scales of the main pictures: the result's own, unless they are typed, refitted or held in a drag.
import { signal } from "@preact/signals";
import type { Field, Limits, Scale, ScaleKind } from "../engine/types";
import { commonScale, magnitudeScale, scalarScale } from "../picture/scale";
import { isInMotion, view } from "../state/store";

type PerKind<T> = Partial<Record<ScaleKind, T>>;

export const isLimitsDialogOpen = signal(false);

/** Scales that the user fitted to a field, each in place of the one scale that it was fitted from. */
const refitted = signal<PerKind<{ from: Scale; to: Scale }>>({});
const lastScales: PerKind<Scale> = {};

export const automaticScale = (kind: ScaleKind, { values, gradient }: Limits) =>
  kind === "scalar" ? scalarScale(values) : magnitudeScale(gradient);

/** A peak that comes and goes would make a scale flicker, so its ends hold until one is off by half the span. */
export function heldInDrag(scale: Scale): Scale {
  const last = lastScales[scale.kind] ?? scale;
  const shift = Math.max(Math.abs(scale.low - last.low), Math.abs(scale.high - last.high));
  const holds = isInMotion.value && shift <= Math.max(scale.high - scale.low, last.high - last.low) / 2;
  return (lastScales[scale.kind] = holds ? last : scale);
}

function typedScale(kind: ScaleKind): Scale | null {
  const { valueLimits: ends, gradientLimit: high } = view.value;
  if (kind === "scalar") return ends && { kind, low: ends[0], high: ends[1] };
  return high === null ? null : { kind, low: 0, high };
}

/** A field with the scale that it is shown on, and the controls of its colour bar. */
export function scaled(field: Field, automatic: Scale) {
  const { kind, low, high } = automatic;
  const [typed, fit] = [typedScale(kind), refitted.value[kind]];
  const refit = () =>
    (refitted.value = { ...refitted.value, [kind]: { from: automatic, to: commonScale(field) } });
  return {
    field,
    scale: typed ?? (fit?.from.low === low && fit.from.high === high ? fit.to : automatic),
    hasTypedLimits: typed !== null,
    onRescale: refit,
  };
}
