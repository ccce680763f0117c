import assert from "node:assert/strict";
import { test } from "node:test";
import { Camera } from "../../www/picture/solid/camera";
import { readSettings, type Settings, defaultOrbit, type Vector } from "../../www/picture/solid/settings";
import { cutText, boundsOf, vector } from "../../www/picture/solid/bounds";
import type { Mesh } from "../../www/state/scene";

/** In map coordinates, with a vertex that no cell uses. */
const tetrahedron: Mesh = {
  dimension: 3,
  vertices: Float64Array.of(5e6, 0, 0, 5e6 + 8, 0, 0, 5e6, 4, 0, 5e6, 0, 1, 0, 0, 0),
  cells: Uint32Array.of(0, 1, 2, 3),
};
const usual: Settings = { ...defaultOrbit, cut: null, explode: 0, height: 0.5 };
const cameraWith = (parts: Partial<Settings>) => new Camera(tetrahedron, { ...usual, ...parts }, 500, 300);

function assertNear(found: number[], expected: number[]) {
  assert.ok(
    Math.hypot(...found.map((part, index) => part - expected[index])) < 1e-9,
    `${found.join()} is not ${expected.join()}`,
  );
}

test("a mesh stays in the picture from every side", () => {
  const { centre, radius } = boundsOf(tetrahedron);
  assert.equal(radius, 4.5);
  for (let azimuth = 0; azimuth < 360; azimuth += 15) {
    for (let elevation = -90; elevation <= 90; elevation += 15) {
      for (const vertex of tetrahedron.cells) {
        const place = vector((axis) => (tetrahedron.vertices[3 * vertex + axis] - centre[axis]) / radius);
        const { x, y } = cameraWith({ azimuth, elevation }).toScreen(place);
        assert.ok(x > 0 && x < 500 && y > 0 && y < 300);
      }
    }
  }
});

test("the shader's matrix, the overlay and the line of sight agree", () => {
  const camera = cameraWith({ zoom: 3, target: [0.1, -0.2, 0.3] });
  const ray = camera.ray({ x: 125, y: 75 });
  const [near, far] = [0, 2].map((distance) =>
    vector((axis) => ray.origin[axis] + distance * ray.direction[axis]),
  );
  const projected = (place: Vector) =>
    vector((row) =>
      [...place, 1].reduce((sum, part, column) => sum + part * camera.matrix[4 * column + row], 0),
    );
  assertNear(Object.values(camera.toScreen(far)) as number[], [125, 75]);
  assertNear(projected(far).slice(0, 2), [-0.5, 0.5]);
  assert.ok(projected(far)[2] > projected(near)[2]);
});

test("a cut is named in the mesh's own coordinates, whichever side is kept", () => {
  const stage = boundsOf(tetrahedron);
  assert.equal(cutText({ normal: [0, 3, 0], at: 0.25 }, stage), "y = 1");
  assert.equal(cutText({ normal: [0, -1, 0], at: 0.25 }, stage), "y = 3");
  assert.equal(cutText({ normal: [1, 1, 1], at: 0.25 }, stage), "25%");
});

test("stored settings that make no sense are dropped one by one", () => {
  const stored = {
    azimuth: 40,
    elevation: 100,
    zoom: "2",
    target: [0, 0],
    explode: NaN,
    cut: null,
    other: 1,
  };
  assert.deepEqual(readSettings(stored), { azimuth: 40, cut: null });
  assert.deepEqual(readSettings({ cut: { normal: [0, 0, 1], at: 2 } }), {});
  assert.deepEqual(readSettings([1]), {});
});
