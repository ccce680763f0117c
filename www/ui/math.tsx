import { mathRuns, proseParts } from "./notation";

/** The shipped fonts have the bars of a norm only under another character, which the style sheet puts in. */
const withBars = (text: string) =>
  text.split(/(‖)/).map((part) => (part === "‖" ? <span class="bars">‖</span> : part));

/** Inline mathematics in the notation of notation.ts, such as `‖u_h‖_{1,h}`. */
export function M({ children }: { children: string }) {
  return (
    <span class="math">
      {mathRuns(children).map(({ text, italic, level }) => {
        const run = italic ? <i>{text}</i> : text === " " ? <span class="thin"> </span> : withBars(text);
        return level === "base" ? run : level === "sub" ? <sub>{run}</sub> : <sup>{run}</sup>;
      })}
    </span>
  );
}

/** Text with mathematics between dollar signs. */
export function Prose({ children }: { children: string }) {
  return <>{proseParts(children).map((part, index) => (index % 2 ? <M>{part}</M> : part))}</>;
}
