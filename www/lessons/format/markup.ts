// A lesson's text: paragraphs and lists, **bold**, *italic*, `code`, [links](https://…), [terms](define:…),
// $TeX$, $$TeX$$ and \value{reading}. It becomes a tree and never HTML, so that it has no way to run script.
import { glossary } from "./glossary";

export interface Formula {
  kind: "math" | "display";
  tex: string;
  /** The punctuation that follows, which must not start a line. */
  stop?: string;
}

export type Inline =
  | { kind: "text" | "code"; text: string }
  | Formula
  | { kind: "strong" | "em"; parts: Inline[] }
  | { kind: "link"; href: string; parts: Inline[] }
  | { kind: "term"; name: string; parts: Inline[] };

export type Block = { kind: "paragraph"; parts: Inline[] } | { kind: "list"; items: Inline[][] };

export const VALUE = /\\value\{([^{}]*)\}/g;

const TOKEN = new RegExp(
  [
    /\\(?<escaped>[$*`[])/,
    /\$\$(?<display>[^$]+)\$\$/,
    /(?:\$(?<math>[^$]+)\$|(?<value>\\value\{[^{}]*\}))(?<stop>[.,;:?!)…]*)/,
    /`(?<code>[^`]+)`/,
    /\*\*(?<strong>[^*\s][^*]*)\*\*/,
    /\*(?<em>[^*\s][^*]*)\*/,
    /\[(?<label>[^[\]]+)\]\((?<href>(?:https?:\/\/|#)[^\s()]*)\)/,
    new RegExp(String.raw`\[(?<words>[^[\]]+)\]\(define:(?<term>${Object.keys(glossary).join("|")})\)`),
    /(?<stray>\$)/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);

function tokenOf({
  escaped,
  display,
  math,
  value,
  stop,
  code,
  strong,
  em,
  label,
  href,
  words,
  term,
}: Record<string, string>): Inline {
  if (escaped) return { kind: "text", text: escaped };
  if (display) return { kind: "display", tex: display };
  if (math ?? value) return { kind: "math", tex: math ?? value, stop };
  if (code) return { kind: "code", text: code };
  if (strong ?? em) return { kind: strong ? "strong" : "em", parts: parseInline(strong ?? em) };
  if (label) return { kind: "link", href, parts: parseInline(label) };
  if (term) return { kind: "term", name: term, parts: parseInline(words) };
  throw new Error("A $ opens mathematics that is never closed. For a dollar sign, write \\$.");
}

export function parseInline(text: string): Inline[] {
  const parts: Inline[] = [];
  let end = 0;
  for (const match of text.matchAll(TOKEN)) {
    parts.push({ kind: "text", text: text.slice(end, match.index) }, tokenOf(match.groups ?? {}));
    end = match.index + match[0].length;
  }
  parts.push({ kind: "text", text: text.slice(end) });
  return parts.filter((part) => part.kind !== "text" || part.text !== "");
}

export const parseBlocks = (text: string): Block[] =>
  text
    .trim()
    .split(/\n[ \t]*\n\s*/)
    .map((block) =>
      block.startsWith("- ")
        ? { kind: "list", items: block.slice(2).split("\n- ").map(parseInline) }
        : { kind: "paragraph", parts: parseInline(block) },
    );

function formulasAmong(parts: Inline[]): Formula[] {
  return parts.flatMap((part) => ("tex" in part ? [part] : "parts" in part ? formulasAmong(part.parts) : []));
}

export const formulasIn = (text: string) =>
  formulasAmong(parseBlocks(text).flatMap((block) => ("items" in block ? block.items.flat() : block.parts)));
