// `node silence-panics.mjs MODULE` makes each panic a bare trap, so that the optimiser can drop the code that prepares
// its message. The page reports a crash either way. The whole module, and all built with QUICK=1, print the message.
import { readFileSync, writeFileSync } from "node:fs";
import binaryen from "binaryen";

const PANICS = /^(core|equator)(\[\w+\])?::(panicking::|do_panic_impl::|[\w:]*_fail(ed)?(::h\w+)?$)/;

// The package's types put this on a module, but it is on the package itself.
const { setBody } = /** @type {binaryen.Module["Function"]} */ (Reflect.get(binaryen, "Function"));

const [file] = process.argv.slice(2);
const module = binaryen.readBinary(readFileSync(file));
for (let index = 0; index < module.getNumFunctions(); index++) {
  const each = module.getFunctionByIndex(index);
  if (PANICS.test(binaryen.getFunctionInfo(each).name)) setBody(each, module.unreachable());
}
binaryen.setDebugInfo(true);
writeFileSync(file, module.emitBinary());
