// Where the module and the workers come from. The single-file build replaces this file and no other.
import url from "../../pkg/ldg_lab_bg.wasm?url";
import LabWorker from "./worker?worker";

export async function compileModule(): Promise<WebAssembly.Module> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered with status ${response.status}.`);
  // Streaming compiles during the download, but only from a server that names the type.
  const canStream = response.headers.get("Content-Type") === "application/wasm";
  return canStream
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

export function startWorker(): Worker {
  return new LabWorker();
}
