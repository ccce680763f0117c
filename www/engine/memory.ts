// One memory budget for all workers together. A phone ends a tab that takes too much, with no error to catch.

const MIB = 2 ** 20;
/** An idle worker that holds less than this is not worth starting again. */
const SMALL = 32 * MIB;

/** A worker's memory never shrinks, so only stopping the worker frees it. */
export interface MemoryUser {
  /** In bytes: what it holds, or expects to need. */
  readonly memory: number;
  readonly isIdle: boolean;
  cancel(): void;
}

/** Only Chromium tells the device's memory, in GiB. Elsewhere a device with no mouse is taken to be small. */
export function budgetFor(deviceMemory: number | undefined, isHandheld: boolean): number {
  if (isHandheld) return Math.min(deviceMemory ?? 4, 8) * 128 * MIB;
  return Math.min(deviceMemory ?? 8, 8) * 512 * MIB;
}

/** Stops idle workers, the largest first, until all fit. Returns the cause if they cannot. */
export function enforceBudget(users: Iterable<MemoryUser>, budget: number): string | undefined {
  const all = [...users].sort((a, b) => b.memory - a.memory);
  const total = (some: MemoryUser[]) => some.reduce((sum, { memory }) => sum + memory, 0);
  const isStoppable = ({ isIdle, memory }: MemoryUser) => isIdle && memory > SMALL;
  const needed = total(all.filter((user) => !isStoppable(user)));
  if (needed > budget) {
    const [need, limit] = [needed, budget].map((bytes) => Math.ceil(bytes / MIB).toLocaleString("en"));
    return `This would need about ${need} MiB of memory, and on this device the lab keeps to ${limit} MiB. Use a coarser mesh or a lower degree.`;
  }
  for (const user of all.filter(isStoppable)) if (total(all) > budget) user.cancel();
  return undefined;
}
