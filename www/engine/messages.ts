// What passes between the page and a worker.

/** What an error is about. A formula's characters are counted in code points. */
export type Place =
  | { kind: "cells"; cells: number[] }
  | { kind: "vertex"; vertex: number }
  | { kind: "formula"; key: string; start: number; end: number };

export interface Progress {
  stage: string;
  fraction: number | null;
}

export type Request = { module: WebAssembly.Module } | { name: string; args: unknown[] };

/** A worker answers its calls in order, each with any number of `progress` and then one of the others. */
export type Reply =
  { progress: Progress } | { result: unknown } | { refusal: string; place?: Place } | { crash: string };

/** The buffers in a value and in its parts. */
export function buffersIn(value: unknown, depth = 2): ArrayBufferLike[] {
  if (ArrayBuffer.isView(value)) return [value.buffer];
  if (depth === 0 || typeof value !== "object" || value === null) return [];
  return Object.values(value).flatMap((part) => buffersIn(part, depth - 1));
}
