// The pictures on the page as one SVG figure, with titles, colour bars and a caption.
import { ticksOf } from "../picture/colour-bar";
import { type PictureProps, scaleOf } from "../picture/drawing";
import { Frame } from "../picture/frame";
import { colourStops, marksAsSvg, paint } from "../picture/painter";
import { picturesShown } from "../picture/picture";
import { snapshots } from "../picture/solid";
import type { Box } from "../state/box";
import { mathRuns, plain, proseParts } from "../ui/notation";

const PANEL = 420;
const MARGIN = 20;
const HEAD = 56;
const FOOT = 48;
const CAPTION = { size: 15, leading: 21 };
const FONT = "'Latin Modern Roman', 'STIX Two Text', 'Times New Roman', serif";
/** Pixels to the unit in the coloured fields, and in a PNG. */
const DENSITY = 3;

export interface Figure {
  svg: string;
  width: number;
  height: number;
}

/** Control characters have no place in XML, even as references. */
const escaped = (text: string) =>
  text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ")
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Subscripts move by `dy`, since not every viewer knows `baseline-shift`. */
function typeset(prose: string, size: number): string {
  const runs = proseParts(prose).flatMap((text, index) =>
    index % 2 ? mathRuns(text) : [{ text, italic: false, level: "base" as const }],
  );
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
  return spans.join("");
}

const text = (prose: string, x: number, y: number, size: number, anchor = "middle") =>
  `<text x="${x}" y="${y}" font-size="${size}" text-anchor="${anchor}" xml:space="preserve">${typeset(prose, size)}</text>`;

/** Breaks between words, and never inside mathematics. */
function wrapped(prose: string, width: number): string[] {
  const ruler = document.createElement("canvas").getContext("2d")!;
  ruler.font = `${CAPTION.size}px ${FONT}`;
  const lines: string[] = [];
  for (const word of prose.match(/(?:\$[^$]*\$|\S)+/g) ?? []) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && ruler.measureText(plain(longer)).width < 0.94 * width)
      lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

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
  return `${colours.image ? image(pngOf(colours.image)) : ""}<g transform="scale(${1 / DENSITY})">${marks}</g>`;
}

function cameraOf(element: Element): Box {
  const stored = element.querySelector<HTMLElement>(".flat")?.dataset.camera;
  return stored ? (JSON.parse(stored) as Box) : { x: 0, y: 0, width: 1, height: 1 };
}

async function colourBar(picture: PictureProps, id: string, y: number, dark: boolean): Promise<string> {
  const scale = scaleOf(picture);
  if (!scale) return "";
  const colours = await colourStops(scale.kind, dark);
  const stops = colours.map(
    (colour, index) => `<stop offset="${index / (colours.length - 1)}" stop-color="${colour}"/>`,
  );
  const [left, width] = [0.2 * PANEL, 0.6 * PANEL];
  return [
    `<linearGradient id="${id}">${stops.join("")}</linearGradient>`,
    `<rect x="${left}" y="${y}" width="${width}" height="11" fill="url(#${id})" stroke="#888" stroke-width="0.5"/>`,
    ...ticksOf(scale).map((tick, index) => text(`$${tick}$`, left + (index * width) / 2, y + 28, 14)),
  ].join("");
}

export async function makeFigure(caption: string, dark: boolean): Promise<Figure> {
  const elements = [...document.querySelectorAll("main .picture")];
  if (elements.length === 0) throw new Error("There is no picture on the page to make a figure of.");
  const tallness = elements.map(cameraOf).map((box) => box.height / box.width);
  const plateHeight = Math.round(PANEL * Math.min(Math.max(...tallness, 0.3), 1.4));
  const width = MARGIN + elements.length * (PANEL + MARGIN);

  const panels = elements.map(async (element, index) => {
    const picture = picturesShown.get(element)!;
    const subtitle = [picture.subtitle, picture.field?.largest === 0 && "$0$ everywhere"]
      .filter(Boolean)
      .join(": ");
    return [
      `<g transform="translate(${MARGIN + index * (PANEL + MARGIN)})">`,
      text(picture.title, PANEL / 2, 30, 22),
      text(subtitle, PANEL / 2, 51, 14),
      `<svg y="${HEAD}" width="${PANEL}" height="${plateHeight}">${await pictureAsSvg(element, picture, plateHeight, dark)}</svg>`,
      await colourBar(picture, `scale-${index}`, HEAD + plateHeight + 4, dark),
      "</g>",
    ].join("");
  });

  const top = HEAD + plateHeight + FOOT;
  const lines = wrapped(caption, width - 2 * MARGIN);
  const height = top + lines.length * CAPTION.leading + 12;
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="${FONT}" fill="${dark ? "#e9e8f0" : "#1d2030"}">`,
    `<title>${escaped(plain(caption))}</title>`,
    `<rect width="${width}" height="${height}" fill="${dark ? "#1b1c24" : "#fff"}"/>`,
    ...(await Promise.all(panels)),
    ...lines.map((line, index) =>
      text(line, MARGIN, top + (index + 0.8) * CAPTION.leading, CAPTION.size, "start"),
    ),
    "</svg>",
  ].join("\n");
  return { svg, width, height };
}

export const figureUrl = ({ svg }: Figure) => `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;

export async function figureAsPng(figure: Figure): Promise<Blob> {
  const image = Object.assign(new Image(), { src: figureUrl(figure) });
  await image.decode();
  const canvas = new OffscreenCanvas(DENSITY * figure.width, DENSITY * figure.height);
  canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
