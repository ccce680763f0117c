// The middle of the page: the tools and the pictures, or the study that is open.
import { computed } from "@preact/signals";
import { ArrowLeft, Scan, ZoomIn, ZoomOut } from "lucide";
import {
  CellToolOptions,
  editorInput,
  EditorOverlay,
  EditorStatus,
  QualityReadout,
  SolidToolbar,
  Toolbar,
} from "../editor";
import { zoomBy } from "../picture/flat";
import { SolidControls } from "../picture/solid";
import { offers } from "../state/display";
import { lessonStep } from "../state/lesson-step";
import { methodLabel } from "../state/scene";
import { changeView, changeCamera, mesh, scene, view } from "../state/store";
import type { Study, StudyProps } from "../studies";
import { Icon, IconButton } from "../ui/icon";
import { Prose } from "../ui/math";
import { openStudy } from "./controls";
import { Pictures } from "./pictures";

const editing: StudyProps["editing"] = {
  input: editorInput,
  overlay: (frame) => <EditorOverlay frame={frame} />,
};

function StudyWorkspace({ study: { id, title, followsMethod, isEditable, View } }: { study: Study }) {
  const hasTools = isEditable && offers("tools") && mesh.value.dimension === 2;
  const method = followsMethod ? `, ${methodLabel(scene.value)}` : "";
  const caption = `${title}: degree $k = ${scene.value.degree}$${method}.`;
  return (
    <section class="study-workspace">
      <div class="study-head">
        {offers("view") && !lessonStep.value && (
          <button class="button quiet" onClick={() => changeView({ study: null })}>
            <Icon of={ArrowLeft} /> Pictures
          </button>
        )}
        <h2 data-caption={caption}>
          <Prose>{title}</Prose>
        </h2>
      </div>
      {mesh.value.dimension === 3 && <SolidControls />}
      {hasTools ? (
        <div class="workspace editable-study">
          <div class="tools">
            <Toolbar />
          </div>
          <View key={id} editing={editing} />
          <div class="status-bar">
            <EditorStatus />
          </div>
        </div>
      ) : (
        <View key={id} />
      )}
    </section>
  );
}

function CameraButtons() {
  return (
    <div class="camera" role="group" aria-label="Camera">
      <IconButton icon={ZoomOut} label="Zoom out" onClick={() => zoomBy(1 / 1.4)} />
      <IconButton icon={ZoomIn} label="Zoom in" onClick={() => zoomBy(1.4)} />
      <IconButton icon={Scan} label="Fit the mesh" onClick={() => changeCamera({ camera: null })} />
    </div>
  );
}

const showsPlane = computed(
  () => mesh.value.dimension === 2 && !(view.value.relief && mesh.value.cells.length > 0),
);

export function Workspace() {
  if (openStudy.value) return <StudyWorkspace study={openStudy.value} />;
  const isFlat = showsPlane.value;
  return (
    <div class="workspace">
      {offers("tools") && <div class="tools">{isFlat ? <Toolbar /> : <SolidToolbar />}</div>}
      <Pictures />
      <div class="status-bar">
        <CellToolOptions />
        {isFlat ? (
          offers("tools") && <EditorStatus />
        ) : (
          <SolidControls hint={editorInput.cellTool?.hint}>
            {offers("tools") && <QualityReadout />}
          </SolidControls>
        )}
        {isFlat && offers("tools") && <CameraButtons />}
      </div>
    </div>
  );
}
