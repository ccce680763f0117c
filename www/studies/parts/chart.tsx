// A chart that Rust draws with plotters, with its legend and its numbers as CSV.
import { Download } from "lucide";
import { useEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../../engine/engine";
import { loadOnPageThread, onPageThread } from "../../engine/page-thread";
import type * as rust from "../../engine/types";
import { useSize } from "../../picture/use-size";
import { download } from "../../ui/download";
import { Icon } from "../../ui/icon";
import { Prose } from "../../ui/math";
import { plain } from "../../ui/notation";
import { inkColour, seriesColours } from "./palette";

/** Its name may have mathematics between dollar signs. */
export type Series = rust.Input<rust.Series>;
type Plotted = rust.Input<rust.Chart>;

interface ChartProps extends Plotted {
  title: string;
  /** Names the downloaded file. */
  name: string;
  /** What the chart shows, for those who cannot see it. */
  summary: string;
}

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

/** The chart, or why it cannot be drawn. */
function Drawn({ wasm, chart, look }: { wasm: rust.Wasm; chart: rust.Chart; look: rust.Look }) {
  try {
    const svg = onPageThread(() => wasm.chartSvg(chart, look));
    // plotters escapes the labels, and none of them comes from a user.
    return <div dangerouslySetInnerHTML={{ __html: withRaisedPowers(svg) }} />;
  } catch (error) {
    return <p role="alert">{messageOf(error)}</p>;
  }
}

export function Chart({ title, name, summary, ...plotted }: ChartProps) {
  const [wasm, setWasm] = useState<rust.Wasm>();
  const [failure, setFailure] = useState<string>();
  const load = () => {
    setFailure(undefined);
    loadOnPageThread().then(setWasm, (error) => setFailure(messageOf(error)));
  };
  useEffect(load, []);
  const area = useRef<HTMLDivElement>(null);
  const size = useSize(area);
  const chart: rust.Chart = {
    x: plotted.x,
    y: plotted.y,
    rules: [...(plotted.rules ?? [])],
    slopes: [...(plotted.slopes ?? [])],
    series: plotted.series.map((series) => ({
      ...series,
      name: plain(series.name),
      points: series.points.map(([x, y]) => [x, y]),
    })),
  };
  const [a, b, c, d] = seriesColours().map(channels);
  const look: rust.Look | null | undefined = size &&
    area.current && {
      width: Math.round(size.width),
      height: Math.round(size.height),
      fontSize: parseFloat(getComputedStyle(area.current).fontSize),
      ink: channels(inkColour()),
      colours: [a, b, c, d],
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
          onClick={() =>
            wasm &&
            download(
              `${name}.csv`,
              onPageThread(() => wasm.chartCsv(chart)),
              "text/csv",
            )
          }
        >
          <Icon of={Download} /> CSV
        </button>
      </figcaption>
      <div ref={area} class="chart-area" role="img" aria-label={plain(summary)} aria-busy={!wasm && !failure}>
        {wasm && look && <Drawn wasm={wasm} chart={chart} look={look} />}
      </div>
      {failure && (
        <p role="alert">
          The chart could not be loaded. {failure}{" "}
          <button class="link" onClick={load}>
            Try again
          </button>
        </p>
      )}
      <Legend series={plotted.series} />
    </figure>
  );
}
