// How 3D pictures are viewed. It is stored under `view.options.solid`, so every key keeps its meaning.
import { computed, signal } from "@preact/signals";
import type { Scene } from "../../state/scene";
import { changeView, changeCamera, scene, view } from "../../state/store";
import { isRecord } from "../../state/view";
import { type Drawing, scaleOf } from "../drawing";
import { heightsOf } from "../scale";

export type Vector = readonly [number, number, number];

export interface Orbit {
  /** Where the viewer stands, in degrees: from the x axis towards the y axis, and above their plane. */
  readonly azimuth: number;
  readonly elevation: number;
  readonly zoom: number;
  /** The point in the middle of the picture, in the normalised coordinates of bounds.ts. */
  readonly target: Vector;
}

export interface Cut {
  /** Points to the part that is taken away. */
  readonly normal: Vector;
  /** The share of the mesh's box that is kept, measured along the normal. */
  readonly at: number;
}

export interface Settings extends Orbit {
  readonly cut: Cut | null;
  /** The share of its size by which each tetrahedron shrinks. */
  readonly explode: number;
  /** In relief, the height of the scale's further end, normalised. */
  readonly height: number;
}

export interface PictureSettings extends Settings {
  /** In relief, the lowest and the highest point as fractions of `height`. */
  readonly heights?: readonly [number, number];
}

export const RANGES = {
  elevation: [-90, 90],
  zoom: [0.2, 500],
  explode: [0, 0.7],
  height: [0.05, 1.5],
} as const;

export const defaultOrbit: Orbit = { azimuth: -66, elevation: 30, zoom: 1, target: [0, 0, 0] };
const defaults = { ...defaultOrbit, explode: 0, height: 0.55 };

type Check = (value: unknown) => boolean;

const within =
  ([low, high]: readonly [number, number]): Check =>
  (value) =>
    typeof value === "number" && value >= low && value <= high;
const isVector = (value: unknown): value is Vector =>
  Array.isArray(value) && value.length === 3 && value.every(within([-100, 100]));

const checks: Record<keyof Settings, Check> = {
  azimuth: within([-360, 360]),
  elevation: within(RANGES.elevation),
  zoom: within(RANGES.zoom),
  target: isVector,
  cut: (cut) =>
    cut === null ||
    (isRecord(cut) && isVector(cut.normal) && Math.hypot(...cut.normal) > 1e-6 && within([0, 1])(cut.at)),
  explode: within(RANGES.explode),
  height: within(RANGES.height),
};

/** What makes no sense is dropped, and so takes its default. */
export function readSettings(stored: unknown): Partial<Settings> {
  if (!isRecord(stored)) return {};
  const valid = Object.entries(checks).filter(([key, check]) => check(stored[key]));
  return Object.fromEntries(valid.map(([key]) => [key, stored[key]]));
}

/** A little off the middle, where a regular mesh has faces and no cell would be opened. */
export const firstCut: Cut = { normal: [0, 0, 1], at: 0.6 };

/** A solution that is 0 on the whole boundary shows nothing until it is cut open. */
function isBlankOutside({ view, problem }: Scene) {
  const vanishes = (formula: string) => formula.trim() === "0";
  return (
    vanishes(problem.neumannWhere) &&
    Object.keys(problem.boundaries ?? {}).length === 0 &&
    (view.show === "eigenmode" || (view.show === "solution" && vanishes(problem.g)))
  );
}

const settingsFrom = (isBlank: boolean, stored: unknown): Settings => ({
  ...defaults,
  cut: isBlank ? firstCut : null,
  ...readSettings(stored),
});

export const settingsOf = (scene: Scene) => settingsFrom(isBlankOutside(scene), scene.view.options.solid);

const isBlank = computed(() => isBlankOutside(scene.value));
const stored = computed(() => view.value.options.solid);
export const settings = computed(() => settingsFrom(isBlank.value, stored.value));

export function settingsFor(drawing: Drawing): PictureSettings {
  const scale = scaleOf(drawing);
  return { ...settings.value, heights: scale && drawing.mesh.dimension === 2 ? heightsOf(scale) : undefined };
}

const viewWith = (parts: Partial<Settings>) => ({
  options: { ...view.peek().options, solid: { ...readSettings(stored.peek()), ...parts } },
});

export const changeSettings = (parts: Partial<Settings>) => changeView(viewWith(parts));

/** Milliseconds. Steps of the camera that are closer than this make a motion. */
const REST = 250;
export const isCameraMoving = signal(false);
let restTimer: ReturnType<typeof setTimeout> | undefined;

/** Moving the camera makes no step in the history. */
export function moveCamera(parts: Partial<Orbit>) {
  isCameraMoving.value = restTimer !== undefined;
  clearTimeout(restTimer);
  restTimer = setTimeout(() => {
    restTimer = undefined;
    isCameraMoving.value = false;
  }, REST);
  changeCamera(viewWith(parts));
}
