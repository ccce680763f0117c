// What crosses between Rust and the page is typed, and checked on arrival.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import ts from "typescript";
import { refusalIn } from "../../www/engine/messages";
import { defaultSettings } from "../../www/state/scene";
import { wasm } from "./wasm";

const DECLARATIONS = "pkg/ldg_lab.d.ts";
const scene = { ...defaultSettings, mesh: wasm.exampleMesh("criss-cross", 1) };

function assertRefused(call: () => unknown, pattern: RegExp) {
  assert.throws(call, (error) => pattern.test(refusalIn(error)?.message ?? ""));
}

// The page skips the checking of declaration files, where a type without `Tsify` would silently be `any`.
test("the generated declarations name no unknown type, and none twice", () => {
  const options = {
    strict: true,
    types: [],
    skipDefaultLibCheck: true,
    lib: ["lib.esnext.d.ts", "lib.dom.d.ts"],
  };
  const program = ts.createProgram([DECLARATIONS], options);
  const faults = program.getSemanticDiagnostics(program.getSourceFile(DECLARATIONS));
  assert.deepEqual(
    faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " ")),
    [],
  );

  const [text] = readFileSync(DECLARATIONS, "utf8").split("export type InitInput");
  const code = text.replace(/\/\*[^]*?\*\//g, "");
  const names = [...code.matchAll(/^export (?:interface|type|class) (\w+)/gm)].map(([, name]) => name);
  assert.deepEqual(
    names.filter((name, index) => names.indexOf(name) !== index),
    [],
  );
  assert.doesNotMatch(code, /\bany\b/);
  assert.doesNotMatch(code, /\bMap</, "Maps cross as objects: add `tsify(hashmap_as_object)`.");
});

test("a missing count and a mistyped name are refused, by the compiler and at run time", () => {
  // @ts-expect-error The count is missing.
  assertRefused(() => wasm.studyEigenvalues(scene), /expected usize/);
  // @ts-expect-error So is the mode.
  assertRefused(() => wasm.inspectScene(scene, { kind: "weakest", lifting: "k" }, false), /mode/);
  // @ts-expect-error And the degree.
  assertRefused(() => wasm.sceneStability({ ...scene, degree: undefined }), /expected usize/);
  // @ts-expect-error There is no such method.
  assertRefused(() => wasm.studyTrial(scene, 1, "spig", 1), /spig/);
  assertRefused(() => wasm.exampleMesh("diagonal", 1.5), /1\.5/);
  assertRefused(() => wasm.meshQuality({ ...scene.mesh, cells: Uint32Array.of(0, 1) }), /do not fit/);
});

test("bulk data cross as typed arrays, and a mesh keeps its names", () => {
  const { u, neumannFaces } = wasm.inspectScene(scene, { kind: "counterexample" }, false);
  assert.ok(u.coefficients instanceof Float64Array && neumannFaces instanceof Uint32Array);
  assert.equal(u.coefficients.length, 4 * 3);

  const named = { ...scene.mesh, regions: [{ name: "steel", members: Uint32Array.of(1, 2) }] };
  assert.deepEqual(wasm.studyStretch({ ...scene, mesh: named }, 1), named);
});

test("a panic is no refusal, and a restart gives a fresh instance", (context) => {
  context.mock.method(console, "error", () => {});
  const draft = new wasm.Draft(scene.mesh);
  const field = { dimension: 2, degree: 99, components: 1, coefficients: new Float64Array() };
  const { u } = wasm.inspectScene(scene, { kind: "counterexample" }, false);
  wasm.cacheMesh(1, scene.mesh);
  assert.throws(
    () => wasm.cacheField(2, { ...u, ...field }),
    (error) => error instanceof WebAssembly.RuntimeError && !refusalIn(error),
  );
  wasm.restart();
  assertRefused(() => wasm.probe({ mesh: 1, field: undefined }, 0, 0, 0), /cannot be drawn/);
  assert.throws(() => draft.mesh());
  assert.equal(wasm.meshQuality(scene.mesh).matchingFaces, 8);
});

// The values are the independent solver's, for sin(πx/16) sin(πy) on (0, 16) × (0, 1).
test("a stretch takes the formulas along with the mesh", () => {
  const problem = { ...scene.problem, exact: "sin(pi x) sin(pi y)", f: "auto", g: "auto" };
  const grid = { ...scene, mesh: wasm.exampleMesh("diagonal", 4), problem };
  assert.equal(wasm.studyTrial(grid, 16, "paper", 0).errorL2?.toPrecision(5), "0.16921");
  assert.equal(wasm.studyCondition(grid, 1, "paper", 0)?.toPrecision(4), "125.4");
  assert.equal(wasm.studyCondition(grid, 1, "sipg", 1), undefined);
});
