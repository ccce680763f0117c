// The axes in a picture's corner, as SVG that serves the page and a figure alike.
import { AXES } from "./bounds";
import type { Camera } from "./camera";

/** A relief has no third axis: its height is the field, which the colour bar measures. */
export function triadAsSvg({ axes: [right, up], width, height }: Camera, dimension: number): string {
  const length = Math.min(Math.max(Math.min(width, height) / 22, 12), 44);
  const font = Math.max(0.62 * length, 11);
  const [x, y] = [length + font, height - length - 0.6 * font];
  const arms = AXES.slice(0, dimension).map((name, axis) => {
    const at = (distance: number) =>
      [x + distance * right[axis], y - distance * up[axis]].map((part) => part.toFixed(1));
    const shown = Math.hypot(right[axis], up[axis]);
    // An axis that points at the viewer has no room for its name.
    if (shown < 0.2) return "";
    const [across, down] = at(length + (0.6 * font) / shown);
    return `<path d="M${at(0).join()}L${at(length).join()}" stroke="#888"/><text x="${across}" y="${down}" dy="0.25em">${name}</text>`;
  });
  return `<g font-size="${font.toFixed(1)}" font-style="italic" text-anchor="middle">${arms.join("")}</g>`;
}
