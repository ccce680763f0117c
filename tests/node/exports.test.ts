// The command line's exports, read by the programs that they are meant for.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { test } from "node:test";

const lab = resolve("target/debug/ldg-lab");
const environment = resolve("target/exports/python");
const python = resolve(environment, process.platform === "win32" ? "Scripts/python" : "bin/python");

const succeeds = (program: string, ...args: string[]) => spawnSync(program, args).status === 0;

function check(program: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(program, args, { encoding: "utf8" });
  assert.equal(status, 0, `${[program, ...args].join(" ")}\n${stdout}\n${stderr}`);
}

test("meshio and SciPy read the exports back", (context) => {
  const install = () => succeeds(python, "-m", "pip", "install", "-r", "tests/exports/requirements.txt");
  if (
    !install() &&
    !(succeeds("python3", "-m", "venv", "--system-site-packages", environment) && install())
  ) {
    context.skip("meshio and SciPy could not be installed: that needs python3 with venv");
    return;
  }
  check("cargo", "build", "--bin", "ldg-lab");
  check(python, "-m", "ruff", "check", "tests/exports");
  check(python, "-m", "ruff", "format", "--check", "tests/exports");
  const lenient = ["--ignore-missing-imports", "--follow-imports=silent", "--cache-dir=target/exports/mypy"];
  check(python, "-m", "mypy", "--strict", ...lenient, "tests/exports");
  check(python, "tests/exports/read_back.py", lab);
});

test("the TikZ export compiles", (context) => {
  if (!succeeds("kpsewhich", "tikz.sty")) {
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
