// The independent solver's values, through the module's public `solve` and `analyse`.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { wasm } from "./wasm";

type Report = Record<string, unknown>;

interface Reference {
  meshes: Record<string, unknown>;
  cases: { mesh: string; scene: object; tolerance: number; solve?: Report; analyse?: Report }[];
}

function compare(found: unknown, expected: unknown, tolerance: number, label: string) {
  if (typeof expected === "object" && expected !== null) {
    for (const [key, value] of Object.entries(expected))
      compare((found as Report)[key], value, tolerance, `${label} ${key}`);
  } else if (typeof expected === "number" && !/(cells|unknowns|Faces|Dimension)$/.test(label)) {
    const isClose =
      typeof found === "number" && Math.abs(found - expected) <= tolerance * Math.abs(expected) + 1e-8;
    assert.ok(isClose, `${label}: found ${String(found)}, expected ${expected}`);
  } else {
    assert.equal(found, expected, label);
  }
}

for (const name of ["triangles", "operators", "tetrahedra", "parts"]) {
  test(`every case of ${name}.json`, () => {
    const text = readFileSync(new URL(`../reference/${name}.json`, import.meta.url), "utf8");
    const { meshes, cases } = JSON.parse(text) as Reference;
    assert.ok(cases.length > 0);
    for (const { mesh, scene, tolerance, ...expected } of cases) {
      for (const entry of ["solve", "analyse"] as const) {
        if (Object.keys(expected[entry] ?? {}).length === 0) continue;
        const found: unknown = JSON.parse(wasm[entry](JSON.stringify({ ...scene, mesh: meshes[mesh] })));
        compare(found, expected[entry], tolerance, `${entry} ${mesh} ${JSON.stringify(scene)}`);
        if ((found as Report).system === "definite") assert.deepEqual((found as Report).warnings, []);
      }
    }
  });
}

interface Pitfall {
  name: string;
  scene: object;
  warning: "no" | "yes" | "any" | "or right";
  tolerance: number;
  solve: Report;
}

const pitfalls = readFileSync(new URL("../reference/pitfalls.json", import.meta.url), "utf8");
for (const { name, scene, warning, tolerance, solve } of JSON.parse(pitfalls) as Pitfall[]) {
  test(`pitfall: ${name}`, () => {
    const found = JSON.parse(wasm.solve(JSON.stringify(scene))) as { warnings: string[] };
    if (warning === "no") assert.deepEqual(found.warnings, []);
    if (warning === "yes") assert.notDeepEqual(found.warnings, []);
    if (warning !== "or right" || found.warnings.length === 0) compare(found, solve, tolerance, name);
  });
}

test("bad input throws an Error that names the cause, and the module stays usable", () => {
  const mesh = {
    vertices: [
      [0, 0],
      [1, 0],
      [0, 1],
    ],
    cells: [[0, 1, 2]],
  };
  const good = wasm.solve(JSON.stringify({ mesh }));
  const refusals: [unknown, RegExp][] = [
    [{ mesh, degre: 2 }, /degre/],
    [{ mesh, degree: 7 }, /1 to 6/],
    [{ mesh, version: 3 }, /version/],
    [{ mesh: { ...mesh, cells: [[0, 1, 3]] } }, /3/],
    [{ mesh, problem: { f: "sin(" } }, /character/],
    [{ mesh, problem: { diffusion: "-1" } }, /positive/],
  ];
  for (const entry of [wasm.solve, wasm.analyse]) {
    for (const [scene, message] of refusals)
      assert.throws(() => entry(JSON.stringify(scene)), { name: "Error", message });
    assert.throws(() => entry("{"), { name: "Error" });
  }
  assert.equal(wasm.solve(JSON.stringify({ mesh })), good);
});
