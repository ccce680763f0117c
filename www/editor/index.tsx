// The mesh editor, as the page mounts it.
import "./toolbar.css";
import "./editor.css";
import "./small-screens.css";
import { effect, signal } from "@preact/signals";
import type { Frame } from "../picture/frame";
import { hasNames } from "../state/parts";
import type { Mesh } from "../state/scene";
import { mesh } from "../state/store";
import { lazy } from "../ui/lazy";
import { notify } from "../ui/notices";
import { followLessonSteps, followOpenedScenes, isEditing } from "./active-tool";
import { historyKey } from "./keyboard";
import { cellTool, keptShape } from "./state";
import { toolCode } from "./tool-code";

export { editorInput } from "./input";
export { QualityReadout } from "./quality";
export { EditorStatus } from "./status";
export { Toolbar } from "./toolbar";

export function EditorOverlay({ frame }: { frame: Frame }) {
  const Layers = isEditing.value && toolCode.value?.Layers;
  const KeptLines = keptShape.value?.isShown && toolCode.value?.KeptLines;
  return (
    <>
      {KeptLines && <KeptLines frame={frame} />}
      {Layers && <Layers frame={frame} />}
    </>
  );
}

/** Loaded with the first mesh that has names. */
const partCode = signal<typeof import("./parts/marks") | "failed" | undefined>(undefined);
const loadedPartCode = () => (partCode.value === "failed" ? undefined : partCode.value);

function loadPartCode() {
  import("./parts/marks").then(
    (code) => (partCode.value = code),
    () => {
      partCode.value = "failed";
      notify("The marks of boundaries could not be loaded. Check the connection, then reload.", {
        kind: "error",
      });
    },
  );
}

/** Boundaries and regions on a flat picture, with their conditions or with the flux through them. */
export function PartMarks(props: { frame: Frame; showsFlow: boolean }) {
  const Marks = loadedPartCode()?.PartMarks;
  return hasNames(mesh.value) && Marks ? <Marks {...props} /> : null;
}

/** The same for tetrahedra. */
export const solidPartMarks = (shown: Mesh, showsFlow: boolean) =>
  loadedPartCode()?.solidMarks(shown, showsFlow);

export const arePartMarksLate = () =>
  hasNames(mesh.value) && (!partCode.value || Boolean(loadedPartCode()?.isBehind.value));

export function CellToolOptions() {
  const { name, Options } = cellTool.value ?? {};
  return Options ? (
    <div class="tool-options for-solid" role="group" aria-label={`${name} options`}>
      <Options />
    </div>
  ) : null;
}

export const SolidToolbar = lazy(async () => (await import("./solid-toolbar")).SolidToolbar);

export function startEditor() {
  addEventListener("keydown", historyKey);
  followLessonSteps();
  followOpenedScenes();
  effect(() => void (hasNames(mesh.value) && !partCode.value && loadPartCode()));
}
