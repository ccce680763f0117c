// The toolbar beside tetrahedra or a relief.
import { Eraser, Grid2x2, Redo2, Rotate3d, Square, Undo2 } from "lucide";
import { useEffect } from "preact/hooks";
import type { CellTool } from "../picture/drawing";
import { lacksGraphics } from "../picture/solid/graphics";
import { listenFor } from "../picture/solid/keys";
import { cellCount, type Mesh } from "../state/scene";
import { canRedo, canUndo, changeView, mesh, redo, undo } from "../state/store";
import { notify } from "../ui/notices";
import { type Edit, isEditInWorker, startBackgroundEdit } from "./draft";
import { boundaryIcon, regionIcon, splitIcon } from "./icons";
import { focusPicture } from "./keyboard";
import { BoundaryOptions, clickSurface, clickTetrahedron, SolidRegionOptions } from "./parts/solid-tools";
import { adjustsPart, cellTool } from "./state";
import { ToolButton } from "./tool-button";

/** A cell's number means nothing in another mesh, so a click on a picture that lags behind is dropped. */
const isCurrent = (clicked: Mesh) => clicked === mesh.peek() && !isEditInWorker.peek();

function editCell(clicked: Mesh, edit: Edit) {
  if (isCurrent(clicked)) startBackgroundEdit(edit);
}

const split: CellTool = {
  name: "Split",
  hint: "Click a tetrahedron to split it in eight.",
  click: (clicked, { cell }) => editCell(clicked, { split: { cells: [cell] } }),
};

const erase: CellTool = {
  name: "Delete",
  hint: "Click a tetrahedron to delete it.",
  click(clicked, { cell }) {
    if (cellCount(clicked) > 1) editCell(clicked, { delete: { cells: [cell] } });
    else notify("This is the last tetrahedron. To start again, choose an example or the empty canvas.");
  },
};

const boundary: CellTool = {
  name: "Boundary",
  hint: "Click a patch of the surface. Shift+click adds or removes one.",
  Options: BoundaryOptions,
  click: (clicked, click) => void (isCurrent(clicked) && clickSurface(clicked, click)),
};

const region: CellTool = {
  name: "Region",
  hint: "Click tetrahedra to paint them. Shift+click erases.",
  Options: SolidRegionOptions,
  click: (clicked, click) => void (isCurrent(clicked) && clickTetrahedron(click)),
};

const buttons = [
  { tool: undefined, icon: Rotate3d, key: "I", summary: "Turn the mesh and read its values" },
  { tool: split, icon: splitIcon, key: "S", summary: "Split a tetrahedron in eight" },
  { tool: erase, icon: Eraser, key: "D", summary: "Delete a tetrahedron" },
  { tool: boundary, icon: boundaryIcon, key: "W", summary: "Give a patch of the surface a condition" },
  { tool: region, icon: regionIcon, key: "R", summary: "Paint tetrahedra with data of their own" },
];

function pick(tool: CellTool | undefined) {
  cellTool.value = tool;
  adjustsPart.value = false;
}

function listen() {
  const choose = (tool?: CellTool) => () => {
    pick(tool);
    focusPicture();
  };
  const stop = listenFor(Object.fromEntries(buttons.map(({ key, tool }) => [key, choose(tool)])));
  return () => {
    stop();
    cellTool.value = undefined;
  };
}

function TetrahedronTools() {
  useEffect(listen, []);
  const isEditing = cellTool.value !== undefined;
  useEffect(
    () => (isEditing ? listenFor({ ESCAPE: () => (cellTool.value = undefined) }) : undefined),
    [isEditing],
  );
  return (
    <>
      {buttons.map(({ tool, icon, key, summary }) => (
        <ToolButton
          name={tool?.name ?? "Orbit"}
          icon={icon}
          title={`${summary} (${key})`}
          aria-keyshortcuts={key}
          aria-pressed={tool === cellTool.value}
          disabled={lacksGraphics()}
          onClick={({ detail: clicks }) => {
            pick(tool);
            if (clicks === 0) focusPicture();
          }}
        />
      ))}
      <ToolButton
        name="Refine all"
        icon={Grid2x2}
        title="Split every tetrahedron in eight"
        disabled={isEditInWorker.value}
        onClick={() => startBackgroundEdit("refineAll")}
      />
    </>
  );
}

export function SolidToolbar() {
  return (
    <div
      class={cellTool.value ? "toolbar solid-toolbar editing" : "toolbar solid-toolbar"}
      role="group"
      aria-label="Mesh tools"
      aria-busy={isEditInWorker.value}
    >
      {mesh.value.dimension === 3 ? (
        <TetrahedronTools />
      ) : (
        <ToolButton
          name="Flat view"
          icon={Square}
          title="Leave the relief, to edit the mesh"
          onClick={() => changeView({ relief: false })}
        />
      )}
      <ToolButton name="Undo" icon={Undo2} disabled={!canUndo.value} onClick={undo} />
      <ToolButton name="Redo" icon={Redo2} disabled={!canRedo.value} onClick={redo} />
    </div>
  );
}
