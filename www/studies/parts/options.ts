// A study's own settings, stored with the scene under `view.options`.
import { changeView, view } from "../../state/store";
import { isRecord } from "../../state/view";

type Settings = Record<string, string | number>;

/** The stored settings of a study. One that is missing or of the wrong type takes its default. */
export function optionsOf<T extends Settings>(
  study: string,
  defaults: T,
): [T, (changed: Partial<T>) => void] {
  const stored = view.value.options[study];
  const valid = Object.entries(isRecord(stored) ? stored : {}).filter(
    ([key, value]) => Object.hasOwn(defaults, key) && typeof value === typeof defaults[key],
  );
  const options = { ...defaults, ...Object.fromEntries(valid) };
  const set = (changed: Partial<T>) =>
    changeView({ options: { ...view.peek().options, [study]: { ...options, ...changed } } });
  return [options, set];
}

export const clamp = (value: number, low: number, high: number) => Math.min(high, Math.max(low, value));

/** A stored cell or face; a negative one leaves the choice to Rust. */
export const chosen = (index: number) => (Number.isInteger(index) && index >= 0 ? index : undefined);
