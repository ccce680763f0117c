import { useMemo } from "preact/hooks";
import { mathRuns, proseParts, type Run } from "./notation";

/** Preact writes an empty text anew at each render, and the browser then lays the page out again. */
const unlessEmpty = (text: string) => text || null;

/** The shipped fonts have the bars of a norm only under another character, which the style sheet puts in. */
const withBars = (text: string) =>
  text.split(/(‖)/).map((part) => (part === "‖" ? <span class="bars">‖</span> : unlessEmpty(part)));

function typeset({ text, italic, level }: Run) {
  const run = italic ? <i>{text}</i> : text === " " ? <span class="thin"> </span> : withBars(text);
  return level === "base" ? run : level === "sub" ? <sub>{run}</sub> : <sup>{run}</sup>;
}

/** Inline mathematics in the notation of notation.ts, such as `‖u_h‖_{1,h}`. */
export function M({ children }: { children: string }) {
  return useMemo(() => <span class="math">{mathRuns(children).map(typeset)}</span>, [children]);
}

/** Text with mathematics between dollar signs. */
export function Prose({ children }: { children: string }) {
  return <>{proseParts(children).map((part, index) => (index % 2 ? <M>{part}</M> : unlessEmpty(part)))}</>;
}
