// What `import "ldg-lab"` gives in Node: the module, already started. In a browser, await its default export first.
import { readFileSync } from "node:fs";
import { initSync } from "../pkg/ldg_lab.js";

initSync({ module: readFileSync(new URL("../pkg/ldg_lab_bg.wasm", import.meta.url)) });

export {
  analyse,
  converge,
  default,
  evolve,
  initSync,
  openMesh,
  solve,
  valuesAlong,
  valuesAt,
} from "../pkg/ldg_lab.js";
