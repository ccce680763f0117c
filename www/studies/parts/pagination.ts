// Shares an area among a study's panels: in rows, and on several pages where they do not all fit.

export interface Size {
  width: number;
  height: number;
}

/** A panel and its least size. */
export interface Panel extends Size {
  kind: "picture" | "chart" | "card" | "about";
}

/** Panels in reading order with the sizes that they get. `scale` is the least ratio of such a size to the need. */
export interface Page<P extends Panel> {
  placed: { panel: P; size: Size }[];
  scale: number;
}

const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);
const least = <T>(items: T[], cost: (item: T) => number) =>
  items.reduce((best, item) => (cost(item) < cost(best) ? item : best));

/** Every way to cut a list into runs. */
function partitions<T>([first, ...rest]: T[]): T[][][] {
  if (rest.length === 0) return [[[first]]];
  return partitions(rest).flatMap(([run, ...others]) => [
    [[first, ...run], ...others],
    [[first], run, ...others],
  ]);
}

/** Pictures that stand together are there to be compared. */
const cutsBetweenPictures = (runs: Panel[][]) =>
  runs.filter(([first], index) => first.kind === "picture" && runs[index - 1]?.at(-1)?.kind === "picture")
    .length;

function inRows<P extends Panel>(rows: P[][], area: Size, gap: number): Page<P> {
  const stretch = (length: number, needs: number[]) => (length - gap * (needs.length - 1)) / sum(needs);
  const heights = rows.map((row) => Math.max(...row.map(({ height }) => height)));
  const down = stretch(area.height, heights);
  const across = rows.map((row) =>
    stretch(
      area.width,
      row.map(({ width }) => width),
    ),
  );
  const placed = rows.flatMap((row, index) =>
    row.map((panel) => ({
      panel,
      size: { width: panel.width * across[index], height: heights[index] * down },
    })),
  );
  return { placed, scale: Math.min(down, ...across) };
}

function bestPage<P extends Panel>(panels: P[], area: Size, gap: number): Page<P> {
  const options = partitions(panels).map((rows) => ({ rows, page: inRows(rows, area, gap) }));
  // A page that fits beats any that does not.
  const cost = ({ rows, page: { scale } }: (typeof options)[number]) =>
    scale < 1 ? 1 - scale : -scale * 0.75 ** cutsBetweenPictures(rows);
  return least(options, cost).page;
}

/** The fewest pages on which each panel has its least size. One that is too large gets a page to itself. */
export function paginate<P extends Panel>(panels: P[], area: Size, gap: number): Page<P>[] {
  if (panels.length === 0) return [];
  const options = partitions(panels)
    .map((runs) => ({ runs, pages: runs.map((run) => bestPage(run, area, gap)) }))
    .filter(({ pages }) => pages.every(({ placed, scale }) => scale >= 1 || placed.length === 1));
  // Among equally many pages, the fullest first page shows most without a click.
  const cost = ({ runs }: (typeof options)[number]) =>
    runs.length + 1.5 * cutsBetweenPictures(runs) - 0.01 * runs[0].length;
  return least(options, cost).pages;
}

const NOUNS = { picture: "Picture", chart: "Chart", card: "Numbers", about: "About" };

/** Each page is named by its first panel's kind, and numbered where that is not enough. */
export function pageNames(pages: Page<Panel>[]): string[] {
  const kinds = pages.map(({ placed }) => placed[0].panel.kind);
  return kinds.map((kind, index) => {
    const alike = (other: Panel["kind"]) => other === kind;
    if (kinds.filter(alike).length > 1)
      return `${NOUNS[kind]} ${kinds.slice(0, index + 1).filter(alike).length}`;
    const isPlural = kind !== "card" && pages[index].placed[1]?.panel.kind === kind;
    return NOUNS[kind] + (isPlural ? "s" : "");
  });
}
