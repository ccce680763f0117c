// Small pictures of the examples, solved and drawn by the code that draws the large ones.
import { signal } from "@preact/signals";
import { Engine } from "../engine/engine";
import type { Appearance } from "../picture/appearance";
import type { Drawing } from "../picture/drawing";
import { Frame } from "../picture/frame";
import { paint } from "../picture/painter";
import { fitBox } from "../state/box";
import type { Example } from "../state/example";
import { exampleScene } from "../state/example-scene";
import { shownIn } from "../state/outcome";
import { cellCount, type Scene } from "../state/scene";

/** In pixels of the image, which is shown at a third of this or less. */
const SIZE = 192;
/** With more cells, their lines would hide the field. */
const MOST_OUTLINED = 130;

const urls = signal<Record<string, string | undefined>>({});
const keyOf = ({ title }: Example, dark: boolean) => `${title} ${dark}`;

export const thumbnailOf = (example: Example, dark: boolean) => urls.value[keyOf(example, dark)];

async function flat(drawing: Drawing, appearance: Appearance) {
  const { image } = await paint(drawing, new Frame(fitBox(drawing.mesh), SIZE, SIZE), appearance);
  const canvas = Object.assign(document.createElement("canvas"), { width: SIZE, height: SIZE });
  if (image) canvas.getContext("2d")?.drawImage(image, 0, 0);
  image?.close();
  return canvas;
}

async function solid(drawing: Drawing, appearance: Appearance, scene: Scene) {
  const { drawScene } = await import("../picture/solid/snapshot");
  return drawScene(drawing, scene, SIZE, appearance);
}

/** One after the other, until the menu closes. An example whose picture fails still opens, and says why there. */
export async function drawThumbnails(examples: readonly Example[], dark: boolean, closed: AbortSignal) {
  const solver = new Engine("essential");
  closed.addEventListener("abort", () => solver.cancel());
  async function draw(example: Example) {
    const scene = await exampleScene(example);
    closed.throwIfAborted();
    const { view, ...problem } = scene;
    const { u } = await solver.call("inspectScene", problem, shownIn(scene), false, false);
    const { mesh } = scene;
    const drawing = {
      mesh,
      field: u,
      contours: view.contours,
      meshLines: view.meshLines && cellCount(mesh) <= MOST_OUTLINED,
    };
    const canvas = await (mesh.dimension === 3 ? solid : flat)(
      drawing,
      { dark, density: 1, weight: 1 },
      scene,
    );
    urls.value = { ...urls.peek(), [keyOf(example, dark)]: canvas?.toDataURL() };
  }
  for (const example of examples) {
    if (!closed.aborted && !urls.peek()[keyOf(example, dark)]) await draw(example).catch(() => {});
  }
  solver.cancel();
}
