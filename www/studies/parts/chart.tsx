// A chart that Rust draws with plotters, with its legend and its numbers as CSV.
import { Download } from "lucide";
import { useEffect, useRef, useState } from "preact/hooks";
import { type Wasm, wasmHere } from "../../engine/engine";
import { useSize } from "../../picture/use-size";
import { download } from "../../ui/download";
import { Icon } from "../../ui/icon";
import { Prose } from "../../ui/math";
import { plain } from "../../ui/notation";
import { inkColour, seriesColours } from "./palette";

export interface Series {
  /** With mathematics between dollar signs. */
  name: string;
  points: readonly (readonly [number, number])[];
  /** Chooses the colour and the marker. */
  style: number;
  dashed?: boolean;
  unmarked?: boolean;
}

interface Axis {
  label: string;
  logarithmic?: boolean;
  counts?: boolean;
}

/** Rust's `Chart`. */
interface Plotted {
  x: Axis;
  y: Axis;
  series: readonly Series[];
  rules?: readonly { x: number; label: string }[];
  slopes?: readonly { series: number; slope: number; label: string }[];
}

interface ChartProps extends Plotted {
  title: string;
  /** Names the downloaded file. */
  name: string;
  /** What the chart shows, for those who cannot see it. */
  summary: string;
}

const channels = (colour: string) => [1, 3, 5].map((start) => parseInt(colour.slice(start, start + 2), 16));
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

function Legend({ series }: Pick<Plotted, "series">) {
  return (
    <ul class="legend">
      {series.map(({ name, style, dashed, unmarked }) => (
        <li>
          <svg viewBox="0 0 28 12" aria-hidden="true" fill={seriesColours()[style]}>
            <path
              d="M0 6h28"
              stroke={seriesColours()[style]}
              stroke-width="2"
              stroke-dasharray={dashed ? "5 3" : undefined}
            />
            {!unmarked && <path d={MARKERS[style]} />}
          </svg>
          <span>
            <Prose>{name}</Prose>
          </span>
        </li>
      ))}
    </ul>
  );
}

export function Chart({ title, name, summary, ...plotted }: ChartProps) {
  const [wasm, setWasm] = useState<Wasm>();
  useEffect(() => void wasmHere().then(setWasm), []);
  const plate = useRef<HTMLDivElement>(null);
  const size = useSize(plate);
  const chart = {
    ...plotted,
    series: plotted.series.map((series) => ({ ...series, name: plain(series.name) })),
  };
  const look = size &&
    plate.current && {
      width: Math.round(size.width),
      height: Math.round(size.height),
      fontSize: parseFloat(getComputedStyle(plate.current).fontSize),
      ink: channels(inkColour()),
      colours: seriesColours().map(channels),
    };
  return (
    <figure class="card chart" data-chart={name}>
      <figcaption>
        <h3>
          <Prose>{title}</Prose>
        </h3>
        <button
          class="button quiet"
          aria-label={`CSV of ${plain(title)}`}
          onClick={() => wasm && download(`${name}.csv`, wasm.chartCsv(chart), "text/csv")}
        >
          <Icon of={Download} /> CSV
        </button>
      </figcaption>
      <div ref={plate} class="chart-area" role="img" aria-label={plain(summary)} aria-busy={!wasm}>
        {/* plotters escapes the labels, and none of them comes from a user. */}
        {wasm && look && (
          <div dangerouslySetInnerHTML={{ __html: withRaisedPowers(wasm.chartSvg(chart, look)) }} />
        )}
      </div>
      <Legend series={plotted.series} />
    </figure>
  );
}
