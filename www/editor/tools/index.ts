// The tools as the toolbar lists them. How they work is in behaviours.ts, which loads when one is first wanted.
import { Brush, Eraser, MousePointer2, Move } from "lucide";
import { boundaryIcon, cutIcon, flipIcon, outlineIcon, regionIcon, splitIcon, triangleIcon } from "../icons";
import type { Tool } from "../tool";

export const tools: readonly Tool[] = [
  {
    name: "Probe",
    key: "I",
    icon: MousePointer2,
    summary: "Read values in a cell, and both traces at a face. Drag to pan.",
  },
  {
    name: "Move",
    key: "V",
    icon: Move,
    summary: "Drag a vertex, or select it and type its coordinates. A hanging node slides along its side.",
  },
  {
    name: "Triangle",
    key: "T",
    icon: triangleIcon,
    summary: "Draw a triangle by its three corners.",
  },
  {
    name: "Outline",
    key: "O",
    icon: outlineIcon,
    summary: "Draw a loop, a rectangle or a circle. Fill it with cells, or cut it out of the mesh as a hole.",
  },
  {
    name: "Split",
    key: "S",
    icon: splitIcon,
    summary: "Split a cell in four, which leaves hanging nodes on its neighbours.",
  },
  {
    name: "Cut",
    key: "C",
    icon: cutIcon,
    summary: "Cut a cell from a vertex to any point of the opposite side.",
  },
  {
    name: "Flip",
    key: "F",
    icon: flipIcon,
    summary: "Exchange an edge for the other diagonal of its two cells.",
  },
  {
    name: "Brush",
    key: "B",
    icon: Brush,
    summary: "Refine by brush: each cell that a stroke touches is split once.",
  },
  { name: "Delete", key: "D", icon: Eraser, summary: "Delete a cell, or all the cells along a stroke." },
  {
    name: "Boundary",
    key: "W",
    icon: boundaryIcon,
    summary: "Give a side, a hole or an inner line a value, a flux, insulation or a Robin condition.",
  },
  {
    name: "Region",
    key: "R",
    icon: regionIcon,
    summary: "Paint cells with a diffusion, source or reaction of their own.",
  },
];

/** Declines every gesture, which leaves the pictures to their own probe. */
export const probe = tools[0];
export const regionTool = tools.find(({ name }) => name === "Region")!;
export const drawingTools = tools.filter(({ name }) => name === "Triangle" || name === "Outline");
