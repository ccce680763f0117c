// The present scene as a link, a QR code and a snippet for course notes.
import { Check, Copy } from "lucide";
import { useEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../engine/engine";
import { scene } from "../state/store";
import { packLink } from "../storage/link";
import { sceneText } from "../storage/scene-text";
import { Dialog } from "../ui/dialog";
import { Icon } from "../ui/icon";
import { QrCode } from "./qr-code";
import { saveLater } from "./triggers";

/** Longer links get cut by some mail programs, chats and course platforms. */
const SAFE_LENGTH = 2000;
/** Longer links do not open in every browser. */
const MOST_LENGTH = 1_000_000;

/** A field with more text than this would take long to lay out, and is shown only if copying fails. */
const MOST_SHOWN = 20_000;

const isLocal = location.protocol === "file:" || /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);
const pageAddress = () => location.href.split(/[?#]/)[0];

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

function Ways({ fragment }: { fragment: string }) {
  const link = pageAddress() + fragment;
  const fits = link.length <= MOST_LENGTH;
  return (
    <>
      {link.length > SAFE_LENGTH && (
        <div class="too-long" role="alert">
          <p>
            {fits
              ? `This link has ${link.length.toLocaleString("en")} characters, and is too long to paste safely: mail and chat programs may cut it off.`
              : "This scene is too large for a link."}{" "}
            Send the file instead.
          </p>
          <button class="button primary" onClick={() => saveLater("scene")}>
            Save as a file
          </button>
        </div>
      )}
      {fits && (
        <>
          <Copyable label="Link" text={link} action="Copy link" primary={link.length <= SAFE_LENGTH} />
          <p class="aside">
            The link holds the whole scene, and no server keeps it.
            {isLocal &&
              " This lab runs on your own computer: for others to open its links, put it on a web server."}
          </p>
          <QrCode link={link} />
          <Copyable label="Embed in course notes" text={embedding(fragment)} action="Copy HTML" />
        </>
      )}
    </>
  );
}

export function ShareDialog({ onClose }: { onClose: () => void }) {
  const [fragment, setFragment] = useState<string | Error | undefined>(undefined);
  useEffect(
    () =>
      void sceneText(scene.peek())
        .then(packLink)
        .then(setFragment, (error) => setFragment(new Error(messageOf(error)))),
    [],
  );
  return (
    <Dialog title="Share" onClose={onClose}>
      <div class="share" aria-busy={fragment === undefined}>
        {fragment instanceof Error ? (
          <p role="alert">{fragment.message}</p>
        ) : fragment ? (
          <Ways fragment={fragment} />
        ) : (
          "Packing the scene…"
        )}
      </div>
    </Dialog>
  );
}
