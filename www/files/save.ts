// The present scene as a download, in any format of src/export.
import { Engine, LabError, messageOf } from "../engine/engine";
import type { Format } from "../engine/types";
import { shownIn } from "../state/outcome";
import { scene } from "../state/store";
import { download } from "../ui/download";
import { notify } from "../ui/notices";

const files: Record<Format, [name: string, type?: string]> = {
  scene: ["scene.json", "application/json"],
  gmsh: ["mesh.msh"],
  tikz: ["mesh.tex"],
  vtu: ["fields.vtu"],
  matrix: ["matrix.mtx"],
  load: ["load.mtx"],
};

/** Milliseconds until a slow export is announced. */
const NOTICE_DELAY = 500;

export async function saveAs(format: Format) {
  // Phones add `.txt` to the name of anything that is called plain text.
  const [name, type = "application/octet-stream"] = files[format];
  const present = scene.peek();
  // A worker of its own can be cancelled, and gives its memory back.
  const engine = new Engine();
  let dismiss: (() => void) | undefined;
  const slow = setTimeout(() => {
    dismiss = notify(`Writing ${name}…`, {
      kind: "warning",
      action: { label: "Cancel", run: () => engine.cancel() },
    });
  }, NOTICE_DELAY);
  try {
    download(
      name,
      await engine.call("exportFile", present, JSON.stringify(present.view), format, shownIn(present)),
      type,
    );
  } catch (error) {
    if (!(error instanceof LabError && error.kind === "cancelled"))
      notify(messageOf(error), { kind: "error" });
  } finally {
    clearTimeout(slow);
    dismiss?.();
    engine.cancel();
  }
}
