// A lesson's markup on the page.
import "katex/dist/katex.min.css";
import { h } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Readings } from "../state/readings";
import { glossary } from "./format/glossary";
import { type Block, type Formula, type Inline, parseBlocks, parseInline } from "./format/markup";
import { typeset } from "./format/typeset";

interface TextProps {
  children: string;
  readings?: Readings;
}

/** Characters of TeX. A longer formula may break across lines. */
const SHORT = 60;

function Typeset({ of: { kind, tex, stop }, readings }: { of: Formula; readings?: Readings }) {
  const html = useMemo(() => typeset(tex, kind === "display", readings), [tex, kind, readings]);
  return (
    <span class={kind === "display" ? "displayed" : tex.length < SHORT ? "unbroken" : undefined}>
      <span dangerouslySetInnerHTML={{ __html: html }} />
      {stop}
    </span>
  );
}

interface PartsProps {
  parts: Inline[];
  readings?: Readings;
  /** The term whose definition is open. Without this, as in a button, terms are plain words. */
  terms?: { open?: string; toggle: (name: string) => void };
}

function Parts({ parts, readings, terms }: PartsProps) {
  return parts.map((part) => {
    const inner = "parts" in part && <Parts parts={part.parts} readings={readings} terms={terms} />;
    switch (part.kind) {
      case "text":
        return part.text;
      case "code":
        return <code>{part.text}</code>;
      case "math":
      case "display":
        return <Typeset of={part} readings={readings} />;
      case "link":
        return (
          <a
            href={part.href}
            target={part.href.startsWith("#") ? undefined : "_blank"}
            rel="noopener noreferrer"
          >
            {inner}
          </a>
        );
      case "term":
        return terms ? (
          <button
            class="defined"
            aria-expanded={terms.open === part.name}
            onClick={() => terms.toggle(part.name)}
          >
            {inner}
          </button>
        ) : (
          inner
        );
      default:
        return h(part.kind, null, inner);
    }
  });
}

/** One line, such as a title. */
export function Line({ children, readings }: TextProps) {
  return <Parts parts={parseInline(children)} readings={readings} />;
}

function Definition({ of: name }: { of: string }) {
  const note = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => void note.current?.scrollIntoView({ block: "nearest" }), [name]);
  return (
    <div ref={note} class="definition" role="note">
      <Paragraphs>{glossary[name]}</Paragraphs>
    </div>
  );
}

/** A paragraph or a list. A term in it opens its definition just below. */
function Passage({ block, readings }: { block: Block; readings?: Readings }) {
  const [open, setOpen] = useState<string>();
  const terms = { open, toggle: (name: string) => setOpen(name === open ? undefined : name) };
  const line = (parts: Inline[]) => <Parts parts={parts} readings={readings} terms={terms} />;
  return (
    <>
      {block.kind === "paragraph" ? (
        <p>{line(block.parts)}</p>
      ) : (
        <ul>
          {block.items.map((parts) => (
            <li>{line(parts)}</li>
          ))}
        </ul>
      )}
      {open && <Definition of={open} />}
    </>
  );
}

export function Paragraphs({ children, readings }: TextProps) {
  return parseBlocks(children).map((block) => <Passage block={block} readings={readings} />);
}
