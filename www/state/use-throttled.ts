// Digits that race in a drag cannot be read, and each change of them lays the page out again.
import { effect, signal } from "@preact/signals";
import { useRef } from "preact/hooks";
import { isInMotion } from "./store";

/** Milliseconds between readings. */
const INTERVAL = 200;

const tick = signal(0);

effect(() => {
  const timer = isInMotion.value ? setInterval(() => (tick.value += 1), INTERVAL) : undefined;
  return () => clearInterval(timer);
});

/** Follows a value, but in a drag only a few times a second. */
export function useThrottled<T>(value: T): T {
  const reading = useRef<{ beat?: number; value: T }>({ value });
  const now = isInMotion.value ? tick.value : undefined;
  if (now === undefined || now !== reading.current.beat) reading.current = { beat: now, value };
  return reading.current.value;
}
