// Newer work supersedes older work.
import { type Engine, LabError, messageOf } from "./engine";

/** Work that is no longer wanted may run for this many milliseconds, since a new worker starts cold. */
const GRACE = 250;
/** Milliseconds between the checks on work that has been given longer. */
const RECHECK = 50;

interface Job {
  start: () => Promise<unknown>;
  finish: (answer: never) => void;
  /** Whether a worker has died under it. */
  hasCrashed?: boolean;
}

/** Runs one job at a time on an engine, and keeps only the newest of those that wait. */
export class Latest {
  private current?: { job: Job; since: number; isWanted: boolean };
  private next?: Job;
  private timer?: ReturnType<typeof setTimeout>;

  /** `longerGrace` is asked again and again once `GRACE` has passed, and may allow more milliseconds. */
  constructor(
    private readonly engine: Engine,
    private readonly longerGrace = () => 0,
  ) {}

  /** A superseded job that ends within its grace still reports, so that a drag shows every frame it can. */
  run<Result>(start: () => Promise<Result>, finish: (answer: Result | LabError) => void) {
    this.stop();
    this.next = { start, finish };
    this.advance();
  }

  /** Drops what waits, and ends what runs unless it is about to finish. */
  stop() {
    this.next = undefined;
    if (!this.current?.isWanted) return;
    this.current.isWanted = false;
    const { since } = this.current;
    const end = () => {
      if (performance.now() - since < this.longerGrace()) this.timer = setTimeout(end, RECHECK);
      else this.engine.cancel();
    };
    this.timer = setTimeout(end, since + GRACE - performance.now());
  }

  /** Ends all work now. The newest job reports that it was cancelled. */
  cancel() {
    const waiting = this.next;
    this.next = undefined;
    this.engine.cancel();
    waiting?.finish(new LabError("The computation was cancelled.", "cancelled") as never);
  }

  private advance() {
    const job = this.next;
    if (this.current || !job) return;
    this.next = undefined;
    const current = (this.current = { job, since: performance.now(), isWanted: true });
    const settle = (answer: unknown) => {
      clearTimeout(this.timer);
      this.current = undefined;
      const interruption = answer instanceof LabError && answer.kind !== "refused" ? answer.kind : undefined;
      // A fresh worker has all its memory, so a second try may succeed.
      const triesAgain = interruption === "crashed" && current.isWanted && !job.hasCrashed;
      if (triesAgain) this.next = { ...job, hasCrashed: true };
      this.advance();
      if (!triesAgain && (current.isWanted || !interruption)) job.finish(answer as never);
    };
    job
      .start()
      .then(settle, (error) => settle(error instanceof LabError ? error : new LabError(messageOf(error))));
  }
}
