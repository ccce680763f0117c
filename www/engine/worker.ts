// Runs any function of the WebAssembly module by name.
import * as wasm from "../../pkg/ldg_lab";
import { buffersIn, type Place, type Progress, type Reply, type Request } from "./messages";

const reply = (message: Reply, transfer: Transferable[] = []) => postMessage(message, { transfer });

function serve(request: Request) {
  if ("module" in request) return void wasm.initSync(request);
  const functions = wasm as unknown as Record<string, (...args: unknown[]) => unknown>;
  quietUntil = performance.now() + QUIET;
  const result = functions[request.name](...request.args);
  // The buffers are moved to the page in place of being copied.
  reply({ result }, [...new Set(buffersIn(result))]);
}

/** A new stage is always told; a step within one only after this many milliseconds. */
const QUIET = 60;
let quietUntil = 0;

function ldgLabProgress(progress: Progress) {
  if (progress.fraction !== null && performance.now() < quietUntil) return;
  quietUntil = performance.now() + QUIET;
  reply({ progress });
}
Object.assign(globalThis, { ldgLabProgress });

onmessage = ({ data }: MessageEvent<Request>) => {
  try {
    serve(data);
  } catch (error) {
    // Rust's refusals are plain errors. Any other kind may have left the module's memory in disorder.
    const isRefusal = error instanceof Error && error.constructor === Error;
    reply(
      isRefusal
        ? { refusal: error.message, place: (error as { place?: Place }).place }
        : { crash: String(error) },
    );
  }
};
