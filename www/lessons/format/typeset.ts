// TeX to HTML and MathML, with computed values in place of their names.
import katex from "katex";
import type { Readings } from "../../state/readings";
import { roundedDown, threeDigits } from "../../ui/notation";
import { VALUE } from "./markup";

const MACROS = {
  "\\norm": "\\lVert #1 \\rVert",
  "\\jump": "[\\![ #1 ]\\!]",
  "\\avg": "\\{ #1 \\}",
};

/** A value next to ≤ or ≥ is a bound, and is rounded to the side on which the inequality stays true. */
function roundingBetween(before: string, after: string): (value: number) => number {
  if (/(\\geq?|≥)\s*$/.test(before) || /^\s*(\\leq?\b|≤)/.test(after)) return roundedDown;
  if (/(\\leq?|≤)\s*$/.test(before) || /^\s*(\\geq?\b|≥)/.test(after)) return (value) => -roundedDown(-value);
  return (value) => value;
}

function texOf(value: Readings[string], round: (value: number) => number): string {
  if (value === undefined || value === null) return "\\ldots";
  if (typeof value === "number") {
    const isWhole = Math.abs(value - Math.round(value)) <= 1e-12 * Math.abs(value) && Math.abs(value) < 1e7;
    return isWhole
      ? Math.round(value).toLocaleString("en").replaceAll(",", "{,}")
      : threeDigits(round(value)).replace("×", "\\times");
  }
  const word = String(value).replace(/[^\w+-]/g, "");
  return /^k([+-]1)?$/.test(word) ? word : `\\text{${word}}`;
}

/** Throws for TeX that cannot be read. KaTeX escapes all text, and is trusted with one class and nothing else. */
export function typeset(tex: string, isDisplayed: boolean, readings: Readings = {}): string {
  const filled = tex.replace(VALUE, (whole, name: string, at: number) => {
    const round = roundingBetween(tex.slice(0, at), tex.slice(at + whole.length));
    return `\\htmlClass{value}{${texOf(readings[name], round)}}`;
  });
  return katex.renderToString(filled, {
    displayMode: isDisplayed,
    macros: { ...MACROS },
    trust: (context) => context.command === "\\htmlClass" && context.class === "value",
    strict: "ignore",
    maxSize: 10,
  });
}
