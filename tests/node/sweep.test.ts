// Every study on every example, at every degree, with each method and lifting: no panic, no refusal, finite numbers.
import assert from "node:assert/strict";
import { test } from "node:test";
import type { Field, Scene, Shown } from "../../www/engine/types";
import { meshExportOf } from "../../www/state/example";
import { examples } from "../../www/state/examples";
import { derivedFrom } from "../../www/state/derived";
import { defaultSettings, highestDegree, liftings } from "../../www/state/scene";
import { wasm } from "./wasm";

const isField = (value: object): value is Field => "coefficients" in value;

/** Also hands each field to the painter, which has limits of its own. */
function check(value: unknown, path: string) {
  if (typeof value === "number") assert.ok(Number.isFinite(value), `${path} is ${value}`);
  else if (value instanceof Float64Array) assert.ok(value.every(Number.isFinite), `${path} is not finite`);
  else if (typeof value === "object" && value !== null && !ArrayBuffer.isView(value)) {
    if (isField(value)) wasm.cacheField(0, value);
    for (const [key, part] of Object.entries(value)) check(part, `${path}.${key}`);
  }
}

function run(studies: Record<string, () => unknown>, setting: string) {
  for (const [name, study] of Object.entries(studies)) {
    try {
      check(study(), "result");
    } catch (cause) {
      throw new Error(`${name} fails with ${setting}`, { cause });
    }
  }
}

/** These compare all liftings or methods themselves. */
const ofAnyScheme = (scene: Scene) => ({
  constants: () => wasm.studyConstants(scene),
  lifting: () => wasm.studyLifting(scene, undefined, "1 + x"),
  matrix: () => wasm.studyPatterns(scene),
  threshold: () => wasm.studyThreshold(scene, 1),
  paper: () => wasm.studyTrial(scene, 1, "paper", 0),
  condition: () => wasm.studyCondition(scene, 4, "paper", 0),
  rivals: () =>
    [1, 100].flatMap((penalty) => [
      wasm.studyTrial(scene, 1, "ldg", penalty),
      wasm.studyTrial(scene, 1, "sipg", penalty),
    ]),
});

/** These are about G alone. */
const ofLifting = (scene: Scene) => ({
  extremes: () => wasm.studyExtremes(scene),
  spectrum: () => wasm.studySpectrum(scene),
  hiding: () => wasm.studySpread(scene, { shape: 0, formula: "" }),
  counterexample: () => wasm.studyProof(scene, { kind: "counterexample" }),
});

function ofScheme(scene: Scene) {
  const solution: Shown = { kind: "solution", lifting: scene.lifting, mode: 0, amount: 0 };
  return {
    pictures: () => wasm.inspectScene(scene, solution, true),
    proof: () => wasm.studyProof(scene, solution),
    conservation: () => wasm.studyConservation(scene),
    block: () => wasm.studyBlock(scene, 0, 0),
    adaptivity: () => wasm.studyAdapt(scene),
    eigenvalues: () => wasm.studyEigenvalues(scene, 1),
  };
}

const withExactSolution = (scene: Scene) => ({
  warnings: () => wasm.problemWarnings(scene),
  error: () => wasm.studyError(scene),
  convergence: () => wasm.studyConvergence(scene, 1),
});

const METHODS = [
  { method: "ldg", penalty: 0 },
  { method: "ldg", penalty: 5 },
  { method: "sipg", penalty: 10 },
] as const;

for (const example of examples) {
  test(`every study on “${example.title}”`, () => {
    // The coarsest mesh of its kind that still fits the example's data keeps the sweep short.
    const size = example.resizable || example.mesh === "diagonal" ? 2 : 1;
    const mesh = wasm[meshExportOf(example)](example.mesh, size);
    const problem = { ...defaultSettings.problem, ...example.problem };
    const withExact = problem.exact ? problem : derivedFrom("cos(pi x/2) sin(x + 2y + z)", problem);
    for (let degree = 1; degree <= highestDegree(mesh); degree++) {
      const plain = { ...defaultSettings, mesh, problem, degree };
      run(ofAnyScheme(plain), `k = ${degree}`);
      for (const lifting of liftings)
        run(ofLifting({ ...plain, lifting }), `k = ${degree}, lifting ${lifting}`);
      for (const method of METHODS) {
        const setting = (lifting: string) => `k = ${degree}, lifting ${lifting}, ${JSON.stringify(method)}`;
        for (const lifting of liftings) run(ofScheme({ ...plain, ...method, lifting }), setting(lifting));
        for (const lifting of liftings)
          run(withExactSolution({ ...plain, ...method, lifting, problem: withExact }), setting(lifting));
      }
    }
  });
}
