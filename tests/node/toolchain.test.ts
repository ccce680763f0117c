// The choice of a route to WebAssembly and of a browser, with stand-ins for the programs that it runs.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";

const imported = (name: string) =>
  `(await import("${new URL(`../../scripts/${name}.mjs`, import.meta.url).href}"))`;
const options = { skip: process.platform === "win32" };

/** Runs code with nothing on PATH but these shell scripts, and returns all that was printed. */
function runWith(programs: Record<string, string>, code: string, userId = 1000) {
  const folder = mkdtempSync(join(tmpdir(), "ldg-lab-"));
  for (const [name, body] of Object.entries(programs)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  }
  const script = `process.getuid = () => ${userId}; ${code}`;
  const result = spawnSync(process.execPath, ["--input-type=module", "-e", script], {
    env: { PATH: folder, LOCALAPPDATA: folder },
    encoding: "utf8",
  });
  rmSync(folder, { recursive: true });
  return { status: result.status, text: result.stdout + result.stderr };
}

const build = (programs: Record<string, string>, userId?: number) =>
  runWith(programs, `${imported("toolchain")}.cargoWasm("build", [])`, userId);

const ordinary = { cargo: 'echo "cargo $* $RUSTC_BOOTSTRAP"', rustc: 'echo "$PATH/target-libraries"' };
const debian = {
  ...ordinary,
  rustup: "exit 1",
  "apt-get": 'echo "apt-get $*"',
  dpkg: 'echo "$PATH/../bin/rustc"; echo "$PATH/../bin/cargo"',
};

test("a target that is there is used", options, () => {
  const { status, text } = build({ ...ordinary, "target-libraries": "", rustup: "echo rustup" });
  assert.equal(status, 0);
  assert.match(text, /cargo build --lib --target wasm32-unknown-unknown/);
  assert.doesNotMatch(text, /rustup|build-std/);
});

test("rustup adds a target that is missing", options, () => {
  const { status, text } = build({ ...ordinary, rustup: 'echo "rustup $*"; : > "$PATH/target-libraries"' });
  assert.equal(status, 0);
  assert.match(text, /rustup target add wasm32-unknown-unknown\ncargo build/);
});

test("where rustup cannot, root gets Debian's compiler and anyone else the one command", options, () => {
  assert.match(
    build(debian, 0).text,
    /apt-get update\napt-get install .* rustc-web cargo-web rust-web-src lld-22/,
  );
  const { status, text } = build(debian);
  assert.equal(status, 1);
  assert.match(text, /sudo sh -c 'apt-get update && apt-get install .* lld-22'/);
  assert.doesNotMatch(text, /^apt-get/m);
});

test("with neither, the user is sent to rustup", options, () => {
  assert.match(build({}).text, /install rustup/);
});

test("apt-get is advised only where there is one", options, () => {
  const installLinters = `${imported("toolchain")}.installLinters()`;
  assert.match(runWith({ "apt-get": "" }, installLinters).text, /apt-get install .* rustfmt-web/);
  assert.equal(
    runWith({}, installLinters).text.trim(),
    "To get rustfmt, install rustup from https://rustup.rs, then try again.",
  );
});

test("Chrome is found where its Windows installer puts it", options, () => {
  const chrome = "Google/Chrome/Application/chrome.exe";
  const { text } = runWith(
    { [chrome]: "" },
    `console.log(${imported("browsers")}.chromiumOptions().executablePath)`,
  );
  assert.ok(text.trim().endsWith(chrome), text);
});
