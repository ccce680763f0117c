// The parts of a dialog that shares a link.
import "./share.css";
import { Check, Copy } from "lucide";
import { useEffect, useRef, useState } from "preact/hooks";
import { Icon } from "./icon";

/** Longer links get cut by some mail programs, chats and course platforms. */
export const SAFE_LENGTH = 2000;
/** A field with more text than this would take long to lay out, and is shown only if copying fails. */
const MOST_SHOWN = 20_000;

export const pageAddress = () => location.href.split(/[?#]/)[0];

export function embedding(fragment: string): string {
  const source = `${pageAddress()}?embed${fragment}`.replaceAll("&", "&amp;").replaceAll('"', "%22");
  return `<iframe src="${source}" title="LDG Lab" width="100%" height="560" style="border: 0" loading="lazy"></iframe>`;
}

export function Copyable({
  label,
  text,
  action,
  primary,
}: {
  label: string;
  text: string;
  action: string;
  primary?: boolean;
}) {
  const field = useRef<HTMLInputElement>(null);
  const [state, setState] = useState<"fresh" | "copied" | "refused">("fresh");
  useEffect(() => void (state === "refused" && field.current?.select()), [state]);
  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      setState("copied");
    } catch {
      setState("refused");
    }
  }
  return (
    <div class="copyable">
      <label>
        <span class="field-label">{label}</span>
        {(text.length <= MOST_SHOWN || state === "refused") && (
          <input ref={field} type="text" readOnly value={text} onFocus={() => field.current?.select()} />
        )}
      </label>
      <button class={primary ? "button primary" : "button"} onClick={() => void copy()}>
        <Icon of={state === "copied" ? Check : Copy} /> {action}
      </button>
      <p class={state === "refused" ? "aside" : "visually-hidden"} aria-live="polite">
        {
          {
            fresh: "",
            copied: "Copied.",
            refused: "The browser would not copy it. It is selected, so copy it yourself.",
          }[state]
        }
      </p>
    </div>
  );
}
