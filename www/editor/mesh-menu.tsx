// What is done to the whole mesh at once.
import { useSignal } from "@preact/signals";
import { Ellipsis } from "lucide";
import { problemOn } from "../state/parts";
import { isEmpty } from "../state/results";
import { emptyMesh } from "../state/scene";
import { change, isLessonScene, replaceScene, scene } from "../state/store";
import { Checkbox } from "../ui/controls";
import { lazy } from "../ui/lazy";
import { Menu, MenuItem } from "../ui/menu";
import { isEditInWorker, startBackgroundEdit } from "./draft";
import { lastQuality } from "./quality";
import { showsHelp, snapsToGrid } from "./state";

const ExtrudeDialog = lazy(async () => (await import("./extrude")).ExtrudeDialog);
const HelpSheet = lazy(async () => (await import("./help")).HelpSheet);

/** Starts on the paper's method, which has a solution to show on the very first triangle. A lesson keeps its own. */
function clear() {
  const { view, ...rest } = scene.peek();
  const problem = problemOn(emptyMesh, rest.problem);
  if (isLessonScene.peek())
    return change({ mesh: emptyMesh, problem, view: { ...view, mode: 0, camera: null } });
  replaceScene({
    ...rest,
    mesh: emptyMesh,
    problem,
    lifting: "k+1",
    view: { ...view, show: "solution", from: null, mode: 0, amount: 0, camera: null },
  });
}

export function MeshMenu() {
  const extrudes = useSignal(false);
  const isIdle = !isEmpty.value && !isEditInWorker.value;
  return (
    <>
      <Menu label="More" icon={Ellipsis} class="mesh-menu">
        <MenuItem
          hint="Split every cell in four"
          disabled={!isIdle}
          onSelect={() => startBackgroundEdit("refineAll")}
        >
          Refine all
        </MenuItem>
        <MenuItem
          hint="Cut the cells they hang on"
          disabled={!isIdle || !lastQuality()?.hangingNodes}
          onSelect={() => startBackgroundEdit("closeHangingNodes")}
        >
          Close all hanging nodes
        </MenuItem>
        <MenuItem
          hint="Into layers of tetrahedra"
          disabled={!isIdle}
          onSelect={() => (extrudes.value = true)}
        >
          Extrude…
        </MenuItem>
        <MenuItem hint="Undo brings this mesh back" disabled={!isIdle} onSelect={clear}>
          New empty canvas
        </MenuItem>
        <div class="menu-group">
          <Checkbox checked={snapsToGrid.value} onChange={(checked) => (snapsToGrid.value = checked)}>
            Snap to the grid
          </Checkbox>
          <MenuItem onSelect={() => (showsHelp.value = true)}>Help and shortcuts</MenuItem>
        </div>
      </Menu>
      {extrudes.value && <ExtrudeDialog onClose={() => (extrudes.value = false)} />}
      {showsHelp.value && <HelpSheet onClose={() => (showsHelp.value = false)} />}
    </>
  );
}
