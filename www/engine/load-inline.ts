// Takes the place of engine/load.ts in the single file, where nothing can be fetched.
import dataUrl from "../../pkg/ldg_lab_bg.wasm?url&inline";
import LabWorker from "./worker?worker&inline";

export async function compileModule(): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await (await fetch(dataUrl)).arrayBuffer());
}

export function startWorker(): Worker {
  return new LabWorker();
}
