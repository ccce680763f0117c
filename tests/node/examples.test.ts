// The examples with named parts, against what physics says of them.
import assert from "node:assert/strict";
import { test } from "node:test";
import type { Problem } from "../../www/engine/types";
import { examples } from "../../www/state/examples";
import { defaultSettings } from "../../www/state/scene";
import { wasm } from "./wasm";

function fluxes(title: string, changes: Partial<Problem> = {}) {
  const example = examples.find((example) => example.title === title)!;
  const mesh = wasm.exampleMeshWithParts(example.mesh, example.size!);
  const scene = {
    ...defaultSettings,
    mesh,
    problem: { ...defaultSettings.problem, ...example.problem, ...changes },
  };
  const shown = { kind: "solution", lifting: "k+1", mode: 0, amount: 0 } as const;
  const report = wasm.inspectScene(scene, shown, false, false).report!;
  assert.deepEqual([report.system, report.irregularFaces], ["definite", 0]);
  assert.deepEqual(wasm.problemWarnings(scene).warnings, []);
  return report.boundaryFlux;
}

const assertBetween = (value: number, low: number, high: number) =>
  assert.ok(low < value && value < high, `${value} is not between ${low} and ${high}`);

test("the plate's heat meets the resistances of copper, steel and air in series", () => {
  const { pipe, air } = fluxes("Cooled plate");
  // The copper is at least 0.35 thick, and with the narrowing towards the pipe resists less than a thickness of 1.
  const flow = (copper: number) => 80 / (copper / 400 + 1 / 50 + 1 / 100);
  assertBetween(pipe, flow(1), flow(0.35));
  assertBetween(-air / pipe, 1 - 1e-8, 1 + 1e-8);
});

test("the dielectric adds its share to the capacitor's charge", () => {
  const [filled, empty] = [fluxes("Capacitor"), fluxes("Capacitor", { parameters: { ε: 1 } })];
  // A uniform field of 2 between plates of length 4 gives 8, and the fringes add to it.
  assertBetween(empty.anode, 8, 12);
  // By Dirichlet's principle half of the gap gains at least ε − 1 = 3 times the charge of 4 that a uniform field has.
  assertBetween(filled.anode - empty.anode, 12, 12.5);
  assertBetween(-filled.cathode / filled.anode, 1 - 1e-8, 1 + 1e-8);
});

test("the crack lowers the flow of heat as a row of slits does", () => {
  // Slits that block half of a channel of width 2 add (4/π) ln √2 to its length of 2.
  const expected = 2 / (2 + (4 / Math.PI) * Math.log(Math.SQRT2));
  assertBetween(fluxes("Crack").hot, 0.99 * expected, 1.01 * expected);
});
