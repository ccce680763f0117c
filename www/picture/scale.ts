// The ends of a colour scale, its ticks, and the step between contour lines.
import type { Field, Scale } from "../engine/types";
import { withDigits, withoutZeros } from "../ui/notation";

/** A field whose other sign reaches no further than this share, as by undershoot at a boundary, has one sign. */
const UNDERSHOOT = 0.1;
/** The share of a scale by which a field may pass its end unremarked. */
export const SLACK = 0.01;
/** Values that differ by less than this share are one constant, as in Rust's `Field::range`. */
const ROUND_OFF = 1e-9;

const firstMultiple = (value: number, factors: readonly number[]) => {
  const unit = 10 ** Math.floor(Math.log10(value));
  return unit * (factors.find((factor) => factor * unit >= value) ?? 10);
};

/** Removes the binary noise from a multiple of a round step. */
const tidy = (value: number) => Number(value.toPrecision(14)) + 0;

/** A round number holds still while a drag changes the field a little. */
const roundedUp = (value: number) =>
  tidy(firstMultiple((1 - SLACK) * value, [1, 1.2, 1.6, 2, 2.5, 3, 4, 5, 6, 7, 8]));

/** The least of 1, 2 and 5 times a power of ten that cuts a length into at most so many parts. */
export const roundStep = (length: number, parts: number) => tidy(firstMultiple(length / parts, [1, 2, 5]));

export const magnitudeScale = (largest: number): Scale => ({
  kind: "magnitude",
  low: 0,
  high: roundedUp(largest || 1),
});

/** Centred on 0 for values of both signs, else over their own range. A constant is set against 0. */
export function scalarScale([least, greatest]: readonly [number, number]): Scale {
  const largest = Math.max(-least, greatest);
  const limit = roundedUp(largest || 1);
  if (largest === 0 || Math.min(-least, greatest) > UNDERSHOOT * largest)
    return { kind: "scalar", low: -limit, high: limit };
  if (greatest - least <= ROUND_OFF * largest)
    return { kind: "scalar", low: least < 0 ? -limit : 0, high: least < 0 ? 0 : limit };
  const [step, slack] = [roundStep(greatest - least, 20), SLACK * (greatest - least)];
  return {
    kind: "scalar",
    low: tidy(step * Math.floor((least + slack) / step)),
    high: tidy(step * Math.ceil((greatest - slack) / step)),
  };
}

/** One scale that holds all these fields. */
export function commonScale(...fields: Field[]): Scale {
  const ends = fields.flatMap(({ range }) => range);
  const [least, greatest] = [Math.min(...ends), Math.max(...ends)];
  return fields[0].components > 1 ? magnitudeScale(greatest) : scalarScale([least, greatest]);
}

/** In relief, the heights of the scale's two ends as fractions of the full height. Rust's `Scale` has the rule. */
export function heightsOf({ low, high }: Scale): [number, number] {
  const base = Math.min(Math.max(low, 0), high);
  const size = Math.max(high - base, base - low);
  return [(low - base) / size, (high - base) / size];
}

export const contourStep = ({ low, high }: Scale) => roundStep(high - low, 20);

/** With enough digits to place a value between two ends: 295.47 from 293 to 298, where three would say 295. */
export function numberBetween({ low, high }: Pick<Scale, "low" | "high">, value: number): string {
  const power = (size: number) => Math.floor(Math.log10(size));
  const extra = power(Math.max(-low, high)) - power(high - low);
  return withDigits(value, 3 + Math.min(Math.max(extra, 0), 12));
}

export const ticksOf = (scale: Scale) =>
  [scale.low, scale.low / 2 + scale.high / 2, scale.high].map((tick) =>
    withoutZeros(numberBetween(scale, tick)),
  );

/** The field's value that lies furthest off the scale, if any does. */
export function valueOffScale({ low, high }: Scale, [least, greatest]: readonly [number, number]) {
  const [below, above] = [low - least, greatest - high];
  if (Math.max(below, above) <= 2 * SLACK * (high - low)) return undefined;
  return below > above ? least : greatest;
}
