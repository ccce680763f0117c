// The open study's computed numbers by name, for lessons to respond to.
import { signal } from "@preact/signals";

export type Readings = Readonly<Record<string, number | string | boolean | null | undefined>>;

/** Missing while no study is open, and until the open one has finished with the present scene. */
export const studyReadings = signal<Readings | undefined>(undefined);

/** A report without its lists and tables. */
export const scalarsOf = (report: object): Readings =>
  Object.fromEntries(Object.entries(report).filter(([, value]) => typeof value !== "object"));
