// Files to a scene on the page. What cannot be opened changes nothing.
import { sharedWorker, messageOf } from "../engine/engine";
import { replaceScene } from "../state/store";
import { sceneFrom } from "../state/view";
import { notify } from "../ui/notices";

const MOST_BYTES = 64 * 2 ** 20;
/** Milliseconds until a slow file is announced. */
const NOTICE_DELAY = 400;

/** A file that may be waiting for its partner: a phone picks one file at a time. */
let unpaired: File | undefined;
let dismissLast: (() => void) | undefined;

const stem = (file: File) => file.name.replace(/\.(node|ele|poly)$/i, "");

function withPartner(files: File[]): File[] {
  const [file] = files;
  const isPair =
    files.length === 1 && unpaired && unpaired.name !== file.name && stem(unpaired) === stem(file);
  return isPair && unpaired ? [unpaired, file] : files;
}

async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > MOST_BYTES) throw new Error(`${file.name} is larger than the limit of 64 MB.`);
  const buffer = await file.arrayBuffer().catch(() => {
    throw new Error(`${file.name} could not be read. If it is a folder, open the files in it.`);
  });
  return new Uint8Array(buffer);
}

export async function openFiles(chosen: File[]) {
  const files = withPartner(chosen);
  const names = files.map(({ name }) => name);
  const say = (...notice: Parameters<typeof notify>) => {
    dismissLast?.();
    dismissLast = notify(...notice);
  };
  const slow = setTimeout(() => say(`Reading ${names.join(" and ")}…`), NOTICE_DELAY);
  try {
    const contents = await Promise.all(files.map(bytesOf));
    const { stored, notes } = await sharedWorker.call("openFiles", names, contents);
    replaceScene(sceneFrom(stored));
    unpaired = undefined;
    say([`Opened ${names.join(" and ")}.`, ...notes].join(" "), {
      kind: notes.length > 0 ? "warning" : "news",
    });
  } catch (error) {
    unpaired = chosen[0];
    say(messageOf(error), { kind: "error" });
  } finally {
    clearTimeout(slow);
  }
}
