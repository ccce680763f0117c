// One stay on one step: it puts the scene on the stage, and responds to what the reader makes of it.
import { batch, computed, effect, type Signal, signal, untracked } from "@preact/signals";
import { choose, tool } from "../editor/hand";
import { probe, tools } from "../editor/tools";
import { messageOf } from "../engine/engine";
import { probed } from "../picture/probe";
import { detailsOpen } from "../state/room";
import { staging } from "../state/staging";
import { borrowStage, change, isBorrowed, scene } from "../state/store";
import type { Readings } from "../studies/readings";
import { notify } from "../ui/notices";
import type { Source } from "./address";
import { holds } from "./format/condition";
import type { Lesson, Step } from "./format/lesson";
import { prefixed } from "./format/readings";
import { followReadings, openingReadings } from "./measure";
import type { Progress } from "./progress";

export class Visit {
  readonly step: Step;
  readonly progress: Signal<Progress>;
  /** The readings of the step's own scene. */
  readonly opening = signal<Readings | undefined>(undefined);
  /** Those of the stage, when it last stood still. */
  private readonly latest = signal<Readings | undefined>(undefined);
  /** Whether the task was done for the reader, whatever came of it. */
  wasShown = false;
  private readonly stops: (() => void)[] = [];

  /** Whether the reader has got past the prediction. */
  readonly isAtTask = computed(() => !this.step.prediction || this.progress.value.choice !== undefined);

  readonly hasSettled = computed(() => Boolean(this.latest.value && this.opening.value));

  /** The response that applies to the stage as it is. */
  readonly present = computed(() => {
    if (!this.latest.value || !this.opening.value) return undefined;
    const readings = { ...this.latest.value, ...prefixed("start", this.opening.value) };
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
      choose(tools.find(({ name }) => name.toLowerCase() === step.tool) ?? probe);
      borrowStage(step.scene);
      change(this.progress.peek().scene ?? {});
      staging.value = step;
      detailsOpen.value = false;
      probed.value = undefined;
      this.note({ isSeen: true });
    });
    openingReadings(step).then(
      (readings) => (this.opening.value = readings),
      (error) => {
        this.opening.value = {};
        notify(`This step's numbers could not be computed. ${messageOf(error)}`, { kind: "error" });
      },
    );
    this.stops.push(
      effect(
        () =>
          void (
            isBorrowed.value && this.note({ scene: scene.value === step.scene ? undefined : scene.value })
          ),
      ),
      followReadings(step, (readings) => readings && this.take(readings)),
      effect(() => this.respond()),
    );
  }

  end() {
    for (const stop of this.stops) stop();
    if (tool.peek() !== probe) choose(probe);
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
