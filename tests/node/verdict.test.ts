// The verdict for scenes that the module has really computed.
import assert from "node:assert/strict";
import { test } from "node:test";
import { verdictOf } from "../../www/state/verdict";
import { shownIn } from "../../www/state/outcome";
import { defaultSettings, type Problem, type Scene } from "../../www/state/scene";
import { defaultView, type View } from "../../www/state/view";
import { roundNumber, threeDigits } from "../../www/ui/notation";
import { wasm } from "./wasm";

type Parts = Partial<Omit<Scene, "problem" | "view">> & { problem?: Partial<Problem>; view?: Partial<View> };

function verdict(name: string, size: number, parts: Parts): string {
  const scene: Scene = {
    ...defaultSettings,
    ...parts,
    mesh: wasm.exampleMesh(name, size),
    problem: { ...defaultSettings.problem, ...parts.problem },
    view: { ...defaultView, ...parts.view },
  };
  const query = { ...scene, shown: shownIn(scene), withTerms: false };
  const outcome = { ...wasm.inspectScene(scene, query.shown, false), query };
  const { headline, detail } = verdictOf(outcome, wasm.sceneStability(scene));
  return `${headline}: ${detail}`;
}

const view = { show: "counterexample" } as const;

test("the counterexample under each lifting", () => {
  assert.match(
    verdict("criss-cross", 1, { view, lifting: "k" }),
    /^Unstable.*= 2\.49\$ but .*= 0\$.*dimension 2$/,
  );
  assert.match(verdict("criss-cross", 1, { view, lifting: "k-1" }), /^Unstable.*dimension 8$/);
  assert.match(verdict("criss-cross", 1, { view }), /^Stable.*2\.49.*4\.22.*0\.910/);
});

test("no kernel is not called stable, and an irregular mesh is not called unstable", () => {
  assert.match(verdict("flipped", 4, { view, lifting: "k" }), /^No kernel, but no guarantee.*0\.105/);
  assert.match(verdict("figure-1-right", 1, {}), /^Outside the theorem.*1 irregular face,.*0\.927/);
});

test("a singular system is blamed on its cause", () => {
  assert.match(
    verdict("criss-cross", 1, { lifting: "k" }),
    /^Singular: the matrix has a kernel of dimension 2, so the solution is not unique/,
  );
  assert.match(verdict("criss-cross", 1, { lifting: "k-1", problem: { f: "1 + x y" } }), /least-squares/);
  const floating = verdict("diagonal", 2, { problem: { neumannWhere: "1" } });
  assert.match(floating, /^Singular: a piece of the mesh has no Dirichlet face and no reaction, so/);
  assert.match(verdict("diagonal", 2, { problem: { neumannWhere: "1", reaction: "1" } }), /^Solved/);
});

test("a penalty is named, and one that is too small is blamed", () => {
  assert.match(verdict("diagonal", 4, { lifting: "k", penalty: 1 }), /^Solved: by LDG.*penalty \$1\$/);
  assert.match(verdict("diagonal", 4, { method: "sipg", penalty: 2.9 }), /^Indefinite/);
  assert.match(verdict("diagonal", 4, { method: "sipg", penalty: 3 }), /^Solved: by SIPG/);
});

test("numbers have three digits, and only zero reads 0", () => {
  const values = [0, 2.4944, -0.91, 999.6, 1e-17, 120];
  assert.deepEqual(values.map(threeDigits), [
    "0",
    "2.49",
    "−0.910",
    "1.00 × 10^{3}",
    "1.00 × 10^{−17}",
    "120",
  ]);
  assert.deepEqual(values.map(roundNumber), ["0", "2.49", "−0.91", "1 × 10^{3}", "1 × 10^{−17}", "120"]);
});
