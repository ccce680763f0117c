// The study's settings, as they are stored under `view.options.time`.
import type { AnimationSetup, Equation } from "../../../engine/types";
import { shownIn } from "../../../state/outcome";
import { changeCamera, scene, view } from "../../../state/store";
import { clamp, optionsOf } from "../../parts/options";

const DEFAULTS = {
  equation: "heat",
  /** `shown` or `formula`. */
  start: "shown",
  formula: "exp(-20 ((x - 0.4)^2 + (y - 0.3)^2))",
  /** `off` or `on`, for the source and the boundary data together. */
  source: "off",
  speed: 1,
  /** The explicit step as a multiple of the limit under lifting k+1; 0 for implicit steps. */
  explicit: 0,
  /** `norm` or `energy`. */
  chart: "norm",
  /** `playing` or `paused`. */
  playback: "playing",
};

export const SPEED_OCTAVES = { low: -4, high: 4 };
export const EXPLICIT_RATIOS = { low: 0.5, high: 4, first: 1.05 };

/** A value that makes no sense takes its default. */
export function readSettings() {
  const [stored, set] = optionsOf("time", DEFAULTS);
  const equation: Equation = stored.equation === "wave" ? "wave" : "heat";
  const startsFromFormula = stored.start === "formula";
  const setup: AnimationSetup = {
    equation,
    start: startsFromFormula ? { kind: "typed", cells: [stored.formula] } : shownIn(scene.value),
    hasSource: stored.source === "on",
    explicitRatio:
      stored.explicit > 0 ? clamp(stored.explicit, EXPLICIT_RATIOS.low, EXPLICIT_RATIOS.high) : undefined,
  };
  return {
    setup,
    startsFromFormula,
    formula: stored.formula,
    speed: clamp(stored.speed, 2 ** SPEED_OCTAVES.low, 2 ** SPEED_OCTAVES.high),
    chartsEnergy: stored.chart === "energy",
    isPaused: stored.playback === "paused",
    set,
    /** Like a move of the camera, this makes no step in the history. */
    setPaused(isPaused: boolean) {
      const time = { ...stored, playback: isPaused ? "paused" : "playing" };
      changeCamera({ options: { ...view.peek().options, time } });
    },
  };
}

export type Settings = ReturnType<typeof readSettings>;
