// Our side of the benchmark: the shipped module from text to report, and the command line.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type * as Bindings from "../pkg/ldg_lab.js";
import { root, run } from "../scripts/shell.mjs";
import type { Run } from "./peer.ts";

const compiled = new WebAssembly.Module(readFileSync(join(root, "pkg/ldg_lab_bg.wasm")));
let instances = 0;

function timed(solve: () => string): Run {
  const start = performance.now();
  const report = solve();
  const seconds = (performance.now() - start) / 1000;
  return { seconds, errorL2: (JSON.parse(report) as Run).errorL2 };
}

export interface Instance {
  solve(scene: string): Run;
  /** The seconds that the two constants take. */
  constants(scene: string): number;
  /** WebAssembly memory never shrinks, so this is the peak. */
  bytes(): number;
}

export async function freshInstance(): Promise<Instance> {
  const url = `${pathToFileURL(join(root, "pkg/ldg_lab.js")).href}?instance=${instances++}`;
  const bindings = (await import(url)) as typeof Bindings;
  const { memory } = bindings.initSync({ module: compiled });
  return {
    solve: (scene) => timed(() => bindings.solve(scene)),
    constants: (scene) =>
      timed(() => JSON.stringify(bindings.sceneStability(bindings.readScene(scene).scene))).seconds,
    bytes: () => memory.buffer.byteLength,
  };
}

/** Builds the command line. Its times include starting the process and reading the file. */
export function nativeSolver(): (scene: string) => Run {
  run("cargo", ["build", "--release", "--bin", "ldg-lab"]);
  const [program, file] = ["ldg-lab", "bench-scene.json"].map((name) => join(root, "target/release", name));
  return (scene) => {
    writeFileSync(file, scene);
    return timed(() => execFileSync(program, ["solve", file], { encoding: "utf8" }));
  };
}
