// Random edits through the page's own history.
import assert from "node:assert/strict";
import { test } from "node:test";
import { refusalIn } from "../../www/engine/messages";
import type { Edit, Pointer } from "../../www/engine/types";
import { defaultSettings, type Mesh } from "../../www/state/scene";
import * as store from "../../www/state/store";
import { defaultView } from "../../www/state/view";
import { wasm } from "./wasm";

const square: Mesh = {
  dimension: 2,
  vertices: Float64Array.of(0, 0, 1, 0, 1, 1, 0, 1),
  cells: Uint32Array.of(0, 1, 2, 0, 2, 3),
};

function editAtRandom(random: () => number) {
  const draft = new wasm.Draft(store.mesh.value);
  const pointer = (): Pointer => ({
    at: [2 * random() - 0.5, 2 * random() - 0.5],
    reach: 0.3,
    snapRadius: 0.05,
    gridStep: 0.1,
    gridRadius: 0.03,
  });
  const vertex = draft.vertexAt(pointer());
  if (vertex !== undefined && random() < 0.5) {
    const drag = draft.drag(vertex);
    store.beginGesture();
    for (let step = 0; step < 3; step++) {
      drag.follow(pointer());
      store.changeMesh(drag.mesh());
    }
    return store.endGesture();
  }
  const cells = [draft.cellAt(pointer()) ?? 0];
  const edits: (Edit | undefined)[] = [
    { draw: { corners: [pointer().at, pointer().at, pointer().at] } },
    { split: { cells } },
    { delete: { cells } },
    draft.cutAt(pointer())?.edit,
    draft.flipAt(pointer()),
    "closeHangingNodes",
  ];
  try {
    store.changeMesh(draft.apply(edits[Math.floor(random() * edits.length)] ?? { split: { cells } }).mesh());
  } catch (error) {
    assert.ok(refusalIn(error), "a refusal, not a panic");
  }
}

test("random edits keep the mesh valid, and undo and redo restore each one exactly", () => {
  let steps = 0;
  for (let seed = 1; seed <= 30; seed++) {
    let state = seed;
    const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
    store.startWith({ ...defaultSettings, mesh: square, view: defaultView });
    const copies = [structuredClone(square)];
    for (let count = 0; count < 30; count++) {
      const before = store.mesh.value;
      editAtRandom(random);
      assert.doesNotThrow(() => wasm.meshQuality(store.mesh.value));
      if (store.mesh.value !== before) copies.push(structuredClone(store.mesh.value));
    }
    for (const copy of copies.toReversed().slice(1)) {
      store.undo();
      assert.deepEqual(store.mesh.value, copy);
    }
    assert.equal(store.canUndo.value, false);
    for (const copy of copies.slice(1)) {
      store.redo();
      assert.deepEqual(store.mesh.value, copy);
    }
    steps += copies.length;
  }
  assert.ok(steps > 400, `only ${steps} edits were accepted`);
});
