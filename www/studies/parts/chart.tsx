// A chart that Rust draws with plotters, with its legend. It saves as SVG, PNG and CSV.
import "./chart.css";
import { Download } from "lucide";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../../engine/engine";
import { loadOnPageThread } from "../../engine/page-thread";
import type { Wasm } from "../../engine/types";
import { figurePanels } from "../../picture/figure-panel";
import { useSize } from "../../picture/use-size";
import { dark } from "../../state/display";
import { download } from "../../ui/download";
import { Icon } from "../../ui/icon";
import { Prose } from "../../ui/math";
import { plain } from "../../ui/notation";
import { notify } from "../../ui/notices";
import { figureAsPng, svgDocument } from "../../ui/svg";
import { chartCsv, chartPanel, plotSvg, type Plotted, symbolOf } from "./chart-svg";

export type { Series } from "./chart-svg";

interface ChartProps extends Plotted {
  title: string;
  /** Names the downloaded file. */
  name: string;
  /** What the chart shows, for those who cannot see it. */
  summary: string;
}

const FORMATS = ["SVG", "PNG", "CSV"] as const;

/** Images are on white in either theme, as print needs them. Export ▸ Figure has the dark ones. */
async function save(format: (typeof FORMATS)[number], chart: ChartProps) {
  const wasm = await loadOnPageThread();
  if (format === "CSV") return download(`${chart.name}.csv`, chartCsv(wasm, chart), "text/csv");
  const figure = svgDocument(chartPanel(wasm, chart.title, chart, false), plain(chart.summary), false);
  if (format === "SVG") download(`${chart.name}.svg`, figure.svg, "image/svg+xml");
  else download(`${chart.name}.png`, await figureAsPng(figure), "image/png");
}

function Legend({ series }: Pick<Plotted, "series">) {
  return (
    <ul class="legend">
      {series.map((each) => (
        <li>
          <svg
            viewBox="0 0 28 12"
            aria-hidden="true"
            dangerouslySetInnerHTML={{ __html: symbolOf(each, dark.value) }}
          />
          <span>
            <Prose>{each.name}</Prose>
          </span>
        </li>
      ))}
    </ul>
  );
}

/** The plot, or why it cannot be drawn. */
function Plot({ draw }: { draw: () => string }) {
  try {
    // plotters escapes the labels.
    return <div dangerouslySetInnerHTML={{ __html: draw() }} />;
  } catch (error) {
    return <p role="alert">{messageOf(error)}</p>;
  }
}

export function Chart(chart: ChartProps) {
  const { title, name, summary } = chart;
  const [wasm, setWasm] = useState<Wasm>();
  const [failure, setFailure] = useState<string>();
  const load = () => {
    setFailure(undefined);
    loadOnPageThread().then(setWasm, (error) => setFailure(messageOf(error)));
  };
  useEffect(load, []);
  const area = useRef<HTMLDivElement>(null);
  const size = useSize(area);
  useLayoutEffect(
    () =>
      void figurePanels.set(area.current!, async (dark) =>
        chartPanel(await loadOnPageThread(), title, chart, dark),
      ),
  );
  const plotSize = size && {
    width: Math.round(size.width),
    height: Math.round(size.height),
    fontSize: parseFloat(getComputedStyle(area.current!).fontSize),
  };
  return (
    <figure class="card chart" data-chart={name}>
      <figcaption>
        <h3>
          <Prose>{title}</Prose>
        </h3>
        <span class="chart-formats">
          <Icon of={Download} />
          {FORMATS.map((format) => (
            <button
              class="button quiet"
              aria-label={`${format} of ${plain(title)}`}
              onClick={() =>
                void save(format, chart).catch((error) => notify(messageOf(error), { kind: "error" }))
              }
            >
              {format}
            </button>
          ))}
        </span>
      </figcaption>
      <div
        ref={area}
        class="chart-area"
        role="img"
        aria-label={plain(summary)}
        aria-busy={!wasm && !failure}
        data-figure
      >
        {wasm && plotSize && <Plot draw={() => plotSvg(wasm, chart, plotSize, dark.value)} />}
      </div>
      {failure && (
        <p role="alert">
          The chart could not be loaded. {failure}{" "}
          <button class="link" onClick={load}>
            Try again
          </button>
        </p>
      )}
      <Legend series={chart.series} />
    </figure>
  );
}
