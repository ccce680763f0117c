// TeX to HTML and MathML, with computed values in place of their names.
import katex from "katex";
import type { Readings } from "../../state/readings";
import { threeDigits } from "../../ui/notation";
import { VALUE } from "./markup";

const MACROS = {
  "\\norm": "\\lVert #1 \\rVert",
  "\\jump": "[\\![ #1 ]\\!]",
  "\\avg": "\\{ #1 \\}",
};

function texOf(value: Readings[string]): string {
  if (value === undefined || value === null) return "\\ldots";
  if (typeof value === "number") {
    const isWhole = Math.abs(value - Math.round(value)) <= 1e-12 * Math.abs(value) && Math.abs(value) < 1e7;
    return isWhole
      ? Math.round(value).toLocaleString("en").replaceAll(",", "{,}")
      : threeDigits(value).replace("×", "\\times");
  }
  const word = String(value).replace(/[^\w+-]/g, "");
  return /^k([+-]1)?$/.test(word) ? word : `\\text{${word}}`;
}

/** Throws for TeX that cannot be read. KaTeX escapes all text, and is trusted with one class and nothing else. */
export function typeset(tex: string, isDisplayed: boolean, readings: Readings = {}): string {
  const filled = tex.replace(VALUE, (_, name: string) => `\\htmlClass{value}{${texOf(readings[name])}}`);
  return katex.renderToString(filled, {
    displayMode: isDisplayed,
    macros: { ...MACROS },
    trust: (context) => context.command === "\\htmlClass" && context.class === "value",
    strict: "ignore",
    maxSize: 10,
  });
}
