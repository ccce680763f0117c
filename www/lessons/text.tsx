// A lesson's markup on the page.
import "katex/dist/katex.min.css";
import { h } from "preact";
import { useMemo } from "preact/hooks";
import type { Readings } from "../state/readings";
import { type Formula, type Inline, parseBlocks, parseInline } from "./format/markup";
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

function Parts({ parts, readings }: { parts: Inline[]; readings?: Readings }) {
  return parts.map((part) => {
    const inner = "parts" in part && <Parts parts={part.parts} readings={readings} />;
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
      default:
        return h(part.kind, null, inner);
    }
  });
}

/** One line, such as a title. */
export function Line({ children, readings }: TextProps) {
  return <Parts parts={parseInline(children)} readings={readings} />;
}

export function Paragraphs({ children, readings }: TextProps) {
  return parseBlocks(children).map((block) =>
    block.kind === "paragraph" ? (
      <p>
        <Parts parts={block.parts} readings={readings} />
      </p>
    ) : (
      <ul>
        {block.items.map((parts) => (
          <li>
            <Parts parts={parts} readings={readings} />
          </li>
        ))}
      </ul>
    ),
  );
}
