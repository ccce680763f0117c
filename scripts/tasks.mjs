// What the npm scripts do. Each task first installs and builds whatever it needs.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { installChromium, installOtherEngines } from "./browsers.mjs";
import { root, run, runPackage, say } from "./shell.mjs";
import { cargoWasm, installLinters, installPackages, python } from "./toolchain.mjs";
import { buildWasm } from "./wasm.mjs";

const [task, ...args] = process.argv.slice(2);

function site() {
  say("Building the site in dist/");
  runPackage("vite/bin/vite.js", ["build"]);
  say("Packing the whole lab into dist/ldg-lab.html");
  run(process.execPath, ["--import", "tsx", "scripts/single-file.ts"]);
}

function testNode() {
  say("Testing the WebAssembly module and the page's logic in Node");
  const files = readdirSync(join(root, "tests/node")).filter((name) => name.endsWith(".test.ts"));
  const chosen = args.length > 0 ? args : files.map((name) => `tests/node/${name}`);
  run(process.execPath, ["--import", "tsx", "--test", ...chosen]);
}

function testBrowser() {
  installChromium();
  installOtherEngines();
  say("Testing the page in a browser");
  runPackage("@playwright/test/cli.js", ["test", ...args]);
}

function testRust() {
  say("Testing the Rust crate");
  run("cargo", ["test"]);
}

const strict = ["--", "-D", "warnings"];

/** The release profile shares its compiled macros with the build. */
function lintWasm() {
  cargoWasm("clippy", ["--release", ...strict]);
}

function lint() {
  installLinters();
  say("Checking the Rust code");
  for (const manifest of ["Cargo.toml", "scripts/bindgen/Cargo.toml"]) {
    run("cargo", ["fmt", "--check", "--manifest-path", manifest]);
    run("cargo", [
      "clippy",
      "--all-targets",
      "--manifest-path",
      manifest,
      "--target-dir",
      "target",
      ...strict,
    ]);
  }
  lintWasm();
  say("Checking the TypeScript");
  runPackage("typescript/bin/tsc", []);
  runPackage("eslint/bin/eslint.js", ["--max-warnings", "0"]);
  runPackage("prettier/bin/prettier.cjs", ["--check", "."]);
}

function lintPython() {
  say("Checking the Python");
  // The sources use the types of NumPy.
  const interpreter = python(["ruff", "mypy", "numpy"]);
  const cache = (/** @type {string} */ tool) => ["--cache-dir", `target/${tool}`];
  run(interpreter, ["-m", "ruff", "check", ...cache("ruff"), "."]);
  run(interpreter, [
    "-m",
    "mypy",
    "--strict",
    "--ignore-missing-imports",
    ...cache("mypy"),
    "benches",
    "tests/exports",
  ]);
}

const develop = () => runPackage("vite/bin/vite.js", args);
const script = (/** @type {string} */ path) => () =>
  run(process.execPath, ["--import", "tsx", path, ...args]);

/** @type {Record<string, (() => void)[]>} */
const tasks = {
  wasm: [buildWasm],
  prepare: [buildWasm],
  start: [buildWasm, develop],
  serve: [buildWasm, site, script("scripts/serve.ts")],
  build: [buildWasm, site],
  test: [buildWasm, testRust, testNode, site, testBrowser],
  "test:node": [buildWasm, testNode],
  "test:browser": [buildWasm, site, testBrowser],
  lint: [buildWasm, lint, lintPython],
  "lint:wasm": [lintWasm],
  bench: [buildWasm, script("benches/run.ts")],
  "bench:page": [buildWasm, site, installChromium, script("benches/page.ts")],
  screenshot: [buildWasm, site, installChromium, script("scripts/screenshot.ts")],
};

// npm runs `prepare` from within its own installation of the packages.
if (task !== "prepare") installPackages();
for (const step of tasks[task]) step();
