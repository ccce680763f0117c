// A picture of the page as a panel of a figure, with its title, colour bar and legend.
import { type PictureProps, scaleOf } from "../picture/drawing";
import { Frame } from "../picture/frame";
import { lineAsSvg } from "../picture/line/line";
import { colourStops, marksAsSvg, paint } from "../picture/painter";
import { dottedKey, picturesShown } from "../picture/picture";
import { contourStep, numberBetween, ticksOf, valueOffScale } from "../picture/scale";
import { showsJumps, snapshots } from "../picture/solid";
import type { Box } from "../state/box";
import { cellsIn } from "../state/scene";
import { view } from "../state/store";
import { roundNumber } from "../ui/notation";
import { DENSITY, type Figure, type LegendEntry, svgLegend, svgText } from "../ui/svg";

const PANEL = 420;
const HEAD = 56;
const BAR = 42;

function pngOf(image: ImageBitmap): string {
  const canvas = Object.assign(document.createElement("canvas"), {
    width: image.width,
    height: image.height,
  });
  canvas.getContext("2d")!.drawImage(image, 0, 0);
  return canvas.toDataURL();
}

/** The field is an image, since no vector format has polynomial shading; the marks over it are vectors. */
async function pictureAsSvg(
  element: Element,
  picture: PictureProps,
  height: number,
  dark: boolean,
): Promise<string> {
  const image = (url: string) => `<image width="${PANEL}" height="${height}" xlink:href="${url}"/>`;
  const appearance = { dark, density: DENSITY, weight: 0.9 };
  if (!element.querySelector(".flat")) {
    const snapshot = await snapshots.get(element.querySelector(".solid") ?? element)?.(
      PANEL,
      height,
      appearance,
    );
    if (!snapshot)
      throw new Error("A figure of tetrahedra needs WebGL 2, which this browser does not offer.");
    return image(snapshot.url) + snapshot.marks;
  }
  const frame = new Frame(cameraOf(element), PANEL, height);
  const [colours, marks] = await Promise.all([
    paint(picture, frame, appearance, false),
    marksAsSvg(picture, frame, appearance),
  ]);
  const line = picture.showsLine ? lineAsSvg(picture.mesh, ([x, y]) => frame.toScreen({ x, y }), dark) : "";
  return `${colours.image ? image(pngOf(colours.image)) : ""}<g transform="scale(${1 / DENSITY})">${marks}</g>${line}`;
}

function cameraOf(element: Element): Box {
  const stored = element.querySelector<HTMLElement>(".flat")?.dataset.camera;
  return stored ? (JSON.parse(stored) as Box) : { x: 0, y: 0, width: 1, height: 1 };
}

async function colourBar(picture: PictureProps, id: string, y: number, dark: boolean): Promise<string> {
  const scale = scaleOf(picture);
  if (!scale) return "";
  const colours = await colourStops(scale, dark);
  const stops = colours.map(
    (colour, index) => `<stop offset="${index / (colours.length - 1)}" stop-color="${colour}"/>`,
  );
  const [left, width] = [0.2 * PANEL, 0.6 * PANEL];
  return [
    `<linearGradient id="${id}">${stops.join("")}</linearGradient>`,
    `<rect x="${left}" y="${y}" width="${width}" height="11" fill="url(#${id})" stroke="#888" stroke-width="0.5"/>`,
    ...ticksOf(scale).map((tick, index) => svgText(`$${tick}$`, left + (index * width) / 2, y + 28, 14)),
  ].join("");
}

/** The colours are those of styles/tokens.css. */
function legendOf(picture: PictureProps, dark: boolean): LegendEntry[] {
  const [{ mesh, field, jumps, contours, neumannFaces, legend = [] }, scale] = [picture, scaleOf(picture)];
  const line = (colour: string, dashes = "none") =>
    `<path d="M2 6h24" stroke="${colour}" stroke-width="4" stroke-linecap="round" stroke-dasharray="${dashes}"/>`;
  const entries = legend.map(({ name, colour, cells, dashed }) => ({
    name,
    symbol: cells
      ? `<rect x="8" width="20" height="12" fill="${colour.slice(0, 7)}" opacity="${parseInt(colour.slice(7) || "ff", 16) / 255}"/>`
      : line(colour, dashed ? "5 7" : "none"),
  }));
  if (contours && scale)
    entries.push({
      name: `every $${roundNumber(contourStep(scale))}$`,
      symbol: `<path d="M2 6h24" stroke="#888"/>`,
    });
  if (field && jumps && showsJumps(mesh))
    entries.push({
      name: "jump",
      symbol: `<path d="M0 5.500L28 1v10L0 6.500z" fill="${dark ? "#e0a500" : "#f5b400"}"/>`,
    });
  if (field?.components === 1 && neumannFaces?.length)
    entries.push({ name: dottedKey.value, symbol: line(dark ? "#4fd8c4" : "#00796b", "0 8") });
  return entries;
}

/** The height that all these pictures share. */
export function heightFor(elements: readonly Element[]): number {
  const tallness = elements.map(cameraOf).map((box) => box.height / box.width);
  return Math.round(PANEL * Math.min(Math.max(...tallness, 0.3), 1.4));
}

export async function picturePanel(
  element: Element,
  id: string,
  height: number,
  dark: boolean,
): Promise<Figure> {
  const picture = picturesShown.get(element)!;
  const [largest, scale] = [picture.field?.largest, scaleOf(picture)];
  const beyond = scale && picture.field && valueOffScale(scale, picture.field.range);
  const remarks = [
    picture.subtitle,
    // A study's pictures may each have a mesh of their own, so the caption cannot name it.
    view.peek().study && !/\d cell/.test(picture.subtitle ?? "") && `on ${cellsIn(picture.mesh)}`,
    scale && beyond !== undefined && `reaches $${numberBetween(scale, beyond)}$`,
  ];
  const subtitle = remarks.filter(Boolean).join(", ") + (largest === 0 ? ": $0$ everywhere" : "");
  const foot = HEAD + height + (scale ? BAR : 6);
  const legend = svgLegend(legendOf(picture, dark), foot, PANEL);
  const parts = [
    svgText(picture.title, PANEL / 2, 30, 22),
    svgText(subtitle, PANEL / 2, 51, 14),
    `<svg y="${HEAD}" width="${PANEL}" height="${height}">${await pictureAsSvg(element, picture, height, dark)}</svg>`,
    await colourBar(picture, id, HEAD + height + 4, dark),
    legend.svg,
  ];
  return { svg: parts.join(""), width: PANEL, height: foot + legend.height };
}
