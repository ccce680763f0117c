// Pictures in space, as a user finds and reads them.
import type { Mesh } from "../../www/state/scene";
import { Camera } from "../../www/picture/solid/camera";
import type { PictureSettings, Vector } from "../../www/picture/solid/settings";
import { boundsOf, vector } from "../../www/picture/solid/bounds";
import type { Lab } from "./lab";

/** To the camera, a mesh that has all corners of its box is as good as two of them. */
export const boxOf = (low: number[], high: number[]): Mesh => ({
  dimension: low.length as 2 | 3,
  vertices: Float64Array.of(...low, ...high),
  cells: Uint32Array.of(0, 1),
});

export class Space {
  constructor(
    private readonly lab: Lab,
    private readonly box = boxOf([0, 0, 0], [1, 1, 1]),
  ) {}

  element(picture = "u") {
    return this.lab.picture(picture).locator(".solid");
  }

  async view(picture = "u") {
    return JSON.parse((await this.element(picture).getAttribute("data-view"))!) as PictureSettings;
  }

  /** In relief, the third coordinate is a fraction of the scale's limit. */
  private async locate(point: Vector, picture: string) {
    const [bounds, view] = [(await this.element(picture).boundingBox())!, await this.view(picture)];
    const { centre, radius } = boundsOf(this.box);
    const place = vector((axis) =>
      axis < this.box.dimension ? (point[axis] - centre[axis]) / radius : point[axis] * view.height,
    );
    const camera = new Camera(this.box, view, Math.round(bounds.width), Math.round(bounds.height));
    return { bounds, camera, ...camera.toScreen(place) };
  }

  /** Where on the page a point of the mesh is. */
  async at(point: Vector, picture = "u"): Promise<[number, number]> {
    const { bounds, x, y } = await this.locate(point, picture);
    return [bounds.x + x, bounds.y + y];
  }

  async hover(point: Vector, picture = "u") {
    await this.lab.page.mouse.move(...(await this.at(point, picture)));
    await this.lab.settled();
  }

  async click(point: Vector, picture = "u") {
    await this.lab.page.mouse.click(...(await this.at(point, picture)));
    await this.lab.settled();
  }

  async pixel(point: Vector, picture = "u"): Promise<number[]> {
    const { camera, x, y } = await this.locate(point, picture);
    return this.lab
      .canvas(picture)
      .evaluate(
        (canvas: HTMLCanvasElement, [across, down]) => [
          ...canvas.getContext("2d")!.getImageData(across * canvas.width, down * canvas.height, 1, 1).data,
        ],
        [x / camera.width, y / camera.height],
      );
  }

  /** The numbers on the probe's card, row by row. */
  async readings(picture = "u"): Promise<number[]> {
    const texts = await this.lab.picture(picture).locator(".probe dd").allTextContents();
    return texts.flatMap((text) => text.replaceAll("−", "-").replace(/[()]/g, "").split(",").map(Number));
  }

  /** Where along the picture's colour bar a point's colour is, from 0 to 1. */
  async onScale(point: Vector, picture = "u"): Promise<number> {
    const ramp = await this.lab
      .picture(picture)
      .locator(".ramp > div")
      .evaluate((bar) => getComputedStyle(bar).backgroundImage);
    const stops = [...ramp.matchAll(/rgb\((.*?)\)/g)].map(([, parts]) => parts.split(",").map(Number));
    const pixel = await this.pixel(point, picture);
    const misses = Array.from({ length: 400 }, (_, step) => {
      const place = (step / 400) * (stops.length - 1);
      const [from, to] = stops.slice(Math.floor(place));
      return Math.hypot(
        ...from.map((part, channel) => part + (to[channel] - part) * (place % 1) - pixel[channel]),
      );
    });
    return misses.indexOf(Math.min(...misses)) / 400;
  }

  /** How many pixels are drawn at all, and how many in the gold of jumps, the violet of marks and dark ink. */
  census(picture = "u") {
    return this.lab.canvas(picture).evaluate((canvas: HTMLCanvasElement) => {
      const { data } = canvas.getContext("2d")!.getImageData(0, 0, canvas.width, canvas.height);
      const counts = { drawn: 0, gold: 0, violet: 0, ink: 0 };
      for (let at = 0; at < data.length; at += 4) {
        const [red, green, blue, opacity] = data.subarray(at, at + 4);
        if (opacity < 100) continue;
        counts.drawn += 1;
        if (red > 150 && green > 0.68 * red && green < 0.85 * red && blue < 0.4 * red) counts.gold += 1;
        if (Math.hypot(red - 0x5a, green - 0x3e, blue - 0xc8) < 12) counts.violet += 1;
        if (Math.max(red, green, blue) < 90) counts.ink += 1;
      }
      return counts;
    });
  }

  async cut(direction: "Off" | "x" | "y" | "z" | "Slant", place?: number) {
    await this.lab.page
      .getByRole("radiogroup", { name: "Cut" })
      .getByRole("radio", { name: direction, exact: true })
      .check();
    if (place !== undefined) await this.slide("Place of the cut", place);
    await this.lab.settled();
  }

  async slide(name: string, value: number) {
    await this.lab.page.getByRole("slider", { name }).fill(String(value));
    await this.lab.settled();
  }

  async tool(name: string) {
    await this.lab.page
      .getByRole("group", { name: "Mesh tools" })
      .getByRole("button", { name, exact: true })
      .click();
    await this.lab.settled();
  }

  /** Switches one of the View menu's marks on or off. */
  async draw(name: string, isOn: boolean) {
    await this.lab.page.getByRole("button", { name: "View", exact: true }).click();
    await this.lab.page.getByRole("checkbox", { name }).setChecked(isOn);
    await this.lab.page.keyboard.press("Escape");
    await this.lab.settled();
  }
}

const CORNERS = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => [bits & 1, (bits >> 1) & 1, bits >> 2]);
const PATHS = [
  [1, 3],
  [1, 5],
  [2, 3],
  [2, 6],
  [4, 5],
  [4, 6],
];

/** A scene on the cube of six tetrahedra, of which the first is x > y > z, with a typed function. */
export const typedCube = (degree: number, formulas: string[], solid: unknown = {}) =>
  JSON.stringify({
    version: 1,
    mesh: { vertices: CORNERS, cells: PATHS.map((path) => [0, ...path, 7]) },
    degree,
    lifting: "k+1",
    view: { show: "typed", formulas, options: { solid } },
  });
