// Rust to pkg/: compile, generate the bindings, optimise.
import { copyFileSync, existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { adoptBindings, relink } from "./partial-module.mjs";
import { attempt, fail, root, run, runPackage, say, targetFolder } from "./shell.mjs";
import { cargoWasm, unlessFresh, wasmTarget } from "./toolchain.mjs";

const whole = join(root, "pkg", "ldg_lab_bg.wasm");
/** The smaller modules, each with the list of its exports. */
const parts = { essential: "essentials.json", reader: "scene-reader.json" };
const linkCommand = join(targetFolder, "wasm", "link-command.txt");

/**
 * @param {string} lockFile
 * @param {string} crate
 */
function lockedVersion(lockFile, crate) {
  const lock = readFileSync(join(root, lockFile), "utf8");
  return (
    new RegExp(`name = "${crate}"\\s+version = "(.+)"`).exec(lock)?.[1] ??
    fail(`${lockFile} has no ${crate}.`)
  );
}

/** The bindings generator, which must have the very version of the wasm-bindgen in the module. */
function bindingsGenerator() {
  const version = lockedVersion("Cargo.lock", "wasm-bindgen");
  const folder = join(targetFolder, `bindgen-${version}`);
  const program = join(folder, "debug", process.platform === "win32" ? "bindgen.exe" : "bindgen");
  if (existsSync(program)) return program;
  say(`Building the bindings generator ${version}, once`);
  const manifest = ["--manifest-path", "scripts/bindgen/Cargo.toml"];
  const library = "wasm-bindgen-cli-support";
  if (lockedVersion("scripts/bindgen/Cargo.lock", library) !== version) {
    run("cargo", ["update", ...manifest, library, "--precise", version]);
  }
  run("cargo", ["build", ...manifest, "--target-dir", folder]);
  return program;
}

/**
 * @param {string} input
 * @param {string} output
 */
function optimise(input, output) {
  // In the order of their names, functions that are alike stand together and compress better.
  const passes = ["-O2", "--reorder-functions-by-name", "--strip-debug", "--strip-producers"];
  runPackage("binaryen/bin/wasm-opt", [...passes, input, "-o", output]);
}

/**
 * @param {string} wanted
 * @param {string} output
 */
function writePartialModule(wanted, output) {
  const folder = join(targetFolder, "partial");
  const linked = join(folder, "ldg_lab.wasm");
  mkdirSync(folder, { recursive: true });
  relink(linkCommand, wanted, linked);
  run(bindingsGenerator(), [linked, folder]);
  const bound = adoptBindings(folder, join(root, "pkg"));
  run(process.execPath, ["scripts/silence-panics.mjs", bound]);
  optimise(bound, output);
}

/** The source lines of panics are 15 kB of the first download. The flag is unstable, so it is tried first. */
function withoutPanicLines() {
  const flag = "-Zlocation-detail=none";
  const isKnown = attempt("rustc", [flag, "--print", "sysroot"], {
    env: { RUSTC_BOOTSTRAP: "1" },
    stdio: "ignore",
  });
  return isKnown ? [flag] : [];
}

/** With QUICK=1 a rebuild takes seconds, and the module is larger and somewhat slower. */
export function buildWasm() {
  const profile = process.env.QUICK ? "quick" : "release";
  say(`Compiling Rust to WebAssembly (${profile}); the first time takes a few minutes`);
  // The hot loops ask for their inlining by name, and less of it elsewhere makes the download smaller.
  const lessInlining = "-Cllvm-args=-inline-threshold=40 -inlinehint-threshold=200 -unroll-runtime=false";
  cargoWasm("rustc", [
    "--profile",
    profile,
    "--",
    lessInlining,
    ...(profile === "quick"
      ? []
      : [...withoutPanicLines(), "-Csave-temps", `--print=link-args=${linkCommand}`]),
  ]);

  const compiled = join(targetFolder, "wasm", wasmTarget, profile, "ldg_lab.wasm");
  mkdirSync(join(root, "pkg"), { recursive: true });
  const smaller = Object.entries(parts).map(([name, list]) => ({
    wanted: readFileSync(join(root, "www", "engine", list), "utf8"),
    file: join(root, "pkg", `${name}.wasm`),
  }));
  unlessFresh(join(root, "pkg", ".built"), [readFileSync(compiled), JSON.stringify(smaller)], () => {
    run(bindingsGenerator(), [compiled, "pkg"]);
    if (profile === "quick") return smaller.forEach(({ file }) => copyFileSync(whole, file));
    say("Optimising the modules");
    optimise(whole, whole);
    for (const { wanted, file } of smaller) writePartialModule(wanted, file);
  });
}
