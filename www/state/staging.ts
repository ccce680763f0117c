// What a lesson's step leaves on the stage, so that nothing competes with its task.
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

export interface Staging {
  controls: readonly Control[];
  /** The names of the pictures and charts in sight. Without any, all. */
  pictures: readonly string[];
}

export const staging = signal<Staging | undefined>(undefined);
