import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { LabError, messageOf } from "../engine/engine";

/**
 * The last request that has finished, with its result or the reason why it failed. Requests run one at a time
 * and only the newest waits, so that slow work never builds a queue.
 */
export function useLatest<Request extends object, Result>(
  request: Request,
  run: (request: Request) => Promise<Result>,
) {
  const [done, setDone] = useState<{ request: Request; result?: Result; failure?: string }>();
  const queue = useRef<{ next?: Request; isBusy?: boolean }>({}).current;

  async function work() {
    queue.isBusy = true;
    while (queue.next) {
      const request = queue.next;
      queue.next = undefined;
      try {
        // A worker that has died is replaced, so one more try may succeed.
        const result = await run(request).catch((error: unknown) => {
          if (error instanceof LabError && error.kind === "crashed") return run(request);
          throw error;
        });
        setDone({ request, result });
      } catch (error) {
        setDone({ request, failure: messageOf(error) });
      }
    }
    queue.isBusy = false;
  }

  useLayoutEffect(() => {
    queue.next = request;
    if (!queue.isBusy) void work();
  }, [request]);
  useEffect(() => () => void (queue.next = undefined), []);
  return done;
}
