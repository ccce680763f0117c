// The command line's exports, read by the programs that they are meant for.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { test } from "node:test";
import { python } from "../../scripts/toolchain.mjs";

const lab = resolve("target/debug/ldg-lab");

function check(program: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(program, args, { encoding: "utf8" });
  assert.equal(status, 0, `${[program, ...args].join(" ")}\n${stdout}\n${stderr}`);
}

test("meshio and SciPy read the exports back", () => {
  check("cargo", "build", "--bin", "ldg-lab");
  check(python(["meshio", "scipy"]), "tests/exports/read_back.py", lab);
});

test("the TikZ export compiles", (context) => {
  if (spawnSync("kpsewhich", ["tikz.sty"]).status !== 0) {
    context.skip("LaTeX with TikZ is not installed");
    return;
  }
  check("cargo", "build", "--bin", "ldg-lab");
  mkdirSync("target/exports", { recursive: true });
  for (const source of ["version-1.json", "window.poly", "spindle.mesh"]) {
    check(lab, "export", `tests/files/${source}`, "-o", "target/exports/mesh.tex");
    check("pdflatex", "-halt-on-error", "-output-directory=target/exports", "target/exports/mesh.tex");
    assert.ok(statSync("target/exports/mesh.pdf").size > 0);
  }
});
