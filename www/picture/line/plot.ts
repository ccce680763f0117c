// A profile as SVG elements, for the page and for figures alike. Plotters would round its curves to whole pixels.
import type { Profile, ProfilePiece } from "../../engine/types";
import { withoutZeros } from "../../ui/notation";
import { numberBetween, roundStep } from "../scale";
import { coloursOf } from "./line";

/** With less room than this for each cell, in pixels, the faces and the ends of pieces are not marked. */
const LEAST_ROOM = 9;

/** The values' range with a margin. The exact solution widens it by at most its own length, since it may blow up. */
function rangeOf({ pieces }: Profile) {
  const extremes = (values: number[]) =>
    values.reduce(
      ([low, high], value) => [Math.min(low, value), Math.max(high, value)],
      [Infinity, -Infinity],
    );
  const [least, greatest] = extremes(pieces.flatMap(({ values }) => values));
  const [below, above] = extremes(pieces.flatMap(({ exact }) => exact.filter(Number.isFinite)));
  const size = Math.max(-least, greatest);
  const isConstant = greatest - least <= 1e-8 * size;
  const length = isConstant ? size || 1 : greatest - least;
  const low = Math.max(Math.min(least, below), least - length);
  const high = Math.min(Math.max(greatest, above), greatest + length);
  const margin = (isConstant ? 0.5 : 0.07) * length;
  return { low: low - margin, high: high + margin };
}

function ticksBetween(low: number, high: number, most: number) {
  const step = roundStep(high - low, Math.max(most, 3));
  const first = Math.ceil(low / step - 1e-9);
  return Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, index) => {
    const value = (first + index) * step;
    return { value, label: withoutZeros(numberBetween({ low, high }, value)) };
  });
}

const withPower = (label: string) =>
  label.replace(/\^\{(.*)\}/, `<tspan dy="-0.45em" font-size="75%">$1</tspan>`);

export function plot(profile: Profile, width: number, height: number, fontSize: number, dark: boolean) {
  const { pieces, length } = profile;
  const { ink, curve, jump } = coloursOf(dark);
  const { low, high } = rangeOf(profile);
  const [top, bottom] = [0.6 * fontSize, height - 1.9 * fontSize];
  const levels = ticksBetween(low, high, (bottom - top) / fontSize / 2);
  const longest = Math.max(...levels.map(({ label }) => label.replace(/[\^{}]/g, "").length));
  const [left, right] = [(1.4 + 0.52 * longest) * fontSize, width - 1.5 * fontSize];
  const x = (distance: number) => left + (distance / length) * (right - left);
  const y = (value: number) => bottom - ((value - low) / (high - low)) * (bottom - top);
  const at = (distance: number, value: number) => `${x(distance).toFixed(2)} ${y(value).toFixed(2)}`;

  const path = (name: string, colour: string, pens: number, parts: string[], more = "") =>
    `<path class="${name}" fill="none" stroke="${colour}" stroke-width="${((pens * fontSize) / 14).toFixed(2)}" ${more} d="${parts.join("")}"/>`;
  const text = (words: string, across: number, down: number, anchor: string, more = "") =>
    `<text x="${across.toFixed(1)}" y="${down.toFixed(1)}" text-anchor="${anchor}" ${more}>${words}</text>`;

  // One run of dashes over many cells. It breaks where the exact solution leaves the picture or the mesh.
  let last: { distance: number; height: number } | undefined;
  const exact = pieces.flatMap(({ distances, exact }) =>
    exact.map((value, index) => {
      const [before, distance] = [last, distances[index]];
      last = value >= low && value <= high ? { distance, height: y(value) } : undefined;
      if (!last) return "";
      const joins =
        before && (index > 0 || (before.distance === distance && Math.abs(before.height - last.height) < 1));
      return `${joins ? "L" : "M"}${at(distance, value)}`;
    }),
  );
  const graph = ({ distances, values }: ProfilePiece) =>
    `M${values.map((value, index) => at(distances[index], value)).join("L")}`;
  const jumps = pieces.flatMap(({ distances: [distance], values: [value], jump }) =>
    jump === undefined ? [] : `M${at(distance, value - jump)}L${at(distance, value)}`,
  );
  const hasRoom = (right - left) / pieces.length >= LEAST_ROOM;
  const ends = (hasRoom ? pieces : []).flatMap(({ distances, values }) =>
    [0, values.length - 1].map((index) => [distances[index], values[index]]),
  );
  const faces = [...new Set(ends.map(([distance]) => `M${at(distance, low)}V${top}`))];
  const dots = ends.map(([distance, value]) => `M${at(distance, value)}h0`);
  const marks = ticksBetween(0, length, (right - left) / fontSize / 6).filter(
    ({ value }) => Math.min(x(value) - left, right - x(value)) > 2.2 * fontSize,
  );
  const [round, foot] = [`stroke-linecap="round" stroke-linejoin="round"`, bottom + 1.35 * fontSize];

  const svg = [
    `<g font-size="${fontSize}" fill="${ink}">`,
    path(
      "levels",
      ink,
      1,
      levels.map(({ value }) => `M${at(0, value)}H${right}`),
      `opacity="0.1"`,
    ),
    path("faces", ink, 1, faces, `opacity="0.22"`),
    path(
      "axes",
      ink,
      1,
      [`M${left} ${top}V${bottom}H${right}`, ...marks.map(({ value }) => `M${at(value, low)}v4`)],
      `opacity="0.6"`,
    ),
    ...levels.map(({ value, label }) =>
      text(withPower(label), left - 0.6 * fontSize, y(value) + 0.33 * fontSize, "end"),
    ),
    ...marks.map(({ value, label }) => text(withPower(label), x(value), foot, "middle")),
    text("A", left, foot, "middle", `font-weight="700"`),
    text("B", right, foot, "middle", `font-weight="700"`),
    path("function", curve, 2.5, pieces.map(graph), round),
    path("exact", ink, 1.4, exact, `stroke-dasharray="${fontSize / 2} ${fontSize / 3}"`),
    path("ends", curve, 5, dots, round),
    path("jumps", jump, hasRoom ? 3 : 1.5, jumps),
    "</g>",
  ].join("");
  return { svg, left, right };
}
