// Where the reader is in the lessons. The address says so, which gives each step a link and Back its use.
import { signal } from "@preact/signals";
import { embedded } from "../state/display";

/** A lesson of the course by its name, a file on this site by its path, or a packed text. */
const kinds = ["lesson", "lesson-file", "lesson-text"] as const;

export interface Source {
  kind: (typeof kinds)[number];
  value: string;
}

export interface Route {
  /** Without one, the table of contents. */
  source?: Source;
  /** Counted from 1. */
  step: number;
}

export const CONTENTS: Route = { step: 1 };

function routeIn(fragment: string): Route | undefined {
  const parameters = new URLSearchParams(fragment.slice(1));
  const kind = kinds.find((kind) => parameters.has(kind));
  if (!kind) return parameters.has("lessons") ? CONTENTS : undefined;
  const source = { kind, value: parameters.get(kind) ?? "" };
  return { source, step: Math.max(parseInt(parameters.get("step") ?? "") || 1, 1) };
}

export function fragmentOf({ source, step }: Route): string {
  if (!source) return "#lessons";
  return `#${source.kind}=${encodeURIComponent(source.value).replaceAll("%2F", "/")}&step=${step}`;
}

/** Missing while the reader explores. */
export const route = signal(routeIn(location.hash));
let left = CONTENTS;

function followAddress() {
  left = route.peek() ?? left;
  route.value = routeIn(location.hash);
}

export function goTo(next: Route | undefined) {
  const address = location.href.split("#")[0] + (next ? fragmentOf(next) : "");
  // An iframe shares its history with the page around it.
  if (embedded || address === location.href) history.replaceState(null, "", address);
  else history.pushState(null, "", address);
  followAddress();
}

export const explore = () => route.peek() && goTo(undefined);
/** Back to the step that was left, or from a step to the contents. */
export const resumeLessons = () => goTo(route.peek() ? CONTENTS : left);

addEventListener("hashchange", followAddress);
