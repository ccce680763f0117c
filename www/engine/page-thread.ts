// The whole module on the page's own thread, for calls so short that they cannot hold up a frame.
import { signal } from "@preact/signals";
import { LabError, sharedModule } from "./engine";
import { refusalIn } from "./messages";
import type { Wasm } from "./types";

let loading: Promise<Wasm> | undefined;
let wasm: Wasm | undefined;

/** The bindings load here too, since the first screen needs only the workers' copy. */
async function load(): Promise<Wasm> {
  const [bindings, module] = await Promise.all([import("../../pkg/ldg_lab"), sharedModule("whole")]);
  await bindings.default({ module_or_path: module });
  return (wasm = bindings);
}

export function loadOnPageThread(): Promise<Wasm> {
  return (loading ??= load().catch((error: unknown) => {
    loading = undefined;
    throw error;
  }));
}

/** Counts the crashes. Objects of the module, such as a `Draft`, do not outlive one. */
export const crashCount = signal(0);

/** Runs code that calls the module here, and fails with a `LabError`. After a crash the instance is replaced. */
export function onPageThread<T>(step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (error instanceof LabError) throw error;
    const refusal = refusalIn(error);
    if (refusal) throw new LabError(refusal.message, "refused", refusal.place);
    console.error(error);
    wasm?.restart();
    // The bindings restart only after they have copied a call's strings and arrays, so a call with none goes first.
    wasm?.evict(0);
    crashCount.value = crashCount.peek() + 1;
    throw new LabError(
      `A fault in the lab stopped this step (${String(error)}). The scene is intact.`,
      "crashed",
    );
  }
}
