// Runs any function of the WebAssembly module by name. Rust posts its progress itself.
import * as wasm from "../../pkg/ldg_lab";
import { type Answer, bulkIn, type Call, refusalIn, type Reply, type Request } from "./messages";

let memory: WebAssembly.Memory | undefined;

/** Arrays and bitmaps are moved to the page, not copied. */
const reply = (answer: Answer) =>
  postMessage({ ...answer, memory: memory?.buffer.byteLength ?? 0 } satisfies Reply, {
    transfer: "result" in answer ? bulkIn(answer.result) : [],
  });

function run({ name, args }: Call): Answer {
  try {
    return { result: Reflect.apply(Reflect.get(wasm, name) as () => unknown, null, args) as unknown };
  } catch (error) {
    const refusal = refusalIn(error);
    if (refusal) return { refusal };
    throw error;
  }
}

onmessage = ({ data: request }: MessageEvent<Request>) => {
  try {
    if ("module" in request) return void ({ memory } = wasm.initSync(request));
    const answer = run(request);
    if (!request.isOneWay) reply(answer);
  } catch (error) {
    reply({ crash: String(error) });
  }
};
