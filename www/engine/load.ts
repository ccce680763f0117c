// Where the modules and the workers come from. The single-file build replaces this file and no other.
import essentialUrl from "../../pkg/essential.wasm?url";
import wholeUrl from "../../pkg/ldg_lab_bg.wasm?url";
import readerUrl from "../../pkg/reader.wasm?url";
import LabWorker from "./worker?worker";

/**
 * The essential module has only the functions in essentials.json, which are all that the first screen calls. The
 * reader has those in scene-reader.json, which open a link or the autosave, and read formulas.
 */
export type Part = "essential" | "reader" | "whole";

export async function compileModule(part: Part): Promise<WebAssembly.Module> {
  const url = { essential: essentialUrl, reader: readerUrl, whole: wholeUrl }[part];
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
