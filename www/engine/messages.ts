// What passes between the page and a worker.
import type { Progress, Refusal } from "./types";

export interface Call {
  name: string;
  args: unknown[];
  /** Whether only a crash is answered. */
  isOneWay?: boolean;
}

export type Request = { module: WebAssembly.Module } | Call;

export type Answer = { result: unknown } | { refusal: Refusal } | { crash: string };

/** A worker answers its calls in order. Before each come `Progress` and estimates of its memory, in bytes. */
export type Reply = Progress | number | (Answer & { memory: number });

/** What Rust attaches to the errors that it throws on purpose. Any other error out of the module is a crash. */
export const refusalIn = (error: unknown) => (error as { refusal?: Refusal } | undefined)?.refusal;

/** The buffers and bitmaps in a value and in its parts. */
export function bulkIn(value: unknown, depth = 3): (ArrayBufferLike | ImageBitmap)[] {
  if (ArrayBuffer.isView(value)) return [value.buffer];
  if (value instanceof ImageBitmap) return [value];
  if (depth === 0 || typeof value !== "object" || value === null || Array.isArray(value)) return [];
  return Object.values(value).flatMap((part) => bulkIn(part, depth - 1));
}
