// The scene's mesh as Rust holds it for editing, and the way from an edit to the history.
import { batch, computed, effect, signal } from "@preact/signals";
import { LabError, messageOf, sharedWorker } from "../engine/engine";
import { crashCount, onPageThread } from "../engine/page-thread";
import type { Draft, Edit, Planar, Wasm } from "../engine/types";
import { entryOf, partKinds, problemOn } from "../state/parts";
import { cellCount, type Mesh } from "../state/scene";
import { beginGesture, change, changeMesh, endGesture, mesh, scene } from "../state/store";
import { notify } from "../ui/notices";
import { toolCode } from "./tool-code";

export type { Edit, Planar, Refusal } from "../engine/types";

/** A cell and one of its corners, which also names the opposite side. */
export interface Corner {
  cell: number;
  corner: number;
}

/** Whether an edit of the whole mesh is under way in a worker. */
export const isEditInWorker = signal(false);

/** Up to this size an edit takes a few milliseconds. Larger meshes are prepared and edited in a worker. */
const FEW_CELLS = 5000;
const isSmall = (mesh: Mesh) => cellCount(mesh) <= FEW_CELLS;

const held = signal<{ mesh: Mesh; draft: Draft } | undefined>(undefined);

// A draft goes with the instance that crashed.
crashCount.subscribe(() => (held.value = undefined));

/** Whether the tools can work on the scene's mesh at once. */
export const isReady = computed(
  () =>
    toolCode.value !== undefined &&
    !isEditInWorker.value &&
    (isSmall(mesh.value) || held.value?.mesh === mesh.value),
);

function hold(mesh: Mesh, draft: Draft): Draft {
  held.peek()?.draft.free();
  held.value = { mesh, draft };
  return draft;
}

/**
 * Has a worker prepare the draft of a large mesh whenever it is wanted, one request at a time. After a failure
 * `giveUp` must end the wanting, or the request would be repeated.
 */
export function prepareWhile(isWanted: () => boolean, giveUp: () => void): () => void {
  const isAsking = signal(false);
  async function prepare(asked: Mesh, { Draft }: Wasm) {
    isAsking.value = true;
    try {
      const packed = await sharedWorker.call("packDraft", asked);
      if (asked === mesh.peek())
        hold(
          asked,
          onPageThread(() => Draft.unpacked(asked, packed)),
        );
    } catch (error) {
      notify(`This mesh could not be prepared for editing. ${messageOf(error)}`, { kind: "error" });
      giveUp();
    }
    isAsking.value = false;
  }
  return effect(() => {
    if (isReady.value || isAsking.value || isEditInWorker.value || !toolCode.value || !isWanted()) return;
    void prepare(mesh.value, toolCode.value.wasm);
  });
}

/** Built when a tool first asks, so that a mesh which is only looked at costs this thread nothing. */
export function draft(): Draft {
  if (!isReady.peek()) throw new LabError("One moment: the mesh is not ready for the next edit yet.");
  const [present, last] = [mesh.peek(), held.peek()];
  return last?.mesh === present ? last.draft : hold(present, new (toolCode.peek()!.wasm.Draft)(present));
}

/** A name whose last side or cell has gone goes too, and with it its condition or data. */
function dropEmptyParts() {
  for (const kind of partKinds) {
    const { mesh, problem } = scene.peek();
    const empty = mesh[kind]?.filter(({ members }) => members.length === 0) ?? [];
    if (empty.length === 0) continue;
    const rest = { ...mesh, [kind]: mesh[kind]?.filter(({ members }) => members.length > 0) };
    change({ mesh: rest, problem: problemOn(rest, problem) });
    for (const { name } of empty.filter(({ name }) => entryOf(problem, kind, name))) {
      const lost = kind === "regions" ? "cells left, so its data are" : "sides left, so its condition is";
      notify(`"${name}" has no ${lost} gone. Undo brings both back.`);
    }
  }
}

/** Sets an edited mesh. `alsoChange` may change more of the scene in the same step of the history. */
export function adoptEdit(edited: Mesh, alsoChange?: () => void) {
  batch(() => {
    endGesture();
    beginGesture();
    changeMesh(edited);
    alsoChange?.();
    dropEmptyParts();
    endGesture();
  });
}

/** Makes an edit as one step of the history, or throws its refusal. */
export function commit(edit: Edit, adopt: (edited: Mesh) => void = adoptEdit) {
  if (!isSmall(mesh.peek()) || mesh.peek().dimension === 3) return startBackgroundEdit(edit, adopt);
  const edited = draft().apply(edit);
  const result = edited.mesh();
  hold(result, edited);
  adopt(result);
}

/** The same in a worker, for edits that may take a while. */
export async function commitInBackground(edit: Edit, adopt: (edited: Mesh) => void = adoptEdit) {
  const before = mesh.peek();
  isEditInWorker.value = true;
  try {
    const edited = await sharedWorker.call("editMesh", before, edit);
    if (mesh.peek() !== before) throw new Error("The mesh changed meanwhile, so this edit was dropped.");
    adopt(edited);
  } finally {
    isEditInWorker.value = false;
  }
}

/** Starts an edit in a worker, and tells the user if it is refused. */
export function startBackgroundEdit(edit: Edit, adopt?: (edited: Mesh) => void) {
  commitInBackground(edit, adopt).catch((error) => notify(messageOf(error), { kind: "warning" }));
}

export const placeOf = (vertex: number) => draft().place(vertex);

/** A cell's corners, starting from the given one. */
export function cornersOf({ vertices, cells }: Mesh, { cell, corner }: Corner): Planar[] {
  return [0, 1, 2].map((step) => {
    const vertex = cells[3 * cell + ((corner + step) % 3)];
    return [vertices[2 * vertex], vertices[2 * vertex + 1]];
  });
}

export const isSamePlace = (a: Planar, b: Planar | undefined) => a[0] === b?.[0] && a[1] === b[1];
