// What the page shows. It is stored under a scene's `view`, so every key keeps its meaning for good.
import type { Line, StoredScene } from "../engine/types";
import type { Box } from "./box";
import { defaultSettings, type Lifting, liftings, type Scene } from "./scene";

export const shownKinds = [
  "counterexample",
  "solution",
  "weakest",
  "strongest",
  "eigenmode",
  "typed",
] as const;
export type ShownKind = (typeof shownKinds)[number];

/** The values of `view.study`. Each has its entry in studies/index.tsx. */
export const studyIds = [
  "lifting",
  "hiding",
  "theorem",
  "proof",
  "conservation",
  "matrix",
  "penalty",
  "eigenvalues",
  "spectrum",
  "convergence",
  "adaptivity",
  "time",
] as const;

export interface View {
  /** The function u_h. `weakest` is a kernel mode where there is a kernel. */
  readonly show: ShownKind;
  /** The lifting that u_h was computed with. With `null`, u_h follows the scene's lifting. */
  readonly from: Lifting | null;
  /** Which kernel mode or eigenmode, counted from 0. */
  readonly mode: number;
  /** How much of that kernel mode is added to a solution that is not unique. */
  readonly amount: number;
  /** A typed u_h: one formula for all cells, or one for each. */
  readonly formulas: readonly string[];
  /** u_h beside G_h u_h, or the two terms of G_h u_h and their difference. */
  readonly panels: "pair" | "terms";
  readonly arrows: boolean;
  readonly meshLines: boolean;
  readonly jumps: boolean;
  readonly relief: boolean;
  readonly contours: boolean;
  /** The typed ends of the colour scales. With `null`, they follow the field. */
  readonly valueLimits: readonly [number, number] | null;
  readonly gradientLimit: number | null;
  /** The line along which u_h is graphed. With `"across"`, one is chosen for the mesh. */
  readonly line: Line | "across" | null;
  /** The part of the plane in sight. With `null`, the whole mesh. */
  readonly camera: Box | null;
  /** The study that takes the place of the pictures. */
  readonly study: string | null;
  /** The settings of each study and of the 3D view, under its name. Each checks its own. */
  readonly options: Readonly<Record<string, unknown>>;
}

export const defaultView: View = {
  show: "solution",
  from: null,
  mode: 0,
  amount: 0,
  formulas: ["x*y"],
  panels: "pair",
  arrows: true,
  meshLines: true,
  jumps: true,
  relief: false,
  contours: false,
  valueLimits: null,
  gradientLimit: null,
  line: null,
  camera: null,
  study: null,
  options: {},
};

type Check = (value: unknown) => boolean;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isFlag: Check = (value) => typeof value === "boolean";
const isText: Check = (value) => typeof value === "string";
const oneOf = (choices: readonly unknown[]) => (value: unknown) => choices.includes(value);
const between = (low: number, high: number, value: unknown): value is number =>
  typeof value === "number" && value >= low && value <= high;

const isList = (value: unknown, length: number): value is number[] =>
  Array.isArray(value) && value.length === length && value.every((item) => between(-1e300, 1e300, item));

/** Far enough apart for 256 colours between them. */
export const areLimits: Check = (ends) =>
  isList(ends, 2) && ends[1] - ends[0] > Math.max(1e-12 * Math.abs(ends[1]), 1e-300);

const checks: Record<keyof View, Check> = {
  show: oneOf(shownKinds),
  from: oneOf(liftings),
  mode: (value) => between(0, 1e6, value) && Number.isInteger(value),
  amount: (value) => between(-1, 1, value),
  formulas: (value) => Array.isArray(value) && value.length > 0 && value.every(isText),
  panels: oneOf(["pair", "terms"]),
  arrows: isFlag,
  meshLines: isFlag,
  jumps: isFlag,
  relief: isFlag,
  contours: isFlag,
  valueLimits: areLimits,
  gradientLimit: (limit) => areLimits([0, limit]),
  line: (line) =>
    line === "across" ||
    (isRecord(line) && [2, 3].some((size) => isList(line.from, size) && isList(line.to, size))),
  camera: (box) =>
    isRecord(box) &&
    [box.x, box.y].every(Number.isFinite) &&
    [box.width, box.height].every((size) => between(1e-300, 1e300, size)),
  study: isText,
  options: isRecord,
};

/** A view is never a reason to refuse a scene: what is missing or makes no sense takes its default. */
export function readView(stored: unknown): View {
  if (!isRecord(stored)) return defaultView;
  const valid = Object.entries(checks).filter(([key, check]) => check(stored[key]));
  return { ...defaultView, ...Object.fromEntries(valid.map(([key]) => [key, stored[key]])) };
}

/** A scene that Rust has read and checked, with its view made valid. */
export const sceneFrom = ({ scene, view }: StoredScene): Scene => ({
  ...scene,
  problem: { ...defaultSettings.problem, ...scene.problem },
  view: readView(view),
});
