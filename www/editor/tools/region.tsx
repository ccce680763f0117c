import { signal } from "@preact/signals";
import { draft } from "../draft";
import { selected } from "../parts/edits";
import { RegionOptions } from "../parts/options";
import { adjusted, clickCell, paintCells } from "../parts/picking";
import type { ToolBehaviour } from "../tool";
import { BrushSize, stroking } from "./strokes";

const brushPixels = signal(12);

export const region: ToolBehaviour = {
  hint: () =>
    selected("regions")
      ? "Paint more cells, or erase with Shift."
      : "Paint cells that have a material or a source of their own.",
  isHeld: true,
  namesParts: true,
  Options: () => (
    <RegionOptions>
      <BrushSize pixels={brushPixels} />
    </RegionOptions>
  ),
  ...stroking({
    change: (pointer) => (adjusted("regions", pointer) ? "deleted" : "changed"),
    pixels: () => brushPixels.value,
    finish(cells, pressed, isClick) {
      const cell = isClick ? draft().cellAt(pressed) : undefined;
      if (cell === undefined) paintCells(cells, pressed);
      else clickCell(cell, cells, pressed);
    },
  }),
};
