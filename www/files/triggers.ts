// What sets off opening and saving: drops, the picker and keys. The code that does it loads when first needed.
import { signal } from "@preact/signals";
import { messageOf } from "../engine/engine";
import type { Format } from "../engine/types";
import { notify } from "../ui/notices";

export const isDraggingFiles = signal(false);

const complain = (error: unknown) => notify(messageOf(error), { kind: "error" });

export function openLater(files: File[]) {
  if (files.length > 0) import("./open").then(({ openFiles }) => openFiles(files)).catch(complain);
}

export function saveLater(format: Format) {
  import("./save").then(({ saveAs }) => saveAs(format)).catch(complain);
}

export const pickFiles = () => document.getElementById("file-picker")?.click();

export function listenForFiles(onFiles: (files: File[]) => void) {
  const whenFiles = (handle: (event: DragEvent) => void) => (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    handle(event);
  };
  // Entering one element comes before leaving the last, so the count is 0 only outside the window.
  let depth = 0;
  const setDepth = (next: number) => (isDraggingFiles.value = (depth = Math.max(next, 0)) > 0);
  addEventListener(
    "dragenter",
    whenFiles(() => setDepth(depth + 1)),
  );
  addEventListener(
    "dragleave",
    whenFiles(() => setDepth(depth - 1)),
  );
  addEventListener(
    "dragover",
    whenFiles(() => {}),
  );
  addEventListener(
    "drop",
    whenFiles(({ dataTransfer }) => {
      setDepth(0);
      onFiles([...(dataTransfer?.files ?? [])]);
    }),
  );

  addEventListener("keydown", (event) => {
    const key =
      (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.altKey && event.key.toLowerCase();
    if (key === "o") pickFiles();
    else if (key === "s") saveLater("scene");
    else return;
    event.preventDefault();
  });
}
