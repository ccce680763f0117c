// A lesson once it is read. Every text is in the markup of markup.ts.
import type { Point } from "../../state/box";
import type { StepLayout } from "../../state/lesson-step";
import type { Scene } from "../../state/scene";
import type { Condition } from "./condition";

export interface Lesson {
  title: string;
  summary?: string;
  /** Its picture in the table of contents. */
  cover: { scene: Scene; shows: "u" | "gradient" };
  steps: readonly Step[];
}

export interface Step extends StepLayout {
  title: string;
  scene: Scene;
  text: string;
  prediction?: Prediction;
  task?: Task;
  /** The readings that any of its texts or conditions name. */
  uses: ReadonlySet<string>;
  /** Changes when saved progress would no longer fit the step. */
  signature: string;
}

export interface Prediction {
  question: string;
  choices: readonly string[];
  /** Counted from 0. */
  answer: number;
}

export interface Task {
  text: string;
  /** One way to do it. */
  solution?: { scene: Scene; probe?: Point };
  /** The first whose condition holds is shown. */
  responses: readonly Response[];
}

export interface Response {
  when: Condition;
  text: string;
  /** Whether it ends the task, or is a hint on the way. */
  solves: boolean;
}
