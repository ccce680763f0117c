// Installs the command line from outside the checkout, as users do: from git, and from the packaged crate.
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { output, root, run, say } from "./shell.mjs";

const scratch = mkdtempSync(join(tmpdir(), "ldg-lab-"));
const crate = `ldg-lab-${/^version = "(.*)"/m.exec(readFileSync(join(root, "Cargo.toml"), "utf8"))?.[1]}`;

/** Cargo would take one copy's build of the crate for another's. */
const forgetBuild = () => run("cargo", ["clean", "--quiet", "--package", "ldg-lab"]);

/**
 * @param {string} name
 * @param {string[]} source
 */
function install(name, source) {
  say(`Installing from ${name}`);
  const home = join(scratch, name);
  // The debug profile and the checkout's target folder spare a second build of every dependency.
  const quickly = ["--debug", "--target-dir", join(root, "target")];
  forgetBuild();
  run("cargo", ["install", "--locked", ...quickly, "--root", home, ...source], { cwd: scratch });
  const report = JSON.parse(
    output(join(home, "bin/ldg-lab"), ["solve", "tests/files/version-1.json"]) ?? "{}",
  );
  assert.ok(report.unknowns === 18 && report.errorL2 < 1e-10);
}

install("git", ["--git", pathToFileURL(root).href, "ldg-lab"]);
run("cargo", ["package", "--no-verify", "--allow-dirty"]);
run("tar", ["-xzf", join(root, `target/package/${crate}.crate`), "-C", scratch]);
install("package", ["--path", join(scratch, crate)]);
forgetBuild();
rmSync(scratch, { recursive: true });
