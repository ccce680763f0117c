import type { ToolBehaviour } from "../tool";
import { boundary } from "./boundary";
import { cut } from "./cut";
import { flip } from "./flip";
import { move } from "./move";
import { outline } from "./outline";
import { region } from "./region";
import { split } from "./split";
import { brush, erase } from "./strokes";
import { triangle } from "./triangle";

export { Layers } from "../layers";
export { KeptLines } from "../marks";

/** By the tool's name. */
export const behaviours: Partial<Record<string, ToolBehaviour>> = {
  Move: move,
  Triangle: triangle,
  Outline: outline,
  Split: split,
  Cut: cut,
  Flip: flip,
  Brush: brush,
  Delete: erase,
  Boundary: boundary,
  Region: region,
};
