// The package's functions on plain objects.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { converge, evolve, openMesh, type Run, type Scene, valuesAlong, valuesAt } from "ldg-lab";

const file = (name: string) => ({ name, content: readFileSync(`tests/files/${name}`) });
const near = (found: number, expected: number, tolerance = 1e-10) =>
  assert.ok(Math.abs(found - expected) <= tolerance, `${found} is not ${expected}`);

const house = openMesh(file("house.obj"));
const solvedBy = (exact: string): Scene => ({ ...house.scene, problem: { exact, f: "auto", g: "auto" } });

test("a mesh opens from bytes, from text, and from a pair of files", () => {
  assert.equal(house.scene.mesh.cells.length, 3);
  assert.match(house.notes.join(), /quadrilateral/);
  assert.deepEqual(openMesh({ name: "house.obj", content: file("house.obj").content.toString() }), house);
  assert.equal(openMesh([file("spindle.node"), file("spindle.ele")]).scene.mesh.cells[0].length, 4);
});

test("a linear solution has its own values at points and along a line", () => {
  const line = valuesAlong(JSON.stringify(solvedBy("x - 2y")), [-1, 0.5], [3, 0.5], 1);
  assert.equal(line.report.system, "definite");
  assert.deepEqual([line.samples.length, line.samples[1].point], [4, line.samples[2].point]);
  for (const { point, u, gradient } of [...line.samples, ...valuesAt(solvedBy("x - 2y"), [[1, 3]]).samples]) {
    near(u, point[0] - 2 * point[1]);
    near(Math.hypot(gradient[0] - 1, gradient[1] + 2), 0);
  }
});

test("converge finds the order k+1", () => {
  const { levels } = converge(solvedBy("sin(x) exp(y)"));
  assert.equal(levels.length, 4);
  near(levels[3].rateL2!, 2, 0.15);
});

test("evolve passes the reference runs", () => {
  const { meshes, cases } = JSON.parse(readFileSync("tests/reference/time.json", "utf8")) as {
    meshes: Record<string, Scene["mesh"]>;
    cases: {
      mesh: string;
      scene: object;
      run: Run;
      evolve: Record<"normL2" | "greatestEigenvalue", number>;
    }[];
  };
  for (const { mesh, scene, run, evolve: expected } of cases) {
    const found = evolve({ ...scene, mesh: meshes[mesh] }, run);
    near(found.normL2 / expected.normL2, 1, 1e-5);
    near(found.greatestEigenvalue / expected.greatestEigenvalue, 1, 1e-5);
  }
});

test("evolve gives frames with values at points", () => {
  const insulated = { ...house.scene, problem: { f: 2, neumannWhere: 1 } };
  const { frames } = evolve(insulated, {
    equation: "wave",
    initial: "1",
    until: 2,
    frames: 4,
    points: [[1, 1]],
  });
  assert.deepEqual(
    frames.map(({ time }) => time),
    [0, 0.5, 1, 1.5, 2],
  );
  for (const { time, samples } of frames) near(samples[0].u, 1 + time ** 2);
});

test("bad input throws an error with its kind and its cause, and the module stays usable", () => {
  const heat = { equation: "heat", initial: "x", until: 1 } as const;
  const cases: [() => unknown, string, RegExp][] = [
    [() => valuesAt(house.scene, [[9, 9]]), "input", /outside the mesh/],
    [() => valuesAt(house.scene, [1, 1] as never), "input", /argument points/],
    [() => valuesAt(undefined as never, []), "file", /JSON object/],
    [() => converge(solvedBy("x"), -1), "input", /argument levels/],
    [() => converge(solvedBy("x"), 40), "limit", /unknowns/],
    [() => evolve(house.scene, { ...heat, untill: 2 } as never), "input", /untill/],
    [() => evolve(house.scene, { ...heat, initial: "sin(" }), "formula", /initial/],
    [() => evolve(house.scene, { ...heat, equation: "wave", until: 1e9 }), "limit", /steps/],
    [() => openMesh("house.obj" as never), "input", /a name and a content/],
    [() => openMesh(file("spindle.node")), "file", /spindle.ele/],
    [() => valuesAt({ mesh: { vertices: [[0, 0]], cells: [[0, 1, 2]] } }, []), "mesh", /out of range/],
  ];
  for (const [call, kind, message] of cases) assert.throws(call, { kind, message });
  near(valuesAt(solvedBy("x"), [[1, 1]]).samples[0].u, 1);
});
