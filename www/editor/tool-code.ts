// What only editing needs: the tools' behaviours, the overlay and the module on the page's own thread.
import { signal } from "@preact/signals";
import { messageOf } from "../engine/engine";
import { loadOnPageThread } from "../engine/page-thread";
import { notify } from "../ui/notices";

const fetchToolCode = async () => {
  const [parts, wasm] = await Promise.all([import("./tools/behaviours"), loadOnPageThread()]);
  return { ...parts, wasm };
};

export const toolCode = signal<Awaited<ReturnType<typeof fetchToolCode>> | undefined>(undefined);

/** Returns whether it is loaded. */
export async function loadToolCode(): Promise<boolean> {
  try {
    const fetched = await fetchToolCode();
    toolCode.value ??= fetched;
  } catch (error) {
    notify(`The editor could not be loaded. Check the connection. (${messageOf(error)})`, { kind: "error" });
  }
  return toolCode.peek() !== undefined;
}
