// Digits that race in a drag cannot be read, and each change of them lays the page out again.
import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import { isInMotion } from "../state/store";

/** Milliseconds between readings. */
const BEAT = 200;

const beat = signal(0);

effect(() => {
  const timer = isInMotion.value ? setInterval(() => (beat.value += 1), BEAT) : undefined;
  return () => clearInterval(timer);
});

/** Follows a value, but in a drag only a few times a second. */
export function calm<T>(read: () => T): ReadonlySignal<T> {
  const source = computed(read);
  return computed(() => {
    if (!isInMotion.value) return source.value;
    void beat.value;
    return source.peek();
  });
}
