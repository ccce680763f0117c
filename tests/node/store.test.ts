import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { Frame } from "../../www/picture/frame";
import { fitBox } from "../../www/state/box";
import { defaultSettings, type Mesh } from "../../www/state/scene";
import * as store from "../../www/state/store";
import { defaultView, readView } from "../../www/state/view";

const triangle = (size: number): Mesh => ({
  dimension: 2,
  vertices: Float64Array.of(0, 0, size, 0, 0, size),
  cells: Uint32Array.of(0, 1, 2),
});
const first = { ...defaultSettings, mesh: triangle(1), view: defaultView };

beforeEach(() => store.startWith(first));

test("a gesture is one step, and the camera holds still through it", () => {
  store.beginGesture();
  for (const size of [2, 3, 4]) store.changeMesh(triangle(size));
  store.endGesture();
  const edited = store.scene.value;
  assert.deepEqual(edited.view.camera, fitBox(first.mesh));
  store.undo();
  assert.equal(store.scene.value, first);
  assert.equal(store.canUndo.value, false);
  store.redo();
  assert.equal(store.scene.value, edited);
});

test("a cancelled gesture leaves the scene and the redo list as they were", () => {
  store.change({ degree: 2 });
  store.undo();
  store.beginGesture();
  store.changeMesh(triangle(2));
  store.cancelGesture();
  assert.equal(store.scene.value, first);
  store.redo();
  assert.equal(store.scene.value.degree, 2);
});

test("neither the camera nor a change to the same value makes a step", () => {
  store.changeCamera({ camera: { x: 0, y: 0, width: 1, height: 1 } });
  store.change({ lifting: first.lifting });
  store.changeView({ arrows: true });
  assert.equal(store.canUndo.value, false);
});

test("a scene that was replaced comes back", () => {
  store.replaceScene({ ...first, mesh: triangle(5) });
  store.undo();
  assert.equal(store.scene.value, first);
});

test("a stored view keeps what is sound and drops the rest", () => {
  const stored = {
    show: "weakest",
    from: "k",
    mode: -1,
    amount: "1",
    camera: { x: 0, y: 0, width: 0, height: 1 },
    later: 1,
  };
  assert.deepEqual(readView(stored), { ...defaultView, show: "weakest", from: "k" });
  for (const nonsense of [null, 3, "view", []]) assert.deepEqual(readView(nonsense), defaultView);
});

test("zooming keeps the point under the pointer, and stops short of round-off", () => {
  const frame = new Frame({ x: 5e5, y: 4e6, width: 10, height: 10 }, 800, 600);
  const pointer = { x: 100, y: 50 };
  const closer = new Frame(frame.moved(pointer, pointer, 4), 800, 600);
  assert.equal(closer.pixelsPerUnit, 4 * frame.pixelsPerUnit);
  const found = closer.toScreen(frame.toWorld(pointer));
  assert.ok(Math.hypot(found.x - pointer.x, found.y - pointer.y) < 1e-5);
  assert.ok(frame.moved(pointer, pointer, 1e30).width > 1e-5);
});
