// Which controls and pictures the open lesson step shows.
import { signal } from "@preact/signals";

export const controls = [
  "lifting",
  "degree",
  "show",
  "options",
  "view",
  "tools",
  "problem",
  "verdict",
] as const;
export type Control = (typeof controls)[number];

export interface StepLayout {
  controls: readonly Control[];
  /** The names of the pictures and charts in sight. Without any, all. */
  pictures: readonly string[];
  /** The editor's tool that is active at first, by its name in lower case. */
  tool?: string;
}

export const lessonStep = signal<StepLayout | undefined>(undefined);
