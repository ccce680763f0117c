// Finds or installs the compilers, linters and packages that the build and the tests need.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import {
  attempt,
  fail,
  installDebian,
  isInstalled,
  output,
  root,
  run,
  say,
  targetFolder,
  which,
} from "./shell.mjs";

export const wasmTarget = "wasm32-unknown-unknown";
const debianRust = ["rustc-web", "cargo-web", "rust-web-src", "lld-22"];
const RUSTUP = "install rustup from https://rustup.rs";

/**
 * A step is skipped while its stamp file holds the digest of its inputs.
 * @param {string} stamp
 * @param {(string | Buffer)[]} inputs
 * @param {() => void} step
 */
export function unlessFresh(stamp, inputs, step) {
  const digest = inputs.reduce((hash, input) => hash.update(input), createHash("sha256")).digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  step();
  writeFileSync(stamp, digest);
}

export function installPackages() {
  const lock = readFileSync(join(root, "package-lock.json"));
  unlessFresh(join(root, "node_modules", ".installed"), [lock], () => {
    say("Installing the npm packages");
    // Scripts would include our own `prepare`, which builds the module.
    run("npm", ["ci", "--include=dev", "--ignore-scripts"], { shell: process.platform === "win32" });
  });
}

function hasWasmTarget() {
  const libraries = output("rustc", ["--print", "target-libdir", "--target", wasmTarget]);
  return libraries !== undefined && existsSync(libraries);
}

function addWasmTarget() {
  if (!which("rustup")) return false;
  say("Adding the WebAssembly target with rustup");
  return attempt("rustup", ["target", "add", wasmTarget], { timeout: 180_000 }) && hasWasmTarget();
}

/**
 * @param {string} debianPackage
 * @param {string} name
 */
function debianProgram(debianPackage, name) {
  const files = output("dpkg", ["-L", debianPackage])?.split("\n");
  return files?.find((path) => path.endsWith(`/bin/${name}`)) ?? fail(`${debianPackage} has no ${name}.`);
}

/**
 * Debian's compiler comes with its source, from which Cargo builds a standard library for the target.
 * @param {string} command
 */
function debianCargo(command) {
  const packages = command === "clippy" ? [...debianRust, "rust-web-clippy"] : debianRust;
  installDebian(packages, "a Rust compiler for WebAssembly", RUSTUP);
  const cargo = debianProgram("cargo-web", "cargo");
  return {
    program: command === "clippy" ? debianProgram("rust-web-clippy", "cargo-clippy") : cargo,
    flags: ["-Zbuild-std=std,panic_abort"],
    env: {
      // rustup's programs come first on PATH, but the source must match the compiler.
      PATH: dirname(cargo) + delimiter + process.env.PATH,
      CARGO: cargo,
      RUSTC: debianProgram("rustc-web", "rustc"),
      RUSTC_BOOTSTRAP: "1",
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: "wasm-ld-22",
    },
  };
}

/**
 * Runs a Cargo command for WebAssembly, in a target folder of its own. Our crate may be given unstable flags.
 * @param {string} command
 * @param {string[]} args
 */
export function cargoWasm(command, args) {
  const isOrdinary = hasWasmTarget() || (!debianRust.every(isInstalled) && addWasmTarget());
  const { program, flags, env } = isOrdinary
    ? { program: "cargo", flags: [], env: { RUSTC_BOOTSTRAP: "ldg_lab" } }
    : debianCargo(command);
  const target = ["--lib", "--target", wasmTarget, "--target-dir", join(targetFolder, "wasm")];
  run(program, [command, ...target, ...flags, ...args], {
    env: { ...env, CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS: "-C target-feature=+simd128" },
  });
}

export function installLinters() {
  for (const [command, component, debianPackage] of [
    ["fmt", "rustfmt", "rustfmt-web"],
    ["clippy", "clippy", "rust-web-clippy"],
  ]) {
    if (output("cargo", [command, "--version"])) continue;
    if (which("rustup")) run("rustup", ["component", "add", component]);
    else installDebian([debianPackage], component, RUSTUP);
  }
}

/**
 * The interpreter of an environment under target/ that has these packages from PyPI.
 * @param {string[]} packages
 */
export function python(packages) {
  const folder = join(targetFolder, "python");
  const interpreter = join(folder, process.platform === "win32" ? "Scripts/python.exe" : "bin/python");
  if (!existsSync(interpreter)) {
    const program = process.platform === "win32" ? "python" : "python3";
    if (!output(program, ["-c", "import ensurepip; print(1)"]))
      installDebian(["python3-venv"], "Python", "install it from https://www.python.org");
    run(program, ["-m", "venv", folder]);
  }
  for (const name of packages) {
    unlessFresh(join(folder, `.has-${encodeURIComponent(name)}`), [name], () => {
      say(`Installing ${name} from PyPI`);
      run(interpreter, ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", name]);
    });
  }
  return interpreter;
}
