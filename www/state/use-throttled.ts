// Digits that race in a drag cannot be read, and each change of them lays the page out again.
import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import { useRef } from "preact/hooks";
import { isInMotion } from "./store";

/** Milliseconds between readings. */
export const READING_INTERVAL = 200;

const tick = signal(0);

effect(() => {
  const timer = isInMotion.value ? setInterval(() => (tick.value += 1), READING_INTERVAL) : undefined;
  return () => clearInterval(timer);
});

/** Follows a signal, but in a drag only a few times a second. */
export const throttled = <T>(source: ReadonlySignal<T>): ReadonlySignal<T> =>
  computed(() => {
    if (!isInMotion.value) return source.value;
    void tick.value;
    return source.peek();
  });

/** The same for a value in a component. */
export function useThrottled<T>(value: T): T {
  const reading = useRef<{ beat?: number; value: T }>({ value });
  const now = isInMotion.value ? tick.value : undefined;
  if (now === undefined || now !== reading.current.beat) reading.current = { beat: now, value };
  return reading.current.value;
}
