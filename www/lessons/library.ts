// Where lessons come from: the course, a file on this site, a link, or the teacher's disk.
import { signal } from "@preact/signals";
import { sharedWorker } from "../engine/engine";
import { isRecord } from "../state/view";
import { packLink, unpackLink } from "../storage/link";
import { checkSize, decode } from "./format/decode";
import type { Lesson } from "./format/lesson";
import { readLesson } from "./format/read";
import type { SceneReader } from "./format/scenes";
import { goTo, type Source } from "./route";
import { writeStored, readStored } from "./storage";

const files = import.meta.glob<string>("./course/*.yaml", { query: "?raw", import: "default", eager: true });

/** A file `3-name.yaml` is the third lesson, and `name` is in its link. */
const courseTexts = new Map(
  Object.keys(files)
    .sort()
    .map((path) => [path.replace(/^.*\/\d+-|\.yaml$/g, ""), files[path]]),
);
export const course = [...courseTexts.keys()].map((value): Source => ({ kind: "lesson", value }));

/** A lesson's place in the course, counted from 1; for any other lesson, 0. */
export const numberOf = ({ kind, value }: Source) =>
  course.findIndex((source) => source.kind === kind && source.value === value) + 1;

const reader: SceneReader = {
  exampleMesh: (name, size) => sharedWorker.call("exampleMesh", name, size),
  readScene: (json) => sharedWorker.call("readScene", json),
  formulaMathml: (...formula) => sharedWorker.call("formulaMathml", ...formula),
};

async function fetchText(path: string): Promise<string> {
  const address = new URL(path, location.href);
  if (address.origin !== location.origin || !/^https?:$/.test(address.protocol))
    throw new Error(
      "A lesson's file must be on the same web site as the lab. Download it, and open it from the contents.",
    );
  const response = await fetch(address, { mode: "same-origin", cache: "no-cache" }).catch(() => undefined);
  if (!response?.ok)
    throw new Error(
      `${path} could not be fetched: ${response ? `the status is ${response.status}` : "no connection"}.`,
    );
  checkSize(Number(response.headers.get("Content-Length")));
  return decode(new Uint8Array(await response.arrayBuffer()));
}

export async function textOf({ kind, value }: Source): Promise<string> {
  if (kind === "lesson-file") return fetchText(value);
  if (kind === "lesson-text") return unpackLink(`#scene=${value}`);
  const text = courseTexts.get(value);
  if (!text) throw new Error(`There is no lesson called “${value}”.`);
  return text;
}

const loaded = new Map<string, Promise<Lesson>>();

export function lessonAt(source: Source): Promise<Lesson> {
  const key = `${source.kind}=${source.value}`;
  const lesson = loaded.get(key) ?? textOf(source).then((text) => readLesson(text, reader));
  loaded.set(key, lesson);
  lesson.catch(() => loaded.delete(key));
  return lesson;
}

export interface OwnLesson {
  title: string;
  source: Source;
}

function recallOwn(): OwnLesson[] {
  const kept = readStored("own");
  const isValid = (own: unknown) => isRecord(own) && typeof own.title === "string" && isRecord(own.source);
  return Array.isArray(kept) ? (kept.filter(isValid) as OwnLesson[]) : [];
}

/** The lessons from files and links that this browser has opened. */
export const ownLessons = signal(recallOwn());

/** Lists a lesson in place of any with its title, or with no source takes that one off the list. */
export function listOwn(title: string, source?: Source) {
  const all = [...ownLessons.peek(), ...recallOwn()];
  const others = new Map(all.filter((own) => own.title !== title).map((own) => [own.title, own]));
  writeStored("own", (ownLessons.value = [...others.values(), ...(source ? [{ title, source }] : [])]));
}

export async function openFile(file: File) {
  checkSize(file.size);
  const packed = await packLink(decode(new Uint8Array(await file.arrayBuffer())));
  const source: Source = {
    kind: "lesson-text",
    value: new URLSearchParams(packed.slice(1)).get("scene") ?? "",
  };
  await lessonAt(source);
  goTo({ source, step: 1 });
}
