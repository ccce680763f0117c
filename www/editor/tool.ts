// What a tool is. Mouse, pen, finger and keyboard all reach it as the same few calls.
import type { IconNode } from "lucide";
import type { ComponentType } from "preact";
import type * as rust from "../engine/types";
import type { Mesh } from "../state/scene";

export type { Snap } from "../engine/types";

/** With the size of a pixel. Lengths are in the mesh's units. */
export interface Pointer extends rust.Pointer {
  pixel: number;
  byKeyboard: boolean;
  byTouch: boolean;
  withShift: boolean;
}

export interface Tool {
  readonly name: string;
  readonly key: string;
  readonly icon: IconNode;
  /** What it does, for the help sheet. */
  readonly summary: string;
}

/** An unfinished shape, saved so that its tool can go on with it. */
export interface KeptShape {
  /** The mesh that it was drawn on. */
  mesh: Mesh;
  lines: rust.Planar[][];
  restore(): void;
}

/** Any call may throw a refusal, which is then shown at the pointer. */
export interface ToolBehaviour {
  /** What to do next. */
  hint(): string;
  /** What the key N jumps between. */
  readonly landmark?: rust.Landmark;
  readonly usesGrid?: boolean;
  readonly showsVertices?: boolean;
  /** Whether Enter presses and a second Enter releases, with the arrows dragging in between. */
  readonly isHeld?: boolean;
  /** Whether it makes boundaries or regions. Shift then adjusts them and does not pan, and the marks of quality rest. */
  readonly namesParts?: boolean;
  readonly Options?: ComponentType;

  hover?(pointer: Pointer): void;
  /** Returns whether it takes the gesture. One that it declines pans the picture. */
  press?(pointer: Pointer): boolean;
  /** By default the same as `hover`, so that a finger has a preview until it lifts. */
  drag?(pointer: Pointer): void;
  release?(pointer: Pointer): void;
  /** Gives up the gesture between `press` and `release`. */
  cancel?(): void;

  /** Whether a shape is unfinished. */
  isPending?(): boolean;
  /** Takes back its last point. */
  back?(): void;
  finish?(): void;
  /** Saves the unfinished shape, before `reset`. */
  keep?(): KeptShape;
  /** Forgets all that belongs to the mesh as it was. */
  reset?(): void;
}
