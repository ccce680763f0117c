// The mesh's named boundaries and regions, and their entries in the problem.
import { signal } from "@preact/signals";
import type { Mesh, Problem } from "./scene";

export const partKinds = ["boundaries", "regions"] as const;
export type PartKind = (typeof partKinds)[number];

export interface PartName {
  readonly kind: PartKind;
  readonly name: string;
}

/** The part that the main pictures light up, for a list that points at it. */
export const highlightedPart = signal<PartName | undefined>(undefined);

export const namesIn = (mesh: Mesh, kind: PartKind) => mesh[kind]?.map(({ name }) => name) ?? [];

export const hasNames = (mesh: Mesh) => partKinds.some((kind) => mesh[kind]?.length);

/** A part's condition or data. A name such as "constructor" has none unless it is given one. */
export function entryOf<Kind extends PartKind>(problem: Problem, kind: Kind, name: string) {
  const entries = (problem[kind] ?? {}) as NonNullable<Problem[Kind]>;
  return Object.hasOwn(entries, name) ? (entries[name] as NonNullable<Problem[Kind]>[string]) : undefined;
}

/** The problem with other entries of one kind. Without any, the key goes, so that the scene can be version 1 again. */
export function withEntries(problem: Problem, kind: PartKind, entries: [string, object][]): Problem {
  const changed = { ...problem, [kind]: Object.fromEntries(entries) };
  if (entries.length === 0) delete changed[kind];
  return changed;
}

/** The problem without its entries for names that a mesh lacks, which would be refused. */
export function problemOn(mesh: Mesh, problem: Problem): Problem {
  return partKinds.reduce((problem, kind) => {
    const [names, entries] = [namesIn(mesh, kind), Object.entries<object>(problem[kind] ?? {})];
    const kept = entries.filter(([name]) => names.includes(name));
    return kept.length === entries.length ? problem : withEntries(problem, kind, kept);
  }, problem);
}
