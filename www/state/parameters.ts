// The numbers that formulas may name. Their values are in the problem, and their sliders' ranges in the view.
import { computed } from "@preact/signals";
import type { Scene } from "./scene";
import { change, problem, scene } from "./store";
import { isRecord } from "./view";

export interface Range {
  readonly min: number;
  readonly max: number;
}

export const parameters = computed(() => Object.entries(problem.value.parameters ?? {}));
export const parameterNames = computed(() => parameters.value.map(([name]) => name));

function storedRanges({ view }: Scene): Record<string, unknown> {
  return isRecord(view.options.parameters) ? view.options.parameters : {};
}

/** The stored range, widened to hold the value. Without one, from 0 to the next power of ten. */
export function rangeOf(name: string): Range {
  const value = problem.value.parameters?.[name] ?? 0;
  const stored = storedRanges(scene.value)[name];
  const { min, max } = isRecord(stored) ? stored : {};
  if (typeof min === "number" && typeof max === "number" && min < max && Number.isFinite(max - min))
    return { min: Math.min(min, value), max: Math.max(max, value) };
  const size = value === 0 ? 1 : Number(`1e${Math.min(308, Math.floor(Math.log10(Math.abs(value))) + 1)}`);
  return { min: value > 0 ? 0 : -size, max: size };
}

function store(name: string, value: number | undefined, range: Range | undefined) {
  const { problem, view } = scene.peek();
  const changed = <T>(old: Record<string, T> | undefined, entry: T | undefined) => {
    const all = Object.entries({ ...old, [name]: entry });
    return Object.fromEntries(all.filter((pair): pair is [string, T] => pair[1] !== undefined));
  };
  change({
    problem: { ...problem, parameters: changed(problem.parameters, value) },
    view: { ...view, options: { ...view.options, parameters: changed(storedRanges(scene.peek()), range) } },
  });
}

/** The range is stored too, so that it holds still while the value moves. */
export const setParameter = (name: string, value: number, range = rangeOf(name)) => store(name, value, range);

export const addParameter = (name: string) => store(name, 1, { min: 0, max: 10 });

export const removeParameter = (name: string) => store(name, undefined, undefined);
