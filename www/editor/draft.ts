// The scene's mesh as Rust holds it for editing, and the way from an edit to the history.
import { signal } from "@preact/signals";
import type { Draft } from "../../pkg/ldg_lab";
import { errands, messageOf, type Wasm, wasmHere } from "../engine/engine";
import type { Place } from "../engine/messages";
import type { Mesh } from "../state/scene";
import { changeMesh, mesh } from "../state/store";
import { notify } from "../ui/notices";

export type Planar = [number, number];

/** A cell and one of its corners, which also names the opposite side. */
export interface Corner {
  cell: number;
  corner: number;
}

/** Rust's `Edit`. */
export type Edit =
  | { draw: { corners: Planar[] } }
  | { fill: { loops: Planar[][]; size: number } }
  | { cut: Corner & { to: Planar } }
  | { flip: Corner }
  | { split: { cells: number[] } }
  | { delete: { cells: number[] } }
  | { extrude: { layers: number; height: number } }
  | "refineAll"
  | "closeHangingNodes";

export interface Refusal {
  message: string;
  place?: Place | null;
}

export const wasm = signal<Wasm | undefined>(undefined);
/** Whether an edit of the whole mesh is under way in a worker. */
export const isReworking = signal(false);

let held: { mesh: Mesh; draft: Draft } | undefined;

export function loadEditor() {
  wasmHere().then(
    (module) => (wasm.value = module),
    (error) => notify(`The editor could not start. ${messageOf(error)}`, { kind: "error" }),
  );
}

function hold(mesh: Mesh, draft: Draft): Draft {
  held?.draft.free();
  held = { mesh, draft };
  return draft;
}

/** Built when a tool first asks, so that a mesh which is only looked at costs this thread nothing. */
export function draft(): Draft {
  if (!wasm.peek()) throw new Error("The editor is still loading.");
  return held?.mesh === mesh.peek() ? held.draft : hold(mesh.peek(), new (wasm.peek()!.Draft)(mesh.peek()));
}

/** Makes an edit as one step of the history, or throws its refusal. */
export function commit(edit: Edit) {
  const edited = draft().apply(edit);
  const result = edited.mesh() as Mesh;
  hold(result, edited);
  changeMesh(result);
}

/** The same in a worker, for edits that may take a while. */
export async function commitInBackground(edit: Edit) {
  const before = mesh.peek();
  isReworking.value = true;
  try {
    const edited = await errands.call<Mesh>("editMesh", before, edit);
    if (mesh.peek() !== before) throw new Error("The mesh changed meanwhile, so this edit was dropped.");
    changeMesh(edited);
  } finally {
    isReworking.value = false;
  }
}

export const placeOf = (vertex: number) => draft().place(vertex) as Planar;

/** A cell's corners, starting from the given one. */
export function cornersOf({ vertices, cells }: Mesh, { cell, corner }: Corner): Planar[] {
  return [0, 1, 2].map((step) => {
    const vertex = cells[3 * cell + ((corner + step) % 3)];
    return [vertices[2 * vertex], vertices[2 * vertex + 1]];
  });
}

export const isSamePlace = (a: Planar, b: Planar | undefined) => a[0] === b?.[0] && a[1] === b[1];
