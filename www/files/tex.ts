// TeX in a caption, as runs of text on one line. KaTeX reads it, and its MathML is flattened.
import katex from "katex";
import type { Run } from "../ui/notation";

const SPACED = /^[=≠≈<>≤≥∈→⊂+−±×]$/;
const ACCENTS: Partial<Record<string, string>> = {
  "^": "\u0302",
  "~": "\u0303",
  ˉ: "\u0304",
  "‾": "\u0305",
  "˙": "\u0307",
};
/** Few text fonts have the mathematical forms. */
const COMMON: Partial<Record<string, string>> = { "∥": "‖", "∣": "|", "⋅": "·" };

const isCompound = ({ localName, childElementCount }: Element) =>
  localName === "mfrac" || (localName === "mrow" && childElementCount > 1);

function flatten(node: Element | undefined, level: Run["level"]): Run[] {
  if (!node || node.localName === "annotation") return [];
  const [first, second, third] = node.children;
  const plain = (text: string, italic = false): Run => ({ text, italic, level });
  const grouped = (part: Element) =>
    isCompound(part) ? [plain("("), ...flatten(part, level), plain(")")] : flatten(part, level);
  const text = (COMMON[node.textContent] ?? node.textContent).replace(/[\u2061-\u2064]/g, " ");
  switch (node.localName) {
    case "mi":
      return [plain(text, /^[a-zA-Zα-ω]$/.test(text) && node.getAttribute("mathvariant") !== "normal")];
    case "mo":
      return [plain(level === "base" && node.previousSibling && SPACED.test(text) ? ` ${text} ` : text)];
    case "mn":
    case "mtext":
      return [plain(text)];
    case "mspace":
      return [plain(" ")];
    case "mfrac":
      return [...grouped(first), plain("/"), ...grouped(second)];
    case "msqrt":
      return [plain("√"), ...grouped(first)];
    case "mroot":
      return [...flatten(second, "sup"), plain("√"), ...grouped(first)];
    case "msub":
    case "munder":
    case "msubsup":
    case "munderover":
      return [...flatten(first, level), ...flatten(second, "sub"), ...flatten(third, "sup")];
    case "msup":
      return [...flatten(first, level), ...flatten(second, "sup")];
    case "mover": {
      const [base, accent] = [flatten(first, level), ACCENTS[second.textContent]];
      return accent
        ? base.map((run) => ({ ...run, text: run.text + accent }))
        : [...base, ...flatten(second, "sup")];
    }
    default:
      return [...node.children].flatMap((child) => flatten(child, level));
  }
}

/** Throws for TeX that cannot be read. */
export function texRuns(tex: string): Run[] {
  const macros = { "\\norm": "\\lVert #1 \\rVert", "\\jump": "[#1]", "\\avg": "\\{ #1 \\}" };
  const mathml = katex.renderToString(tex, { output: "mathml", strict: "ignore", macros });
  return flatten(new DOMParser().parseFromString(mathml, "text/html").body, "base");
}
