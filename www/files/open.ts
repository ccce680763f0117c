// Files to a scene on the page. What cannot be opened changes nothing.
import { sharedWorker, messageOf } from "../engine/engine";
import { hasNames } from "../state/parts";
import { onReplace, replaceScene } from "../state/store";
import { sceneFrom } from "../state/view";
import { notify, notifyIfSlow } from "../ui/notices";
import { partList } from "./part-list";

const MOST_BYTES = 64 * 2 ** 20;

/** Files that may be waiting for their partner: a phone picks one file at a time. */
let unpaired: File[] = [];
let dismissLast: (() => void) | undefined;
// What was said of a file does not hold for the next scene.
onReplace(() => dismissLast?.());

const stem = (file: File) => file.name.replace(/\.(node|ele|poly|edge|face)$/i, "");

function withPartner(files: File[]): File[] {
  const belongs = (waiting: File) => waiting.name !== files[0].name && stem(waiting) === stem(files[0]);
  return files.length === 1 ? [...unpaired.filter(belongs), ...files] : files;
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
  const done = notifyIfSlow(`Reading ${names.join(" and ")}…`);
  try {
    const contents = await Promise.all(files.map(bytesOf));
    const { stored, notes } = await sharedWorker.call("openFiles", names, contents);
    const scene = sceneFrom(stored);
    replaceScene(scene);
    unpaired = [];
    say([`Opened ${names.join(" and ")}.`, ...notes].join(" "), {
      kind: notes.length > 0 ? "warning" : "news",
      details: hasNames(scene.mesh) ? partList() : undefined,
    });
  } catch (error) {
    unpaired = files;
    say(messageOf(error), { kind: "error" });
  } finally {
    done();
  }
}
