// The Boundary and Region tools on tetrahedra. A drag turns the mesh, so they work by clicks.
import { messageOf, sharedWorker } from "../../engine/engine";
import type { CellClick } from "../../picture/drawing";
import { boundsOf, dot, planeOf, vector } from "../../picture/solid/bounds";
import { settings } from "../../picture/solid/settings";
import { cellCount, type Mesh } from "../../state/scene";
import { mesh } from "../../state/store";
import { MenuItem } from "../../ui/menu";
import { notify } from "../../ui/notices";
import { isEditInWorker } from "../draft";
import { picksOneFace } from "../state";
import { RegionOptions } from "./options";
import { clickCell, clickFaces, paintCells } from "./picking";

export { BoundaryOptions } from "./options";

export async function clickSurface(clicked: Mesh, { cell, face, weights, ...click }: CellClick) {
  if (weights && face === undefined)
    return void notify("This is the cut, not a face. Click the mesh's surface.");
  isEditInWorker.value = true;
  try {
    const picked = await sharedWorker.call("pickPatch", clicked, {
      cell,
      weights,
      oneFace: picksOneFace.peek(),
    });
    isEditInWorker.value = false;
    if (!picked) notify("This cell has no face on the surface.");
    else if (clicked === mesh.peek()) clickFaces(picked, click);
  } catch (error) {
    isEditInWorker.value = false;
    notify(messageOf(error), { kind: "error" });
  }
}

export const clickTetrahedron = (click: CellClick) => clickCell(click.cell, [click.cell], click);

/** The cells whose centres the cutting plane leaves. */
function cellsInSight(solid: Mesh): number[] {
  const bounds = boundsOf(solid);
  const [x, y, z, offset] = planeOf(settings.peek().cut!, bounds);
  const coordinate = (cell: number, axis: number) =>
    solid.cells
      .subarray(4 * cell, 4 * cell + 4)
      .reduce((sum, at) => sum + solid.vertices[3 * at + axis] / 4, 0);
  const centre = (cell: number) =>
    vector((axis) => (coordinate(cell, axis) - bounds.centre[axis]) / bounds.radius);
  return [...Array(cellCount(solid)).keys()].filter((cell) => dot(centre(cell), [x, y, z]) <= offset);
}

export const SolidRegionOptions = () => (
  <RegionOptions>
    <MenuItem
      hint={settings.value.cut ? "All that the cut leaves" : "Choose a cut first"}
      disabled={!settings.value.cut}
      onSelect={() => paintCells(cellsInSight(mesh.peek()), { withShift: false, byTouch: false })}
    >
      Paint the cells in sight
    </MenuItem>
  </RegionOptions>
);
