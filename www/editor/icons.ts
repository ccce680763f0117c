// Icons for what only a mesh editor does, drawn in Lucide's manner.
import type { IconNode } from "lucide";

const path = (d: string): IconNode[number] => ["path", { d }];
const dot = (cx: number, cy: number, r = 1.4): IconNode[number] => [
  "circle",
  { cx, cy, r, fill: "currentColor" },
];
const TRIANGLE = "M12 3.5 21.5 20h-19z";

export const triangleIcon: IconNode = [path("M11 4.5 20 19.5H4z"), dot(11, 4.5), dot(20, 19.5), dot(4, 19.5)];
export const outlineIcon: IconNode = [path("M3 9l8-6 10 4-2 13-13 1z"), path("M9.5 10.5l5-.5-2 5z")];
export const polygonIcon: IconNode = [path("M3 9l8-6 10 4-6 5 4 8-13 1z")];
export const boundaryIcon: IconNode = [
  path("M7 4h13v16H7"),
  ["path", { d: "M7 4v16", "stroke-width": 4 }],
  path("M2 7h1M2 12h1M2 17h1"),
];
export const regionIcon: IconNode = [path("M4 4h16v16H4zM12 4v16M12 9l5-5M12 15l8-8M13 20l7-7")];
export const splitIcon: IconNode = [path(TRIANGLE), path("M7.25 11.75h9.5L12 20z")];
export const cutIcon: IconNode = [path(TRIANGLE), path("M12 3.5 13.5 20"), dot(13.5, 20, 1.7)];
export const flipIcon: IconNode = [
  path("M4 4h16v16H4zM4 20 20 4"),
  ["path", { d: "M4 4l16 16", "stroke-dasharray": "0.1 3.75" }],
];
