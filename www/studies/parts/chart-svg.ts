// A chart as SVG: the plot that Rust draws, and for export a figure with its title and legend.
import { onPageThread } from "../../engine/page-thread";
import type * as rust from "../../engine/types";
import { type Figure, svgLegend, svgText } from "../../ui/svg";
import { inkColour, seriesColours } from "./palette";

/** Its name may have mathematics between dollar signs. */
export type Series = rust.Input<rust.Series>;
export type Plotted = rust.Input<rust.Chart>;

const FIGURE = { width: 600, height: 420, fontSize: 15 };
const HEAD = 40;

const channel = (colour: string, start: number) => parseInt(colour.slice(start, start + 2), 16);
const channels = (colour: string): [number, number, number] => [
  channel(colour, 1),
  channel(colour, 3),
  channel(colour, 5),
];
const MARKERS = [
  "M10 6a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
  "M10 2h8v8h-8z",
  "M14 0l5.5 9.5h-11z",
  "M14 .5l5.500 5.500l-5.500 5.500l-5.500-5.500z",
];

/** Few fonts have all the raised digits, so a power of ten gets ordinary ones, set higher. */
const withRaisedPowers = (svg: string) =>
  svg.replace(
    /(?<=10)[⁻⁰¹²³⁴-⁹]+/g,
    (power) => `<tspan dy="-0.5em" font-size="75%">${power.normalize("NFKC")}</tspan>`,
  );

/** A series' line and marker, in a box of 28 by 12. */
export function symbolOf({ style, dashed, unmarked }: Series, dark: boolean): string {
  const colour = seriesColours(dark)[style];
  const line = `<path d="M0 6h28" stroke="${colour}" stroke-width="2" stroke-dasharray="${dashed ? "5 3" : "none"}"/>`;
  return unmarked ? line : `${line}<path d="${MARKERS[style]}" fill="${colour}"/>`;
}

const forRust = ({ x, y, rules = [], slopes = [], series }: Plotted): rust.Chart => ({
  x,
  y,
  rules: [...rules],
  slopes: [...slopes],
  series: series.map((each) => ({
    ...each,
    name: each.name.replaceAll("$", ""),
    points: each.points.map(([x, y]) => [x, y]),
  })),
});

export const chartCsv = (wasm: rust.Wasm, plotted: Plotted) =>
  onPageThread(() => wasm.chartCsv(forRust(plotted)));

export function plotSvg(wasm: rust.Wasm, plotted: Plotted, size: typeof FIGURE, dark: boolean): string {
  const [a, b, c, d] = seriesColours(dark).map(channels);
  const look: rust.Look = { ...size, ink: channels(inkColour(dark)), colours: [a, b, c, d] };
  return withRaisedPowers(onPageThread(() => wasm.chartSvg(forRust(plotted), look)));
}

export function chartPanel(wasm: rust.Wasm, title: string, plotted: Plotted, dark: boolean): Figure {
  const { width, height } = FIGURE;
  const entries = plotted.series.map((series) => ({ name: series.name, symbol: symbolOf(series, dark) }));
  const legend = svgLegend(entries, HEAD + height + 4, width);
  const plot = `<g transform="translate(0 ${HEAD})">${plotSvg(wasm, plotted, FIGURE, dark)}</g>`;
  return {
    svg: svgText(title, width / 2, 30, 22) + plot + legend.svg,
    width,
    height: HEAD + height + legend.height + 10,
  };
}
