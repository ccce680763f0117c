// Changes to named parts. Each is one step of the history, in which the mesh and the problem change together.
import { batch } from "@preact/signals";
import { LabError } from "../../engine/engine";
import type { Naming } from "../../engine/types";
import { entryOf, namesIn, type PartKind, type PartName, problemOn, withEntries } from "../../state/parts";
import type { Problem } from "../../state/scene";
import { change, changeView, mesh, problem, view } from "../../state/store";
import { adoptEdit, commit, type Edit } from "../draft";
import { selection, startsNewPart } from "../state";

const entries = (kind: PartKind) => Object.entries<object>(problem.peek()[kind] ?? {});

/** The selected part's name, if it is of this kind and Undo has not taken it away. */
export function selected(kind: PartKind): string | undefined {
  const part = selection.value;
  return part?.kind === kind && namesIn(mesh.value, kind).includes(part.name) ? part.name : undefined;
}

export function select(part: PartName | undefined, takesFocus = false) {
  selection.value = part && { ...part, takesFocus };
  startsNewPart.value = false;
}

function withEntry({ kind, name }: PartName, entry: object | undefined): Problem {
  const all = new Map(entries(kind));
  if (entry) all.set(name, entry);
  else all.delete(name);
  return withEntries(problem.peek(), kind, [...all]);
}

/** Whoever poses a problem wants to see what it gives. */
function showSolution() {
  if (!["solution", "eigenmode"].includes(view.peek().show)) changeView({ show: "solution", from: null });
}

/** Does nothing for a part that has gone since its formula was typed. */
export function changeEntry(part: PartName, entry: object | undefined) {
  if (entryOf(problem.peek(), part.kind, part.name)) change({ problem: withEntry(part, entry) });
}

/** The word, or the word and the first number that makes it new. */
export function freshName(kind: PartKind, word: string): string {
  const taken = namesIn(mesh.peek(), kind);
  let name = word;
  for (let count = 2; taken.includes(name); count += 1) name = `${word} ${count}`;
  return name;
}

interface PartChange extends PartName {
  add?: number[];
  remove?: number[];
  /** For a part that has no entry yet. Without this it stays a mere label. */
  firstEntry?: object;
  takesFocus?: boolean;
  /** The edit that finds the members, if it is not the plain naming. */
  edit?: (naming: Naming) => Edit;
  onDone?: () => void;
}

/** Adds and removes faces or cells, and selects the part. A part with an entry takes them from others that have one. */
export function changePart({
  kind,
  name,
  add = [],
  remove = [],
  firstEntry,
  takesFocus,
  edit,
  onDone,
}: PartChange) {
  const entry = () => entryOf(problem.peek(), kind, name) ?? firstEntry;
  const naming = { name, add, remove, exclusive: entry() ? entries(kind).map(([other]) => other) : [] };
  const plain = kind === "boundaries" ? { nameFaces: naming } : { nameCells: naming };
  commit(edit?.(naming) ?? plain, (edited) =>
    adoptEdit(edited, () => {
      if (firstEntry) showSolution();
      change({ problem: withEntry({ kind, name }, entry()) });
      select({ kind, name }, takesFocus);
      onDone?.();
    }),
  );
}

export function deletePart({ kind, name }: PartName) {
  const without = { ...mesh.peek(), [kind]: mesh.peek()[kind]?.filter((part) => part.name !== name) };
  change({ mesh: without, problem: problemOn(without, problem.peek()) });
}

export function renamePart({ kind, name }: PartName, typed: string) {
  const next = typed.replace(/\p{Cc}/gu, " ").trim();
  if (next === name) return;
  if (next === "") throw new LabError("A name needs at least one character.");
  if (namesIn(mesh.peek(), kind).includes(next)) throw new LabError(`The name "${next}" is taken.`);
  const renamed = (old: string) => (old === name ? next : old);
  const parts = mesh.peek()[kind]?.map((part) => ({ ...part, name: renamed(part.name) }));
  const renamedEntries = entries(kind).map(([old, entry]): [string, object] => [renamed(old), entry]);
  batch(() => {
    change({
      mesh: { ...mesh.peek(), [kind]: parts },
      problem: withEntries(problem.peek(), kind, renamedEntries),
    });
    select({ kind, name: next });
  });
}
