// Installs from outside the checkout, as users do: the command from git and from the packaged crate, and the
// npm package from git. The tarball is tested in tests/node/package.test.ts.
import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { output, root, run, say, targetFolder } from "./shell.mjs";

const scratch = mkdtempSync(join(tmpdir(), "ldg-lab-"));
const crate = `ldg-lab-${/^version = "(.*)"/m.exec(readFileSync(join(root, "Cargo.toml"), "utf8"))?.[1]}`;

/** Cargo would take one copy's build of the crate for another's. */
const forgetBuild = () => run("cargo", ["clean", "--quiet", "--package", "ldg-lab"]);

/** @param {string | undefined} text */
function checkReport(text) {
  const report = JSON.parse(text ?? "{}");
  assert.ok(report.unknowns === 18 && report.errorL2 < 1e-10);
}

/**
 * @param {string} name
 * @param {string[]} source
 */
function install(name, source) {
  say(`Installing from ${name}`);
  const home = join(scratch, name);
  // The debug profile and the checkout's target folder spare a second build of every dependency.
  const quickly = ["--debug", "--target-dir", targetFolder];
  forgetBuild();
  run("cargo", ["install", "--locked", ...quickly, "--root", home, ...source], { cwd: scratch });
  checkReport(output(join(home, "bin/ldg-lab"), ["solve", "tests/files/version-1.json"]));
}

function installPackage() {
  say("Installing the npm package from git");
  writeFileSync(join(scratch, "package.json"), "{}");
  run("npm", ["install", "--no-audit", `git+${pathToFileURL(root).href}`], {
    cwd: scratch,
    env: { CARGO_TARGET_DIR: targetFolder },
    shell: process.platform === "win32",
  });
  const scene = JSON.stringify(readFileSync(join(root, "tests/files/version-1.json"), "utf8"));
  const program = join(scratch, "solve.mjs");
  writeFileSync(program, `import { solve } from "ldg-lab"; console.log(solve(${scene}));`);
  checkReport(output(process.execPath, [program]));
}

installPackage();
install("git", ["--git", pathToFileURL(root).href, "ldg-lab"]);
run("cargo", ["package", "--no-verify", "--allow-dirty"]);
run("tar", ["-xzf", join(targetFolder, `package/${crate}.crate`), "-C", scratch]);
install("package", ["--path", join(scratch, crate)]);
forgetBuild();
rmSync(scratch, { recursive: true });
