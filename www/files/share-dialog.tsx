// The present scene as a link, a QR code and a snippet for course notes.
import { useEffect, useState } from "preact/hooks";
import { messageOf } from "../engine/engine";
import { sceneText } from "../state/scene-text";
import { scene } from "../state/store";
import { packLink } from "../storage/link";
import { Dialog } from "../ui/dialog";
import { QrCode } from "../ui/qr-code";
import { Copyable, embedding, pageAddress, SAFE_LENGTH } from "../ui/share";
import { saveLater } from "./triggers";

/** Longer links do not open in every browser. */
const MOST_LENGTH = 1_000_000;

const isLocal = location.protocol === "file:" || /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);

function ShareOptions({ fragment }: { fragment: string }) {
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
          <ShareOptions fragment={fragment} />
        ) : (
          "Packing the scene…"
        )}
      </div>
    </Dialog>
  );
}
