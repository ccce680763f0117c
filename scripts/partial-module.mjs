// A smaller module: the whole one's code, linked again with only some of its exports.
// The linker drops unused data and vtables too, which no tool can do once a module is linked.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fail, run } from "./shell.mjs";

/** @type {(text: string) => string} */
const unquoted = (text) => text.replace(/\\(.)/g, "$1");

/**
 * @param {string} commandFile What `rustc --print link-args` wrote: `NAME="value" … "linker" "argument" …`.
 * @param {string} wanted The exports to keep, as JSON.
 * @param {string} output
 */
export function relink(commandFile, wanted, output) {
  const words = [...readFileSync(commandFile, "utf8").matchAll(/(?:(\w+)=)?"((?:[^"\\]|\\.)*)"/g)];
  const env = Object.fromEntries(words.flatMap(([, name, value]) => (name ? [[name, unquoted(value)]] : [])));
  const [linker, ...args] = words.flatMap(([, name, value]) => (name ? [] : unquoted(value)));

  // wasm-bindgen describes each export and each import in a function of its own, and skips what has none.
  const DESCRIBE = "__wbindgen_describe_";
  const exported = args.filter((_, index) => args[index - 1] === "--export");
  const isWanted = (/** @type {string} */ symbol) => {
    const name = symbol.replace(/_[\da-f]{8,}$/, "");
    return name === "start" || wanted.includes(`"${name}"`);
  };
  const unwanted = exported.filter((symbol) => exported.includes(DESCRIBE + symbol) && !isWanted(symbol));
  const dropped = new Set(unwanted.flatMap((symbol) => [symbol, DESCRIBE + symbol]));
  const kept = args.filter((word, index) => !dropped.has(word === "--export" ? args[index + 1] : word));
  run(linker, kept.with(kept.indexOf("-o") + 1, output), { env });
}

/** @param {string} folder */
function castsIn(folder) {
  const bindings = readFileSync(join(folder, "ldg_lab.js"), "utf8");
  const casts = bindings.matchAll(/(__wbindgen_\w+_[\da-f]{16}): function.*\s+\/\/ (.*)/g);
  return [...casts].map(([, name, purpose]) => ({ name, purpose }));
}

/**
 * One set of bindings serves all modules. Its imports are named by content, but for a few casts that are numbered.
 * @param {string} folder Of the smaller module and its own bindings.
 * @param {string} wholeFolder
 */
export function adoptBindings(folder, wholeFolder) {
  const file = join(folder, "ldg_lab_bg.wasm");
  const [bytes, wholeCasts] = [readFileSync(file), castsIn(wholeFolder)];
  const places = castsIn(folder).map((cast) => ({ ...cast, at: bytes.indexOf(cast.name) }));
  for (const { purpose, at } of places.filter(({ at }) => at >= 0))
    bytes.write(wholeCasts.find((cast) => cast.purpose === purpose)?.name ?? fail(`Unbound: ${purpose}`), at);

  const bindings = readFileSync(join(wholeFolder, "ldg_lab.js"), "utf8");
  for (const { name } of WebAssembly.Module.imports(new WebAssembly.Module(bytes)))
    if (!bindings.includes(`${name}:`)) fail(`A smaller module imports ${name}, which the bindings lack.`);
  writeFileSync(file, bytes);
  return file;
}
