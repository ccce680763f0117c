// Where the line is. It is stored as `view.line`, and moves without a step in the history, as the camera does.
import type { Line } from "../../engine/types";
import type { Point } from "../../state/box";
import type { Mesh } from "../../state/scene";
import { changeCamera, view } from "../../state/store";
import { rounded } from "../frame";
import { boundsOf } from "../solid/bounds";

export const ENDS = [
  { end: "from", name: "A" },
  { end: "to", name: "B" },
] as const;

/** The stored line if it has this mesh's dimension. Else one across the mesh, off the faces of a regular grid. */
export function lineOn(mesh: Mesh): Line {
  const stored = view.value.line;
  if (typeof stored === "object" && stored?.from.length === mesh.dimension) return stored;
  const { centre, half, radius } = boundsOf(mesh);
  const point = (across: number) =>
    [across, 0.14, -0.26].slice(0, mesh.dimension).map((share, axis) => {
      const value = centre[axis] + share * half[axis] * radius;
      return rounded(value, (half[axis] * radius || 1) / 1e4);
    });
  return { from: point(-1), to: point(1) };
}

export const moveLine = (line: Line) => changeCamera({ line });

/** Those of styles/tokens.css, since a figure has no style sheet. */
export const coloursOf = (dark: boolean) =>
  dark
    ? { ink: "#e9e8f0", paper: "#1b1c24", curve: "#b5a3ff", jump: "#e0a500" }
    : { ink: "#1d2030", paper: "#ffffff", curve: "#5a3ec8", jump: "#f5b400" };

/** The line and its ends, for a figure. */
export function lineAsSvg(mesh: Mesh, toScreen: (point: number[]) => Point, dark: boolean): string {
  const [line, { curve, paper }] = [lineOn(mesh), coloursOf(dark)];
  const [a, b] = [line.from, line.to].map(toScreen);
  const stroke = (colour: string, width: number) =>
    `<path d="M${a.x} ${a.y}L${b.x} ${b.y}" stroke="${colour}" stroke-width="${width}"/>`;
  const end = ({ x, y }: Point, name: string) =>
    `<circle cx="${x}" cy="${y}" r="9" fill="${curve}"/><text x="${x}" y="${y + 4}" font-size="12" text-anchor="middle" fill="${paper}">${name}</text>`;
  return stroke(paper, 4.5) + stroke(curve, 2) + end(a, "A") + end(b, "B");
}
