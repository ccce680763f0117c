// What only editing needs: the tools' workings, the overlay and the module on the page's own thread.
import { signal } from "@preact/signals";
import { messageOf, wasmHere } from "../engine/engine";
import { notify } from "../ui/notices";

const fetchKit = async () => {
  const [parts, wasm] = await Promise.all([import("./tools/workings"), wasmHere()]);
  return { ...parts, wasm };
};

export const kit = signal<Awaited<ReturnType<typeof fetchKit>> | undefined>(undefined);

/** Tells whether the kit is there. */
export async function loadKit(): Promise<boolean> {
  try {
    const fetched = await fetchKit();
    kit.value ??= fetched;
  } catch (error) {
    notify(`The editor could not be loaded. Check the connection. (${messageOf(error)})`, { kind: "error" });
  }
  return kit.peek() !== undefined;
}
