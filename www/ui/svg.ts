// Figures as SVG text that any viewer can open, and as PNG.
import { mathRuns, proseParts, type Run } from "./notation";

export const FONT = "'Latin Modern Roman', 'STIX Two Text', 'Times New Roman', serif";
/** Pixels to the unit in a figure's images, and in a PNG. */
export const DENSITY = 3;

/** SVG elements, or a whole document, and their size. */
export interface Figure {
  svg: string;
  width: number;
  height: number;
}

/** A line of a legend. The symbol is drawn in a box of 28 by 12. */
export interface LegendEntry {
  name: string;
  symbol: string;
}

/** Control characters have no place in XML, even as references. */
export const escaped = (text: string) =>
  text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ")
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** The runs of text with mathematics between dollar signs. */
export const runsOf = (prose: string, readMath: (source: string) => Run[] = mathRuns): Run[] =>
  proseParts(prose).flatMap((text, index) =>
    index % 2 ? readMath(text) : [{ text, italic: false, level: "base" }],
  );

export function widthOf(runs: readonly Run[], size: number): number {
  const ruler = new OffscreenCanvas(1, 1).getContext("2d")!;
  ruler.font = `${size}px ${FONT}`;
  return runs.reduce(
    (sum, { text, level }) => sum + ruler.measureText(text).width * (level === "base" ? 1 : 0.72),
    0,
  );
}

/** Subscripts move by `dy`, since not every viewer knows `baseline-shift`. */
export function svgText(
  prose: string | readonly Run[],
  x: number,
  y: number,
  size: number,
  anchor = "middle",
) {
  const runs = typeof prose === "string" ? runsOf(prose) : prose;
  let baseline = 0;
  const spans = runs
    .filter(({ text }) => text)
    .map(({ text, italic, level }) => {
      const dy = size * { base: 0, sub: 0.22, sup: -0.38 }[level] - baseline;
      baseline += dy;
      const style =
        (italic ? ` font-style="italic"` : "") + (level === "base" ? "" : ` font-size="${0.72 * size}"`);
      return `<tspan dy="${dy.toFixed(1)}"${style}>${escaped(text)}</tspan>`;
    });
  return `<text x="${x}" y="${y}" font-size="${size}" text-anchor="${anchor}" xml:space="preserve">${spans.join("")}</text>`;
}

/** Splits items into rows no wider than `most`, each with at least one item. */
export function inRows<T extends { width: number }>(items: readonly T[], most: number, gap: number) {
  const rows: { items: (T & { x: number })[]; width: number }[] = [];
  for (const item of items) {
    const row = rows.at(-1);
    if (!row || row.width + gap + item.width > most)
      rows.push({ items: [{ ...item, x: 0 }], width: item.width });
    else {
      row.items.push({ ...item, x: row.width + gap });
      row.width += gap + item.width;
    }
  }
  return rows;
}

/** A legend in centred rows, whose top is at `top`. */
export function svgLegend(entries: readonly LegendEntry[], top: number, width: number): Figure {
  const [size, leading] = [14, 20];
  const sized = entries.map((entry) => ({ ...entry, width: 34 + widthOf(runsOf(entry.name), size) }));
  const rows = inRows(sized, width, 22);
  const parts = rows.flatMap((row, index) =>
    row.items.map(({ name, symbol, x }) => {
      const place = `${(x + (width - row.width) / 2).toFixed(1)} ${top + index * leading}`;
      return `<g transform="translate(${place})">${symbol}${svgText(name, 34, 11, size, "start")}</g>`;
    }),
  );
  return { svg: parts.join(""), width, height: rows.length * leading };
}

export function svgDocument({ svg, width, height }: Figure, title: string, dark: boolean): Figure {
  const lines = [
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="${FONT}" fill="${dark ? "#e9e8f0" : "#1d2030"}">`,
    `<title>${escaped(title)}</title>`,
    `<rect width="${width}" height="${height}" fill="${dark ? "#1b1c24" : "#fff"}"/>`,
    svg,
    "</svg>",
  ];
  return { svg: lines.join("\n"), width, height };
}

export const figureUrl = ({ svg }: Figure) => `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;

export async function figureAsPng(figure: Figure): Promise<Blob> {
  const image = Object.assign(new Image(), { src: figureUrl(figure) });
  await image.decode();
  const canvas = new OffscreenCanvas(DENSITY * figure.width, DENSITY * figure.height);
  canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
