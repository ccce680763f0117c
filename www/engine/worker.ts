// Runs any function of the WebAssembly module by name. Rust posts its progress itself.
import * as wasm from "../../pkg/ldg_lab";
import { bulkIn, refusalIn, type Reply, type Request } from "./messages";

const reply = (message: Reply, transfer: Transferable[] = []) => postMessage(message, { transfer });

onmessage = ({ data: request }: MessageEvent<Request>) => {
  try {
    if ("module" in request) return void wasm.initSync(request);
    const result: unknown = Reflect.apply(
      Reflect.get(wasm, request.name) as () => unknown,
      null,
      request.args,
    );
    // Moved to the page, not copied.
    reply({ result }, bulkIn(result));
  } catch (error) {
    const refusal = refusalIn(error);
    reply(refusal ? { refusal } : { crash: String(error) });
  }
};
