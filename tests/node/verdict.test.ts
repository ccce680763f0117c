// The verdict in each of its states, for scenes that the module has really computed.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { queryOf } from "../../www/state/query";
import { defaultSettings, isPenalised, liftings, type Problem, type Scene } from "../../www/state/scene";
import { verdictOf } from "../../www/state/verdict";
import { defaultView, sceneFrom, shownKinds, type View } from "../../www/state/view";
import { roundedDown, roundNumber, threeDigits } from "../../www/ui/notation";
import { wasm } from "./wasm";

type Parts = Partial<Omit<Scene, "problem" | "view">> & { problem?: Partial<Problem>; view?: Partial<View> };

const on = (name: string, size: number, parts: Parts = {}): Scene => ({
  ...defaultSettings,
  ...parts,
  mesh: wasm.exampleMesh(name, size),
  problem: { ...defaultSettings.problem, ...parts.problem },
  view: { ...defaultView, ...parts.view },
});

const fromFile = (name: string) =>
  sceneFrom(wasm.readScene(readFileSync(`tests/files/verdicts/${name}.json`, "utf8")));

/** The tone, then the sentence without its dollar signs. */
function verdict(scene: Scene, hasConstants = true): string {
  const query = queryOf(scene);
  const outcome = { ...wasm.inspectScene(scene, query.shown, false), query };
  const { tone, headline, detail } = verdictOf(
    outcome,
    hasConstants ? wasm.sceneStability(scene) : undefined,
  );
  return `${tone} ${headline}: ${detail.replaceAll("$", "")}`;
}

const paper = (parts: Parts = {}) => on("criss-cross", 1, { view: { show: "counterexample" }, ...parts });
const grid = (parts: Parts = {}) => on("diagonal", 4, parts);
const insulated = { neumannWhere: "1" };
const sipg = (penalty: number) => ({ method: "sipg", penalty }) as const;

// The numbers are those of the reference solver. SIPG's threshold on the grid is 2.96.
const states: [name: string, scene: Scene, expected: RegExp, withoutConstants?: RegExp][] = [
  [
    "the counterexample",
    paper({ lifting: "k" }),
    /^bad Unstable.*= 2\.49 but .*= 0, and .*dimension 2$/,
    /^bad Unstable/,
  ],
  ["a lifting below k", paper({ lifting: "k-1" }), /^bad Unstable.*dimension 8$/],
  ["one degree more", paper(), /^good Stable.*2\.49.*4\.22.*≥ 0\.909 /, /^open This function/],
  [
    "a function outside the kernel",
    paper({ lifting: "k", view: { show: "strongest" } }),
    /^bad Unstable.*yet G_h has a kernel of dimension 2$/,
  ],
  [
    "no kernel",
    on("flipped", 4, { lifting: "k" }),
    /^open No kernel, but no guarantee.*= 0\.105 /,
    /^open Solved/,
  ],
  ["an irregular mesh", on("figure-1-right", 1), /^open Outside the theorem.*1 irregular face,.*≥ 0\.926 /],
  [
    "a floating piece",
    grid({ problem: insulated, view: { show: "typed" } }),
    /^open Constants only.*a piece of the mesh has/,
  ],
  [
    "a solution that is not unique",
    on("criss-cross", 1, { lifting: "k" }),
    /^bad Singular: the matrix has a kernel of dimension 2, so the solution is not unique/,
  ],
  [
    "no solution",
    on("criss-cross", 1, { lifting: "k-1", problem: { f: "1 + x y" } }),
    /^bad Singular.*least-squares/,
  ],
  [
    "a solution that floats",
    grid({ problem: insulated }),
    /^bad Singular: a piece of the mesh has no Dirichlet face and no reaction, so/,
  ],
  [
    "a solution that floats and has a kernel",
    grid({ problem: insulated, lifting: "k-1" }),
    /^bad Singular: a piece .*, and the matrix has a kernel/,
  ],
  [
    "a function of a penalised method that floats",
    grid({ problem: insulated, penalty: 1, view: { show: "typed" } }),
    /^bad Singular: a piece/,
  ],
  [
    "a kernel under a reaction",
    grid({ problem: { reaction: "1" }, lifting: "k" }),
    /^open Solved.*only the reaction holds down.*dimension 2$/,
  ],
  [
    "a held solution",
    grid({ lifting: "k", view: { from: "k+1" } }),
    /^bad Unstable.*yet G_h/,
    /^open This function/,
  ],
  [
    "classical LDG",
    grid({ lifting: "k", penalty: 1 }),
    /^open Solved: by LDG with lifting k and the penalty 1;/,
  ],
  [
    "SIPG under its threshold",
    grid(sipg(2.9)),
    /^bad Indefinite: the penalty 2\.9 is too small for SIPG on this mesh;/,
  ],
  ["SIPG over its threshold", grid(sipg(3)), /^open Solved: by SIPG with the penalty 3;/],
  ["a held solution of SIPG", grid({ ...sipg(3), view: { from: "k" } }), /^open Solved: by SIPG/],
  [
    "SIPG with a negative reaction",
    grid({ ...sipg(10), problem: { reaction: "-100" } }),
    /^bad Indefinite.*SIPG.*, or the negative reaction/,
  ],
  ["a mild negative reaction", grid({ problem: { reaction: "-1" } }), /^good Stable/],
  [
    "the counterexample under a penalty",
    paper({ lifting: "k", penalty: 1 }),
    /^open Definite: LDG with lifting k and the penalty 1 .*G_h alone has a kernel of dimension 2;.*= 0$/,
    /^open Definite/,
  ],
  [
    "a negative reaction",
    fromFile("negative-reaction"),
    /^open Indefinite: the negative reaction gives LDG with lifting k\+1 a negative eigenvalue/,
  ],
  [
    "an eigenmode of indefinite SIPG",
    fromFile("sipg-stable"),
    /^bad Indefinite: the penalty 1 is too small for SIPG/,
  ],
  [
    "an eigenmode of classical LDG",
    fromFile("penalty-unstable"),
    /^open Definite: LDG with lifting k and the penalty 10 /,
  ],
  [
    "boundary values",
    fromFile("norm-with-g"),
    /^good Stable: ‖u_h‖_\{1,h,g\} = 0 and ‖G_h u_h \+ r_h\(g\)‖ = 0;/,
  ],
  [
    "a zero that is written otherwise",
    grid({ problem: { g: "0.0" } }),
    /^good Stable: ‖u_h‖_\{1,h\} = .* ‖G_h u_h‖ =/,
  ],
];

for (const [name, scene, expected, withoutConstants] of states) {
  test(name, () => {
    assert.match(verdict(scene), expected);
    if (withoutConstants) assert.match(verdict(scene, false), withoutConstants);
  });
}

test("whatever is shown, the verdict agrees with the least eigenvalue of the scene's own method", () => {
  const methods = [{}, { penalty: 2 }, sipg(0.5), sipg(20)];
  const problems = [{}, { g: "x" }, { reaction: "-100" }, insulated];
  for (const lifting of liftings)
    for (const method of methods)
      for (const problem of problems) {
        const scene = paper({ lifting, ...method, problem });
        const least = wasm.inspectScene(scene, { kind: "eigenmode", lifting, mode: 0 }, false).eigenvalue!;
        const sign = Math.abs(least) < 1e-8 ? 0 : Math.sign(least);
        for (const show of shownKinds) {
          const said = verdict({ ...scene, view: { ...defaultView, show } });
          const expected = {
            [-1]: /^\w+ Indefinite/,
            0: /^(bad Singular|bad Unstable|open Constants only)/,
            1: isPenalised(scene) ? /^open (Solved|Definite)/ : /^good Stable/,
          }[sign]!;
          const context = `${JSON.stringify([show, lifting, method, problem, least])}: ${said}`;
          assert.match(said, expected, context);
          assert.doesNotMatch(
            said,
            scene.method === "sipg" ? /LDG|NaN|undefined/ : /SIPG|NaN|undefined/,
            context,
          );
        }
      }
});

test("a bound after ≥ is never more than the constant", () => {
  for (const degree of [1, 2, 3]) {
    const { lower } = wasm.sceneStability(paper({ degree }));
    const stated = Number(/≥ ([\d.]+)/.exec(verdict(paper({ degree })))![1]);
    assert.ok(stated <= lower && lower < stated + 0.001, `${stated} for ${lower}`);
  }
  const values = [0.9096, 0.9996, 0.91, 1, 0, 123.9, 1.239e-7, -0.9091];
  assert.deepEqual(values.map(roundedDown), [0.909, 0.999, 0.91, 1, 0, 123, 1.23e-7, -0.91]);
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
