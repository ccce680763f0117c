// One open step: it loads the step's scene, and chooses the response to the reader's changes.
import { batch, computed, effect, type Signal, signal, untracked } from "@preact/signals";
import { messageOf } from "../engine/engine";
import { probed } from "../picture/probe";
import { problemPanelOpen } from "../state/display";
import { lessonStep } from "../state/lesson-step";
import type { Readings } from "../state/readings";
import { enterLessonScene, change, isLessonScene, scene } from "../state/store";
import { notify } from "../ui/notices";
import { holds } from "./format/condition";
import type { Lesson, Step } from "./format/lesson";
import { prefixed } from "./format/readings";
import { followReadings, startReadingsOf } from "./measure";
import type { Progress } from "./progress";
import type { Source } from "./route";

export class StepSession {
  readonly step: Step;
  readonly progress: Signal<Progress>;
  /** The readings of the step's own scene. */
  readonly startReadings = signal<Readings | undefined>(undefined);
  /** Those of the present scene, when it was last solved. */
  private readonly latest = signal<Readings | undefined>(undefined);
  /** Whether the task was done for the reader, whatever came of it. */
  wasShown = false;
  private readonly stops: (() => void)[] = [];

  /** Whether the reader has got past the prediction. */
  readonly isAtTask = computed(() => !this.step.prediction || this.progress.value.choice !== undefined);

  readonly hasSettled = computed(() => Boolean(this.latest.value && this.startReadings.value));

  /** The response that applies to the present scene. */
  readonly present = computed(() => {
    if (!this.latest.value || !this.startReadings.value) return undefined;
    const readings = { ...this.latest.value, ...prefixed("start", this.startReadings.value) };
    const response = this.step.task?.responses.findIndex(({ when }) => holds(when, readings)) ?? -1;
    return response < 0 ? undefined : { response, readings };
  });

  readonly hint = computed(() => {
    const present = this.isAtTask.value ? this.present.value : undefined;
    return present && !this.step.task?.responses[present.response].solves ? present : undefined;
  });

  constructor(
    readonly source: Source,
    readonly lesson: Lesson,
    /** Counted from 0. */
    readonly index: number,
    readonly allProgress: readonly Signal<Progress>[],
  ) {
    this.step = lesson.steps[index];
    this.progress = allProgress[index];
  }

  begin() {
    const { step } = this;
    batch(() => {
      enterLessonScene(step.scene);
      change(this.progress.peek().scene ?? {});
      lessonStep.value = step;
      problemPanelOpen.value = false;
      probed.value = undefined;
      this.note({ isSeen: true });
    });
    startReadingsOf(step).then(
      (readings) => (this.startReadings.value = readings),
      (error) => {
        this.startReadings.value = {};
        notify(`This step's numbers could not be computed. ${messageOf(error)}`, { kind: "error" });
      },
    );
    this.stops.push(
      effect(
        () =>
          void (
            isLessonScene.value && this.note({ scene: scene.value === step.scene ? undefined : scene.value })
          ),
      ),
      followReadings(step, (readings) => readings && this.take(readings)),
      effect(() => this.respond()),
    );
  }

  end() {
    for (const stop of this.stops) stop();
    probed.value = undefined;
  }

  predict(choice: Progress["choice"]) {
    this.note({ choice });
  }

  /** Does the task for the reader, as a step that can be undone. */
  showSolution() {
    const solution = this.step.task?.solution;
    this.wasShown = true;
    batch(() => {
      this.predict(this.progress.peek().choice ?? null);
      if (solution) change(solution.scene);
      if (solution?.probe) probed.value = { at: solution.probe, source: undefined };
    });
  }

  /** Undo brings the reader's scene back. */
  startAgain() {
    this.wasShown = false;
    batch(() => {
      change(this.step.scene);
      probed.value = this.latest.value = undefined;
      this.note({ choice: undefined, result: undefined });
    });
  }

  private note(parts: Progress) {
    this.progress.value = { ...this.progress.peek(), ...parts };
  }

  private take(readings: Readings) {
    const isFirst = !this.latest.peek();
    this.latest.value = readings;
    const ofStudy = Object.keys(readings).filter((name) => name.startsWith("study."));
    const unknown = [...this.step.uses].find((name) => name.startsWith("study.") && !ofStudy.includes(name));
    if (isFirst && unknown && ofStudy.length > 0)
      notify(`This step reads “${unknown}”, but the study has only ${ofStudy.join(", ")}.`, {
        kind: "error",
      });
  }

  private respond() {
    const present = this.present.value;
    if (!present || !this.step.task?.responses[present.response].solves) return;
    // A mouse on its way to the choices must not give the answer away.
    if (!this.isAtTask.value && "probe.sides" in present.readings) return;
    untracked(() => this.note({ result: present, choice: this.progress.peek().choice ?? null }));
  }
}
