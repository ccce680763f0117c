// Where the named parts of the scene's mesh lie. A worker finds out, one request at a time.
import { computed, effect, signal } from "@preact/signals";
import { sharedWorker } from "../../engine/engine";
import type { PartOutlines } from "../../engine/types";
import { hasNames } from "../../state/parts";
import type { Mesh } from "../../state/scene";
import { mesh } from "../../state/store";

const answer = signal<{ mesh: Mesh; outlines: PartOutlines } | undefined>(undefined);
const isAsking = signal(false);

/** Outlines are lists of indices, so they hold while a drag only moves vertices. */
const isAlike = (a: Mesh, b: Mesh) =>
  a.cells === b.cells && a.boundaries === b.boundaries && a.regions === b.regions;

export const isBehind = computed(
  () => hasNames(mesh.value) && !(answer.value && isAlike(answer.value.mesh, mesh.value)),
);

/** The latest outlines, and a mesh that their indices are right for. */
export const outlines = computed(() => {
  if (!hasNames(mesh.value) || !answer.value) return undefined;
  return isBehind.value ? answer.value : { ...answer.value, mesh: mesh.value };
});

async function ask(asked: Mesh) {
  isAsking.value = true;
  // The solve meets the same fault in the mesh, and reports it.
  const outlines = await sharedWorker
    .call("partOutlines", asked)
    .catch(() => ({ boundaries: [], regions: [] }));
  answer.value = { mesh: asked, outlines };
  isAsking.value = false;
}

effect(() => void (isBehind.value && !isAsking.value && ask(mesh.value)));
