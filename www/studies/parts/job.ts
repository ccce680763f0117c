// A study's computation: it runs in a worker of its own, starts again when its input changes, and can be cancelled.
import { useEffect, useMemo, useState } from "preact/hooks";
import { Engine, type LabError } from "../../engine/engine";
import { Latest } from "../../engine/latest";
import type { Scene } from "../../state/scene";

export interface Job<Value> {
  /** The latest result, whole or in part. While `isStale`, it belongs to an earlier input. */
  value?: Value;
  isStale: boolean;
  isBusy: boolean;
  error?: LabError;
  engine: Engine;
  cancel: () => void;
  retry: () => void;
}

/** `publish` shows a partial result, and tells whether more is still wanted. */
type Work<Value> = (engine: Engine, publish: (partial: Value) => boolean) => Promise<Value>;

interface Answer<Value> {
  value?: Value;
  /** The run that the value came from, and the last run that ended. */
  from?: object;
  ended?: object;
  error?: LabError;
}

export function useJob<Value>(work: Work<Value>, inputs: readonly unknown[]): Job<Value> {
  const engine = useMemo(() => new Engine(), []);
  const queue = useMemo(() => new Latest(engine), []);
  const [attempt, setAttempt] = useState(0);
  const run = useMemo(() => ({}), [...inputs, attempt]);
  const [answer, setAnswer] = useState<Answer<Value>>({});

  useEffect(() => {
    let isWanted = true;
    const publish = (value: Value) => {
      if (isWanted) setAnswer({ value, from: run });
      return isWanted;
    };
    queue.run(
      () => work(engine, publish),
      (result) =>
        setAnswer((last) =>
          result instanceof Error
            ? { ...last, ended: run, error: result }
            : { value: result, from: run, ended: run },
        ),
    );
    return () => void (isWanted = false);
  }, [run]);
  useEffect(() => () => queue.cancel(), []);

  return {
    value: answer.value,
    isStale: answer.from !== run,
    isBusy: answer.ended !== run,
    error: answer.ended === run ? answer.error : undefined,
    engine,
    cancel: () => queue.cancel(),
    retry: () => setAttempt(attempt + 1),
  };
}

/** All of a scene that Rust reads. */
export type Posed = Omit<Scene, "view">;

/** A scene's inputs to a job, which stay the same while only the view changes. */
export function inputsOf({ mesh, degree, lifting, method, penalty, problem }: Posed): unknown[] {
  return [mesh, JSON.stringify([degree, lifting, method, penalty, problem])];
}

export function unknownsOf({ mesh, degree }: Pick<Posed, "mesh" | "degree">): number {
  const onTriangle = ((degree + 1) * (degree + 2)) / 2;
  return mesh.dimension === 2
    ? (mesh.cells.length / 3) * onTriangle
    : ((mesh.cells.length / 4) * onTriangle * (degree + 3)) / 3;
}
