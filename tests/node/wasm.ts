// The built module, ready to be called in Node.
import { readFileSync } from "node:fs";
import * as wasm from "../../pkg/ldg_lab.js";

wasm.initSync({ module: readFileSync(new URL("../../pkg/ldg_lab_bg.wasm", import.meta.url)) });

export { wasm };
