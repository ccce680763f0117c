// Runs any function of the WebAssembly module by name. Rust posts its progress itself.
import * as wasm from "../../pkg/ldg_lab";
import { type Answer, bulkIn, refusalIn, type Reply, type Request } from "./messages";

let memory: WebAssembly.Memory | undefined;

const reply = (answer: Answer, transfer: Transferable[] = []) =>
  postMessage({ ...answer, memory: memory?.buffer.byteLength ?? 0 } satisfies Reply, { transfer });

onmessage = ({ data: request }: MessageEvent<Request>) => {
  try {
    if ("module" in request) return void ({ memory } = wasm.initSync(request));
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
