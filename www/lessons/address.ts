// Where the reader is in the lessons. The address says so, which gives each step a link and Back its use.
import { signal } from "@preact/signals";
import { embedded } from "../state/room";

/** A lesson of the course by its name, a file on this site by its path, or a packed text. */
const kinds = ["lesson", "lesson-file", "lesson-text"] as const;

export interface Source {
  kind: (typeof kinds)[number];
  value: string;
}

export interface Place {
  /** Without one, the table of contents. */
  source?: Source;
  /** Counted from 1. */
  step: number;
}

export const CONTENTS: Place = { step: 1 };

function placeIn(fragment: string): Place | undefined {
  const parameters = new URLSearchParams(fragment.slice(1));
  const kind = kinds.find((kind) => parameters.has(kind));
  if (!kind) return parameters.has("lessons") ? CONTENTS : undefined;
  const source = { kind, value: parameters.get(kind) ?? "" };
  return { source, step: Math.max(parseInt(parameters.get("step") ?? "") || 1, 1) };
}

export function fragmentOf({ source, step }: Place): string {
  if (!source) return "#lessons";
  return `#${source.kind}=${encodeURIComponent(source.value).replaceAll("%2F", "/")}&step=${step}`;
}

/** Missing while the reader explores. */
export const place = signal(placeIn(location.hash));
let left = CONTENTS;

function followAddress() {
  left = place.peek() ?? left;
  place.value = placeIn(location.hash);
}

export function goTo(next: Place | undefined) {
  const address = location.href.split("#")[0] + (next ? fragmentOf(next) : "");
  // A frame shares its history with the notes around it.
  if (embedded || address === location.href) history.replaceState(null, "", address);
  else history.pushState(null, "", address);
  followAddress();
}

export const explore = () => place.peek() && goTo(undefined);
/** Back to the step that was left, or from a step to the contents. */
export const resumeLessons = () => goTo(place.peek() ? CONTENTS : left);

addEventListener("hashchange", followAddress);
