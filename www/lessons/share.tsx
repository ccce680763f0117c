// One step as a link, a QR code and a snippet for course notes.
import { Dialog } from "../ui/dialog";
import { QrCode } from "../ui/qr-code";
import { Copyable, embedding, pageAddress, SAFE_LENGTH } from "../ui/share";
import { fragmentOf, type Source } from "./route";

export function ShareStep({ source, step, onClose }: { source: Source; step: number; onClose: () => void }) {
  const fragment = fragmentOf({ source, step });
  const link = pageAddress() + fragment;
  return (
    <Dialog title="Share this step" onClose={onClose}>
      <div class="share">
        <Copyable label="Link" text={link} action="Copy link" primary />
        {link.length > SAFE_LENGTH && (
          <p class="aside">
            This link holds the whole lesson, and mail or chat programs may cut it off. For a short one, put
            the lesson's file beside the lab and link to <code>#lesson-file=its-name.yaml</code>.
          </p>
        )}
        <QrCode link={link} />
        <Copyable label="Embed in course notes" text={embedding(fragment)} action="Copy HTML" />
      </div>
    </Dialog>
  );
}
