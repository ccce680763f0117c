import type { Frame } from "../picture/frame";
import { paperName } from "../state/cell-name";
import { cellCount, type Mesh } from "../state/scene";
import { Prose } from "../ui/math";

/** Past this many cells, a box for each is no way to type a function. */
export const MOST_TYPED_CELLS = 32;

/** Writes its number in each triangle, so that a formula can be typed for it. */
export function CellNumbers({ mesh, frame }: { mesh: Mesh; frame: Frame }) {
  const label = (cell: number) => {
    const corners = [...mesh.cells.subarray(3 * cell, 3 * cell + 3)];
    const mean = (axis: number) =>
      corners.reduce((sum, vertex) => sum + mesh.vertices[2 * vertex + axis], 0) / 3;
    const { x, y } = frame.toScreen({ x: mean(0), y: mean(1) });
    return (
      <span class="cell-number" style={{ left: `${x}px`, top: `${y}px` }}>
        <Prose>{paperName(mesh, cell) ?? String(cell)}</Prose>
      </span>
    );
  };
  return <>{Array.from({ length: Math.min(cellCount(mesh), MOST_TYPED_CELLS) }, (_, cell) => label(cell))}</>;
}
