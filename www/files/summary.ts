// What the list of earlier work shows of a scene.
import { fitBox } from "../state/box";
import { cellCount, type Mesh } from "../state/scene";
import type { Summary } from "../storage/database";

const MOST_CELLS_DRAWN = 1000;

function outline(mesh: Mesh): string | undefined {
  const box = mesh.dimension === 2 && cellCount(mesh) <= MOST_CELLS_DRAWN && fitBox(mesh);
  if (!box) return undefined;
  const scale = 100 / Math.max(box.width, box.height);
  const corner = (vertex: number, index: number) => {
    const x = 50 + (mesh.vertices[2 * vertex] - box.x) * scale;
    const y = 50 - (mesh.vertices[2 * vertex + 1] - box.y) * scale;
    return `${index % 3 === 0 ? "M" : "L"}${x.toFixed(1)} ${y.toFixed(1)}${index % 3 === 2 ? "Z" : ""}`;
  };
  return Array.from(mesh.cells, corner).join("");
}

export function summarise(id: string, mesh: Mesh, isWork: boolean): Summary {
  return {
    id,
    savedAt: Date.now(),
    isWork,
    dimension: mesh.dimension,
    cells: cellCount(mesh),
    outline: outline(mesh),
  };
}
