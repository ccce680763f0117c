// Asks the worker for one frame after another, and passes on what the user does in between.
import { batch, signal } from "@preact/signals";
import { type Engine, LabError, messageOf } from "../../../engine/engine";
import type { AnimationFrame, BrushStroke, Equation, FrameRequest } from "../../../engine/types";
import { History } from "./history";

export type Place = BrushStroke["to"];

/** Milliseconds. A fast screen must not speed the animation up, and digits that race cannot be read. */
const FRAME_INTERVAL = 14;
const READING_INTERVAL = 250;

export const HOLD: FrameRequest = { restarts: false, strokes: [], pace: "hold", speed: 1, isPainting: false };

/** Browsers give a hidden tab no animation frames, so the player rests there. */
async function screenIsReady(since: number) {
  do await new Promise(requestAnimationFrame);
  while (performance.now() - since < FRAME_INTERVAL);
}

/** Nothing more will happen unless the user paints. */
export const isOver = ({ readings }: Pick<AnimationFrame, "readings">) =>
  readings.every(({ hasSettled, blewUpAfter }) => hasSettled || blewUpAfter !== undefined);

export class Player {
  /** Every frame, for the pictures. */
  readonly frame;
  /** A few times a second, for numbers and the chart. The last moment is the present one. */
  readonly moments;
  readonly isRunning = signal(false);
  readonly failure = signal<LabError | undefined>(undefined);

  private history;
  private lastReading = 0;
  private isPlaying = false;
  private speed = 1;
  private isClosed = false;
  /** What the user has asked for since the last frame. */
  private asked?: Partial<FrameRequest>;
  private brush?: Place;

  constructor(
    private readonly engine: Engine,
    private readonly equation: Equation,
    first: AnimationFrame,
  ) {
    this.history = new History(equation);
    this.history.add(first);
    this.frame = signal(first);
    this.moments = signal(this.history.moments);
  }

  setPace(isPlaying: boolean, speed: number) {
    [this.isPlaying, this.speed] = [isPlaying, speed];
    void this.run();
  }

  step() {
    this.ask({ pace: "step" });
  }

  restart() {
    this.ask({ restarts: true, strokes: [], pace: "hold" });
  }

  /** Puts the brush down, or draws it on to a place. */
  paint(to: Place) {
    const stroke = { from: this.brush ?? to, to };
    this.brush = to;
    this.ask({ strokes: [...(this.asked?.strokes ?? []), stroke] });
  }

  liftBrush() {
    this.brush = undefined;
    this.ask({});
  }

  close() {
    this.isClosed = true;
  }

  private ask(parts: Partial<FrameRequest>) {
    this.asked = { ...this.asked, ...parts };
    void this.run();
  }

  private nextRequest(): FrameRequest | undefined {
    const { asked, brush, speed } = this;
    this.asked = undefined;
    const plays = this.isPlaying && !isOver(this.frame.peek());
    if (this.isClosed || this.failure.peek() || !(asked || plays)) return undefined;
    // A finger that rests goes on heating, but has plucked the drum only once.
    const strokes = brush && this.equation === "heat" ? [{ from: brush, to: brush }] : [];
    return { ...HOLD, strokes, speed, pace: plays ? "play" : "hold", isPainting: Boolean(brush), ...asked };
  }

  private async run() {
    if (this.isRunning.peek()) return;
    for (let request; (request = this.nextRequest());) {
      this.isRunning.value = true;
      try {
        const [frame] = await Promise.all([
          this.engine.call("nextFrame", request),
          screenIsReady(performance.now()),
        ]);
        this.show(frame, request);
      } catch (error) {
        this.failure.value = error instanceof LabError ? error : new LabError(messageOf(error));
      }
    }
    if (!this.isRunning.peek()) return;
    batch(() => {
      this.moments.value = this.history.moments;
      this.isRunning.value = false;
    });
  }

  private show(frame: AnimationFrame, { restarts }: FrameRequest) {
    if (restarts) this.history = new History(this.equation);
    this.history.add(frame);
    this.frame.value = frame;
    if (!restarts && performance.now() - this.lastReading < READING_INTERVAL) return;
    this.lastReading = performance.now();
    this.moments.value = this.history.moments;
  }
}
