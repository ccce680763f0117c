import { cellCount, type Mesh } from "./scene";

/** Three times the centroids of the paper's K₁ to K₄. */
const PAPER = ["0,-2", "2,0", "0,2", "-2,0"];

/** On the paper's mesh, the paper's name for a cell, as mathematics. On any other, cells go by their index. */
export function paperName(mesh: Mesh, cell: number): string | undefined {
  if (mesh.dimension !== 2 || cellCount(mesh) !== PAPER.length) return undefined;
  const sumOfCorners = (cell: number) =>
    [0, 1].map((axis) =>
      mesh.cells
        .subarray(3 * cell, 3 * cell + 3)
        .reduce((sum, vertex) => sum + mesh.vertices[2 * vertex + axis], 0),
    );
  return PAPER.every((sum, cell) => sumOfCorners(cell).join() === sum) ? `$K_${cell + 1}$` : undefined;
}
