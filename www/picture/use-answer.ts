import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { LabError } from "../engine/engine";

/**
 * The latest order that has been dealt with, and its answer unless it failed. Orders go out one at a time and
 * only the newest waits, so that a slow answer never builds a queue.
 */
export function useAnswer<Order extends object, Answer>(
  order: Order,
  ask: (order: Order) => Promise<Answer>,
) {
  const [done, setDone] = useState<{ order: Order; answer?: Answer }>();
  const queue = useRef<{ next?: Order; isBusy?: boolean }>({}).current;

  async function work() {
    queue.isBusy = true;
    while (queue.next) {
      const order = queue.next;
      queue.next = undefined;
      const answer = await ask(order)
        .catch((error) => (error instanceof LabError && error.kind === "crashed" ? ask(order) : undefined))
        .catch(() => undefined);
      setDone({ order, answer });
    }
    queue.isBusy = false;
  }

  useLayoutEffect(() => {
    queue.next = order;
    if (!queue.isBusy) void work();
  }, [order]);
  useEffect(() => () => void (queue.next = undefined), []);
  return done;
}
