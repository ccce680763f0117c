// What the parts of the editor share. None of it belongs to the scene, and a tool's own state is in its file.
import { signal } from "@preact/signals";
import type { CellTool } from "../picture/drawing";
import type { Point } from "../state/box";
import type { PartName } from "../state/parts";
import type { Refusal } from "./draft";
import type { Preview } from "./feedback";
import type { KeptShape, Pointer, Tool } from "./tool";
import { probe } from "./tools";

/** Set by `choose` in active-tool.ts. */
export const tool = signal<Tool>(probe);
/** The tool for tetrahedra. Without one, the pointer orbits and probes. */
export const cellTool = signal<CellTool | undefined>(undefined);

/** Where the user last pointed, with any device. */
export const lastPointer = signal<Pointer | undefined>(undefined);
export const isPressed = signal(false);
/** Where the arrow keys point, while they are in use. */
export const cursor = signal<Point | undefined>(undefined);

/** Follows the pointer, and goes with it. */
export const preview = signal<Preview>({});
/** The unfinished shape, which stays when the pointer leaves. */
export const sketch = signal<Preview>({});
/** An unfinished shape that its tool has put down. While it is shown, picking the tool again takes it up. */
export const keptShape = signal<(KeptShape & { tool: Tool; isShown: boolean }) | undefined>(undefined);
/** Why the last attempt stopped. */
export const refusal = signal<Refusal | undefined>(undefined);

/** The boundary or region that its tool's options are about. `takesFocus` is cleared once it has. */
export const selection = signal<(PartName & { takesFocus: boolean }) | undefined>(undefined);
/** Whether the next click makes a new part, also where there is one. */
export const startsNewPart = signal(false);
/** Stands in for Shift, which a finger lacks. */
export const adjustsPart = signal(false);
export const picksOneFace = signal(false);

export const snapsToGrid = signal(true);
export const showsHelp = signal(false);
