// What a click or a stroke does to boundaries and regions, on triangles and on tetrahedra alike.
import type { PickedFaces } from "../../engine/types";
import { entryOf, type PartKind } from "../../state/parts";
import { mesh, problem } from "../../state/store";
import { adjustsPart, startsNewPart } from "../state";
import { firstCondition } from "./conditions";
import { changePart, freshName, select, selected } from "./edits";

export interface Click {
  withShift: boolean;
  /** A finger's click opens no keyboard, which would cover the picture. */
  byTouch: boolean;
}

/** An inner line starts as a crack. */
export const defaultCondition = (isInner: boolean) =>
  firstCondition(isInner ? "Insulated" : "Value", problem.peek());

export const defaultMaterial = () => ({ diffusion: problem.peek().diffusion });

/** Of the parts at a place, the one that a click means: one with an entry, if there is one. */
function meant(kind: PartKind, names: string[]): string | undefined {
  if (startsNewPart.peek()) return undefined;
  return names.find((name) => entryOf(problem.peek(), kind, name)) ?? names.at(0);
}

function open(kind: PartKind, name: string, firstEntry: object, takesFocus: boolean) {
  if (entryOf(problem.peek(), kind, name)) select({ kind, name }, takesFocus);
  else changePart({ kind, name, firstEntry, takesFocus });
}

/** The selected part, if the click is to adjust it. */
export const adjusted = (kind: PartKind, { withShift }: Click) =>
  withShift || adjustsPart.peek() ? selected(kind) : undefined;

/** Takes the faces out of a boundary that has them all, and else adds them. */
export function toggleFaces(name: string, { faces, names }: PickedFaces) {
  changePart({ kind: "boundaries", name, [names.includes(name) ? "remove" : "add"]: faces });
}

export function newBoundary({ faces, word, isInner }: PickedFaces, { byTouch }: Click) {
  const [name, firstEntry] = [freshName("boundaries", word), defaultCondition(isInner)];
  changePart({ kind: "boundaries", name, add: faces, firstEntry, takesFocus: !byTouch });
}

export function clickFaces(picked: PickedFaces, click: Click) {
  const [toAdjust, toOpen] = [adjusted("boundaries", click), meant("boundaries", picked.names)];
  if (toAdjust) toggleFaces(toAdjust, picked);
  else if (toOpen) open("boundaries", toOpen, defaultCondition(picked.isInner), !click.byTouch);
  else newBoundary(picked, click);
}

/** Adds cells to the selected region or a new one, or with Shift takes them out. */
export function paintCells(cells: number[], click: Click) {
  const [name, erased] = [selected("regions"), adjusted("regions", click)];
  if (name) return changePart({ kind: "regions", name, [erased ? "remove" : "add"]: cells });
  const [firstEntry, takesFocus] = [defaultMaterial(), !click.byTouch];
  changePart({ kind: "regions", name: freshName("regions", "region"), add: cells, firstEntry, takesFocus });
}

/** Opens the region that a cell is in, and else paints. */
export function clickCell(cell: number, brushed: number[], click: Click) {
  const regions = mesh.peek().regions?.filter(({ members }) => members.includes(cell)) ?? [];
  const name = meant(
    "regions",
    regions.map(({ name }) => name),
  );
  if (name && !adjusted("regions", click)) open("regions", name, defaultMaterial(), !click.byTouch);
  else paintCells(brushed, click);
}
