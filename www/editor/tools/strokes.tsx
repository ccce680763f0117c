// The tools that gather cells along a stroke and act on them all at its end.
import { signal } from "@preact/signals";
import { Slider } from "../../ui/controls";
import { commit, draft, type Edit, type Planar } from "../draft";
import { preview } from "../feedback";
import { enlargement } from "../grid";
import type { Aim, Working } from "../tool";

/** More cells than this would take too long to mark, and would be too small to see. */
const MOST_MARKED = 1500;

const brushPixels = signal(24);

function stroking(fate: "changed" | "deleted", pixels: () => number, edit: (cells: number[]) => Edit) {
  let gathered = new Set<number>();
  let trail: Planar[] = [];

  function touch(aim: Aim, from: Planar, cells: Set<number>) {
    const radius = pixels() * enlargement() * aim.pixel;
    // A point on a face means one cell, not both.
    const isPoint = radius === 0 && from === aim.at;
    const touched = isPoint ? [draft().cellAt(aim)] : draft().cellsAlong([from, aim.at], radius);
    for (const cell of touched) if (cell !== undefined) cells.add(cell);
    const isFew = cells.size <= MOST_MARKED;
    preview.value = {
      marked: { cells: isFew ? [...cells] : [], fate },
      brush: { at: aim.at, radius, trail: isFew || cells !== gathered ? [] : trail },
    };
  }

  return {
    landmark: "cell",
    hover: (aim) => touch(aim, aim.at, new Set()),
    press(aim) {
      trail = [aim.at, aim.at];
      touch(aim, aim.at, (gathered = new Set()));
      return true;
    },
    drag(aim) {
      const last = trail[trail.length - 1];
      if (Math.hypot(aim.at[0] - last[0], aim.at[1] - last[1]) < 3 * aim.pixel) return;
      trail.push(aim.at);
      touch(aim, last, gathered);
    },
    release() {
      if (gathered.size > 0) commit(edit([...gathered]));
    },
  } satisfies Partial<Working>;
}

export const brush: Working = {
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

export const erase: Working = {
  hint: () => "Pick a cell to delete it, or sweep over several.",
  ...stroking(
    "deleted",
    () => 0,
    (cells) => ({ delete: { cells } }),
  ),
};
