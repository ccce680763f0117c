// The readings that the chart draws. There is a bounded number of them, however long the animation runs.
import type { AnimationFrame, Equation } from "../../../engine/types";

export type Moment = Pick<AnimationFrame, "time" | "readings">;

const MOST_MOMENTS = 360;

/** Heat keeps its whole past, ever more thinly. A wave keeps only its recent past, which thinning would alias. */
export class History {
  private kept: Moment[] = [];
  private latest?: Moment;
  private stride = 1;
  private count = 0;

  constructor(private readonly equation: Equation) {}

  get moments(): readonly Moment[] {
    return !this.latest || this.kept.at(-1) === this.latest ? [...this.kept] : [...this.kept, this.latest];
  }

  add({ time, readings }: Moment) {
    // Painting while paused changes the present moment.
    if (this.kept.at(-1)?.time === time) this.kept.pop();
    else if (this.latest?.time !== time) this.count += 1;
    this.latest = { time, readings };
    if ((this.count - 1) % this.stride === 0) this.kept.push(this.latest);
    if (this.kept.length <= MOST_MOMENTS) return;
    if (this.equation === "wave") return void this.kept.shift();
    this.kept = this.kept.filter((_, index) => index % 2 === 0);
    this.stride *= 2;
  }
}
