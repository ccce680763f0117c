// The little mathematics that labels need: letters in italics, `_` and `^`, with braces around several characters.

export interface Run {
  text: string;
  italic: boolean;
  level: "base" | "sub" | "sup";
}

/** Words of two letters or more, such as `div`, stand upright. */
function runsAt(level: Run["level"], source: string): Run[] {
  const texts = source.replaceAll("-", "−").match(/[a-zA-Zα-ω]+|[^a-zA-Zα-ω]+/g) ?? [];
  return texts.map((text) => ({ text, level, italic: /^[a-zA-Zα-ω]$/.test(text) }));
}

export function mathRuns(source: string): Run[] {
  return [...source.matchAll(/([_^])(?:\{([^}]*)\}|(.))|[^_^]+/gu)].flatMap(([whole, mark, group, single]) =>
    mark ? runsAt(mark === "_" ? "sub" : "sup", group ?? single) : runsAt("base", whole),
  );
}

/** Splits text at its dollar signs: the odd parts are mathematics. */
export const proseParts = (prose: string) => prose.split("$");

/** The same text for a screen reader or a file name, with no markup. */
export const plain = (prose: string) => prose.replace(/[${}]/g, "").replaceAll("_", " ");

/** A number to so many significant digits, in this notation. Only an exact zero reads 0. */
export function withDigits(value: number, digits: number): string {
  if (value === 0) return "0";
  const [mantissa, exponent] = value.toExponential(digits - 1).split("e");
  const power = Number(exponent);
  const text = power < -3 || power >= digits ? `${mantissa} × 10^{${power}}` : value.toPrecision(digits);
  return text.replaceAll("-", "−");
}

export const threeDigits = (value: number) => withDigits(value, 3);

/** The greatest number of three significant digits that is no greater, for a bound after ≥. */
export function roundedDown(value: number): number {
  const nearest = Number(value.toPrecision(3));
  const step = 10 ** (Math.floor(Math.log10(Math.abs(value))) - 2);
  return nearest > value ? Number((nearest - step).toPrecision(3)) : nearest;
}

export const withoutZeros = (number: string) =>
  number.replace(/(\.\d*?)0+(?= |$)/, "$1").replace(/\.(?= |$)/, "");

/** For round numbers, such as those on a scale. */
export const roundNumber = (value: number) => withoutZeros(threeDigits(value));

/** Made once, since `toLocaleString` makes a format at each call. */
const countFormat = new Intl.NumberFormat("en");

export const counted = (count: number, one: string, many = `${one}s`) =>
  `${countFormat.format(count)} ${count === 1 ? one : many}`;
