// The pictures and charts in sight as one SVG figure, with a caption.
import { figurePanels } from "../picture/figure-panel";
import { mathRuns } from "../ui/notation";
import { type Figure, inRows, runsOf, svgDocument, svgText, widthOf } from "../ui/svg";
import { heightFor, picturePanel } from "./picture-panel";

const MARGIN = 20;
const MOST_WIDTH = 1800;
const CAPTION = { size: 15, leading: 21 };

/** The caption's words, which break nowhere inside mathematics. KaTeX loads only for a caption that needs it. */
async function wordsOf(caption: string) {
  const texRuns = caption.includes("\\") ? (await import("./tex")).texRuns : mathRuns;
  const readMath = (source: string) => (source.includes("\\") ? texRuns(source) : mathRuns(source));
  return (caption.match(/(?:\$[^$]*\$|\S)+\s*/g) ?? []).map((word) => {
    const runs = runsOf(word, readMath);
    return { runs, width: widthOf(runs, CAPTION.size) };
  });
}

export async function makeFigure(caption: string, dark: boolean): Promise<Figure> {
  const inSight = [...document.querySelectorAll("main :is(.picture, [data-figure])")].filter(
    (element) => element.getClientRects().length > 0,
  );
  if (inSight.length === 0) throw new Error("There is no picture or chart in sight to make a figure of.");
  const pictureHeight = heightFor(inSight.filter((element) => element.matches(".picture")));
  const panels = await Promise.all(
    inSight.map(
      (element, index) =>
        figurePanels.get(element)?.(dark) ?? picturePanel(element, `scale-${index}`, pictureHeight, dark),
    ),
  );

  const rows = inRows(panels, MOST_WIDTH, MARGIN);
  const width = Math.max(...rows.map((row) => row.width)) + 2 * MARGIN;
  const parts: string[] = [];
  let top = 0;
  for (const row of rows) {
    for (const { svg, x } of row.items)
      parts.push(`<g transform="translate(${x + (width - row.width) / 2} ${top})">${svg}</g>`);
    top += Math.max(...row.items.map(({ height }) => height)) + 6;
  }
  const words = await wordsOf(caption);
  // The viewer's font may be wider than the one that is measured.
  for (const line of inRows(words, 0.94 * (width - 2 * MARGIN), 0)) {
    top += CAPTION.leading;
    parts.push(
      svgText(
        line.items.flatMap(({ runs }) => runs),
        MARGIN,
        top - 4,
        CAPTION.size,
        "start",
      ),
    );
  }
  const title = words.flatMap(({ runs }) => runs.map(({ text }) => text)).join("");
  return svgDocument({ svg: parts.join("\n"), width, height: top + 12 }, title, dark);
}
