// Calls into Rust without blocking the page. Each module is compiled once and shared by all workers.
import { signal } from "@preact/signals";
import essentials from "./essentials.json";
import { compileModule, type Part, startWorker } from "./load";
import { budgetFor, enforceBudget } from "./memory";
import { bulkIn, type Call, type Reply, type Request } from "./messages";
import readers from "./scene-reader.json";
import type { Arguments, Name, Place, Progress, Result } from "./types";

export class LabError extends Error {
  constructor(
    message: string,
    readonly kind: "refused" | "cancelled" | "crashed" = "refused",
    readonly place?: Place,
  ) {
    super(message);
  }
}

export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

const compiled: Partial<Record<Part, Promise<WebAssembly.Module>>> = {};
export const sharedModule = (part: Part) =>
  (compiled[part] ??= compileModule(part).catch((error: unknown) => {
    compiled[part] = undefined;
    throw error;
  }));

/** A call with more bytes than this is copied in a task of its own, so that several never hold up a frame together. */
const BULKY = 1e6;

async function send(worker: Worker, call: Call) {
  const bytes = call.args
    .flatMap((part) => bulkIn(part))
    .reduce((sum, bulk) => sum + ("byteLength" in bulk ? bulk.byteLength : 0), 0);
  if (bytes > BULKY) await new Promise((resume) => setTimeout(resume));
  worker.postMessage(call satisfies Request);
}

const runningEngines = new Set<Engine>();
const memoryBudget = () =>
  budgetFor(
    (navigator as { deviceMemory?: number }).deviceMemory,
    matchMedia("(hover: none) and (pointer: coarse)").matches,
  );

/** One worker, which starts at the first call and again after it was cancelled or has died. */
export class Engine {
  readonly progress = signal<Progress | undefined>(undefined);
  /** Counts the stops, after each of which whatever the worker held is gone. */
  generation = 0;
  /** The bytes that the worker holds, or expects to need for the call under way. */
  memory = 0;
  private running?: { worker: Worker; ready: Promise<void> };
  private waiting: { resolve: (result: unknown) => void; reject: (error: LabError) => void }[] = [];

  constructor(private readonly part: Part = "whole") {}

  get isIdle() {
    return this.waiting.length === 0;
  }

  /** Calls an exported Rust function. Fails with a `LabError`. */
  call<N extends Name>(name: N, ...args: Arguments<N>): Promise<Result<N>> {
    return new Promise((resolve, reject) => {
      this.post({ name, args });
      this.waiting.push({ resolve: resolve as (result: unknown) => void, reject });
    });
  }

  /** The same with no wait for a result or a refusal, which spares the page's thread a message. */
  protected callOneWay<N extends Name>(name: N, ...args: Arguments<N>) {
    this.post({ name, args, isOneWay: true });
  }

  /** Ends the worker at once, and with it all calls under way. */
  cancel() {
    this.stop(new LabError("The computation was cancelled.", "cancelled"));
  }

  private post(call: Call) {
    const running = (this.running ??= this.start());
    running.ready = running.ready.then(() => send(running.worker, call));
    running.ready.catch((error) => {
      if (this.running === running)
        this.stop(new LabError(`The lab could not start. ${messageOf(error)}`, "crashed"));
    });
  }

  private start() {
    const worker = startWorker();
    runningEngines.add(this);
    const isCurrent = () => this.running?.worker === worker;
    worker.onmessage = ({ data }: MessageEvent<Reply>) => isCurrent() && this.receive(data);
    worker.onerror = worker.onmessageerror = () => isCurrent() && this.crash();
    return {
      worker,
      ready: sharedModule(this.part).then((module) => worker.postMessage({ module } satisfies Request)),
    };
  }

  private reserve(bytes: number) {
    if (bytes <= this.memory) return;
    this.memory = bytes;
    const cause = enforceBudget(runningEngines, memoryBudget());
    if (cause) this.stop(new LabError(cause));
  }

  private receive(reply: Reply) {
    if (typeof reply === "number") return this.reserve(reply);
    if ("memory" in reply) this.memory = reply.memory;
    this.progress.value = "stage" in reply ? reply : undefined;
    if ("result" in reply) this.waiting.shift()?.resolve(reply.result);
    if ("refusal" in reply)
      this.waiting.shift()?.reject(new LabError(reply.refusal.message, "refused", reply.refusal.place));
    if ("crash" in reply) this.crash(reply.crash);
  }

  private crash(cause = "the worker died") {
    const message = `The computation stopped, perhaps for lack of memory (${cause}). The scene is intact.`;
    this.stop(new LabError(message, "crashed"));
  }

  private stop(error: LabError) {
    this.running?.worker.terminate();
    this.running = undefined;
    runningEngines.delete(this);
    this.memory = 0;
    this.generation += 1;
    this.progress.value = undefined;
    for (const { reject } of this.waiting.splice(0)) reject(error);
  }
}

const sharedEngines = {
  essential: new Engine("essential"),
  reader: new Engine("reader"),
  whole: new Engine(),
};
const smallestPartWith = (name: Name): Part =>
  essentials.includes(name) ? "essential" : readers.includes(name) ? "reader" : "whole";

/** For calls that are never cancelled: reading and writing files, checking formulas, making examples. */
export const sharedWorker: Pick<Engine, "call"> = {
  call: (name, ...args) => sharedEngines[smallestPartWith(name)].call(name, ...args),
};
