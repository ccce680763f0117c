import { MousePointer2 } from "lucide";
import type { Tool } from "../tool";
import { cut } from "./cut";
import { flip } from "./flip";
import { move } from "./move";
import { outline } from "./outline";
import { split } from "./split";
import { brush, erase } from "./strokes";
import { triangle } from "./triangle";

/** Declines every gesture, which leaves the pictures to their own probe. */
export const probe: Tool = {
  name: "Probe",
  key: "I",
  icon: MousePointer2,
  summary: "Read values in a cell, and both traces at a face. Drag to pan.",
  hint: () => "Point to read values, or pick a tool to change the mesh.",
};

export const tools: readonly Tool[] = [probe, move, triangle, outline, split, cut, flip, brush, erase];
export const drawingTools: readonly Tool[] = [triangle, outline];
