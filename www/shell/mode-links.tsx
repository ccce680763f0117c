// Beside the verdict on lifting k: why this mesh has a kernel or none, and which degree would give it one.
import { useEffect, useMemo, useState } from "preact/hooks";
import { Engine } from "../engine/engine";
import { Latest } from "../engine/latest";
import { outcome } from "../state/results";
import { change, changeView, isInMotion, view } from "../state/store";
import { M } from "../ui/math";

/** Asks once for each result. An answer about an earlier mesh or problem is never shown. */
function DegreeWithKernel() {
  const engine = useMemo(() => new Engine(), []);
  const queue = useMemo(() => new Latest(engine), []);
  const query = isInMotion.value ? undefined : outcome.value?.query;
  const [answer, setAnswer] = useState<{ query: unknown; degree?: number }>();
  useEffect(() => {
    if (!query) return;
    queue.run(
      () => engine.call("degreeWithKernel", query),
      (found) => setAnswer({ query, degree: found instanceof Error ? undefined : found }),
    );
  }, [query]);
  useEffect(() => () => queue.cancel(), []);

  const [degree, isCurrent] = [answer?.degree, query !== undefined && answer?.query === query];
  const isBusy = query !== undefined && !isCurrent;
  if (degree === undefined || degree === query?.degree) return <span hidden aria-busy={isBusy} />;
  const show = () =>
    change({ degree, view: { ...view.peek(), show: "weakest", from: "k", mode: 0, amount: 0 } });
  return (
    <button
      class="link"
      style={{ visibility: isCurrent ? "visible" : "hidden" }}
      aria-busy={isBusy}
      onClick={show}
    >
      <M>{`k = ${degree}`}</M> has a kernel
    </button>
  );
}

export function ModeLinks({ hasNoKernel }: { hasNoKernel: boolean }) {
  return (
    <>
      {hasNoKernel && <DegreeWithKernel />}
      <button class="link" onClick={() => changeView({ study: "hiding" })}>
        {hasNoKernel ? "Why none?" : "Why it hides"}
      </button>
    </>
  );
}
