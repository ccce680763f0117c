// The colour scales of the main pictures: the result's own, unless a drag holds them or the user has refitted them.
import { signal } from "@preact/signals";
import type { Scale } from "../picture/drawing";
import type { Field } from "../state/outcome";
import { isInMotion } from "../state/store";

type PerKind<T> = Partial<Record<Scale["kind"], T>>;

/** Limits that the user fitted to a field, each in place of the one limit that it was fitted from. */
const refitted = signal<PerKind<{ from: number; to: number }>>({});

/** Within this factor a scale holds still in a drag, where a peak that comes and goes would make it flicker. */
const SLACK = 2;
const lastLimits: PerKind<number> = {};

export function heldInDrag(kind: Scale["kind"], limit = 1): number {
  const last = lastLimits[kind] ?? limit;
  const holds = isInMotion.value && Math.max(limit / last, last / limit) <= SLACK;
  return (lastLimits[kind] = holds ? last : limit);
}

export function scaled(kind: Scale["kind"], field: Field | undefined, limit: number) {
  const fit = refitted.value[kind];
  return {
    field,
    scale: { kind, limit: fit?.from === limit ? fit.to : limit },
    onRescale: () => (refitted.value = { ...refitted.value, [kind]: { from: limit, to: field?.largest } }),
  };
}
