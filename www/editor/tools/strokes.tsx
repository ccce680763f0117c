// The tools that gather cells along a stroke and act on them all at its end.
import { type Signal, signal } from "@preact/signals";
import { Slider } from "../../inputs/slider";
import { commit, draft, type Planar } from "../draft";
import { uiScale } from "../grid";
import { preview } from "../state";
import type { Pointer, ToolBehaviour } from "../tool";

/** More cells than this would take too long to mark, and would be too small to see. */
const MOST_MARKED = 1500;

const brushPixels = signal(24);

interface Stroke {
  /** What is to become of the cells. */
  change: (pointer: Pointer) => "changed" | "deleted";
  /** The brush's radius. */
  pixels: () => number;
  finish: (cells: number[], pressed: Pointer, isClick: boolean) => void;
}

export function stroking({ change, pixels, finish }: Stroke) {
  let pressed: Pointer;
  let gathered = new Set<number>();
  let trail: Planar[] = [];

  function touch(pointer: Pointer, from: Planar, cells: Set<number>) {
    const radius = pixels() * uiScale() * pointer.pixel;
    // A point on a face means one cell, not both.
    const isPoint = radius === 0 && from === pointer.at;
    const touched = isPoint ? [draft().cellAt(pointer)] : draft().cellsAlong([from, pointer.at], radius);
    for (const cell of touched) if (cell !== undefined) cells.add(cell);
    const isFew = cells.size <= MOST_MARKED;
    preview.value = {
      marked: { cells: isFew ? [...cells] : [], change: change(pointer) },
      brush: { at: pointer.at, radius, trail: isFew || cells !== gathered ? [] : trail },
    };
  }

  return {
    landmark: "cell",
    hover: (pointer) => touch(pointer, pointer.at, new Set()),
    press(pointer) {
      pressed = pointer;
      trail = [pointer.at, pointer.at];
      touch(pointer, pointer.at, (gathered = new Set()));
      return true;
    },
    drag(pointer) {
      const last = trail[trail.length - 1];
      if (Math.hypot(pointer.at[0] - last[0], pointer.at[1] - last[1]) < 3 * pointer.pixel) return;
      trail.push(pointer.at);
      touch(pointer, last, gathered);
    },
    release() {
      if (gathered.size > 0) finish([...gathered], pressed, trail.length === 2);
    },
  } satisfies Partial<ToolBehaviour>;
}

export const BrushSize = ({ pixels }: { pixels: Signal<number> }) => (
  <Slider
    label="Brush size"
    min={4}
    max={80}
    step={4}
    value={pixels.value}
    onInput={(value) => (pixels.value = value)}
  />
);

export const brush: ToolBehaviour = {
  hint: () => "Brush over cells to split them.",
  isHeld: true,
  Options: () => <BrushSize pixels={brushPixels} />,
  ...stroking({
    change: () => "changed",
    pixels: () => brushPixels.value,
    finish: (cells) => commit({ split: { cells } }),
  }),
};

export const erase: ToolBehaviour = {
  hint: () => "Pick a cell to delete it, or sweep over several.",
  ...stroking({ change: () => "deleted", pixels: () => 0, finish: (cells) => commit({ delete: { cells } }) }),
};
