// The tools that gather cells along a stroke and act on them all at its end.
import { signal } from "@preact/signals";
import { Brush, Eraser } from "lucide";
import { Slider } from "../../ui/controls";
import { commit, draft, type Edit, type Planar } from "../draft";
import { preview } from "../feedback";
import { enlargement } from "../grid";
import type { Aim, Tool } from "../tool";

const brushPixels = signal(24);

function stroking(fate: "changed" | "deleted", pixels: () => number, edit: (cells: number[]) => Edit) {
  let gathered = new Set<number>();
  let last: Planar | undefined;

  function touch(aim: Aim, from: Planar, cells: Set<number>) {
    const radius = pixels() * enlargement() * aim.pixel;
    // A point on a face means one cell, not both.
    const isPoint = radius === 0 && from === aim.at;
    const touched = isPoint ? [draft().cellAt(aim)] : draft().cellsAlong([from, aim.at], radius);
    for (const cell of touched) if (cell !== undefined) cells.add(cell);
    preview.value = { marked: { cells: [...cells], fate }, brush: { at: aim.at, radius } };
  }

  return {
    landmark: "cell",
    hover: (aim) => touch(aim, aim.at, new Set()),
    press(aim) {
      touch(aim, (last = aim.at), (gathered = new Set()));
      return true;
    },
    drag(aim) {
      if (!last || Math.hypot(aim.at[0] - last[0], aim.at[1] - last[1]) < 3 * aim.pixel) return;
      touch(aim, last, gathered);
      last = aim.at;
    },
    release() {
      if (gathered.size > 0) commit(edit([...gathered]));
    },
  } satisfies Partial<Tool>;
}

export const brush: Tool = {
  name: "Brush",
  key: "B",
  icon: Brush,
  summary: "Refine by brush: each cell that a stroke touches is split once.",
  hint: () => "Brush over cells to split them.",
  isHeld: true,
  Options: () => (
    <Slider
      label="Brush size"
      min={4}
      max={80}
      step={4}
      value={brushPixels.value}
      onInput={(value) => (brushPixels.value = value)}
    />
  ),
  ...stroking(
    "changed",
    () => brushPixels.value,
    (cells) => ({ split: { cells } }),
  ),
};

export const erase: Tool = {
  name: "Delete",
  key: "D",
  icon: Eraser,
  summary: "Delete a cell, or all the cells along a stroke.",
  hint: () => "Pick a cell to delete it, or sweep over several.",
  ...stroking(
    "deleted",
    () => 0,
    (cells) => ({ delete: { cells } }),
  ),
};
