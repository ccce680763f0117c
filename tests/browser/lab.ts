// Drives the page as a user would, and reads its pictures pixel by pixel.
import { test as base, expect, type Page } from "@playwright/test";
import { Frame } from "../../www/picture/frame";
import type { Box, Point } from "../../www/state/box";

export class Lab {
  constructor(readonly page: Page) {}

  get verdict() {
    return this.page.locator("#verdict");
  }

  async open(address = "") {
    await this.page.goto(`./${address}`);
    await this.verdict.waitFor();
    await this.settled();
  }

  /** Waits until nothing has been computed, loaded or painted for a few frames. */
  settled() {
    return this.quiet("[aria-busy=true]");
  }

  /** The same for the results and images that are prepared for the other liftings. */
  prefetched() {
    return this.quiet("[aria-busy=true], [data-prefetching]");
  }

  private async quiet(busy: string) {
    await this.page.evaluate(async (busy) => {
      for (let calm = 0; calm < 4;) {
        await new Promise(requestAnimationFrame);
        calm = document.querySelector(busy) ? 0 : calm + 1;
      }
    }, busy);
  }

  async lift(name: "k−1" | "k" | "k+1") {
    await this.page
      .getByRole("radiogroup", { name: "Lifting degree" })
      .getByRole("radio", { name, exact: true })
      .check();
    await this.settled();
  }

  /** Opens the menu and clicks the item whose names begin so. */
  async choose(menu: string, item: string) {
    const beginning = (text: string) => new RegExp(`^${text.replace(/[^\w ]/g, "\\$&")}`);
    await this.page.locator(".menu > button", { hasText: beginning(menu) }).click();
    await this.page
      .locator(".menu-item", { hasText: beginning(item) })
      .first()
      .click();
    await this.settled();
  }

  /** Opens an example, with so many squares a side if it is a grid. */
  async example(title: string, size?: number) {
    if (size) {
      await this.page.getByRole("button", { name: "Examples" }).click();
      await this.page.getByLabel("Squares a side").fill(String(size));
      await this.page.keyboard.press("Tab");
      await this.page.keyboard.press("Escape");
    }
    await this.choose("Examples", title);
  }

  async openDetails() {
    await this.page.getByRole("button", { name: "Problem", exact: true }).click();
    await this.page.getByLabel("Source f", { exact: true }).waitFor();
  }

  /** A number in the details panel, by the name of its row. */
  number(name: string) {
    return this.page
      .locator(".details tr", { has: this.page.getByRole("rowheader", { name, exact: true }) })
      .locator("td");
  }

  /** `u`, `gradient`, `broken` or `lifted`. */
  picture(name: string) {
    return this.page.locator(`[data-picture="${name}"]`);
  }

  private async frame(name: string) {
    const flat = this.picture(name).locator(".flat");
    const bounds = (await flat.boundingBox())!;
    const box = JSON.parse((await flat.getAttribute("data-camera"))!) as Box;
    return { bounds, frame: new Frame(box, Math.round(bounds.width), Math.round(bounds.height)) };
  }

  /** Where on the page a point of the mesh is. */
  async at(x: number, y: number, picture = "u"): Promise<Point> {
    const { bounds, frame } = await this.frame(picture);
    const inside = frame.toScreen({ x, y });
    return { x: bounds.x + inside.x, y: bounds.y + inside.y };
  }

  async hover(x: number, y: number, picture = "u") {
    const point = await this.at(x, y, picture);
    await this.page.mouse.move(point.x, point.y);
  }

  async click(x: number, y: number, picture = "u") {
    const point = await this.at(x, y, picture);
    await this.page.mouse.click(point.x, point.y);
    await this.settled();
  }

  async drag(from: [number, number], to: [number, number], picture = "u") {
    const end = await this.at(...to, picture);
    await this.hover(...from, picture);
    await this.page.mouse.down();
    await this.page.mouse.move(end.x, end.y, { steps: 8 });
    await this.page.mouse.up();
    await this.settled();
  }

  /** Red, green, blue and alpha at a point of the mesh. */
  async pixel(picture: string, x: number, y: number): Promise<number[]> {
    const { frame } = await this.frame(picture);
    const inside = frame.toScreen({ x, y });
    return this.canvas(picture).evaluate(
      (canvas: HTMLCanvasElement, [across, down]) => [
        ...canvas.getContext("2d")!.getImageData(across * canvas.width, down * canvas.height, 1, 1).data,
      ],
      [inside.x / frame.width, inside.y / frame.height],
    );
  }

  canvas(picture: string) {
    return this.picture(picture).locator("canvas").first();
  }

  /** Equal for two pictures only if all their pixels are. */
  image(picture: string): Promise<string> {
    return this.canvas(picture).evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  }
}

/** `lab` is the page on its first screen. Any uncaught error fails the test. */
export const test = base.extend<{ lab: Lab }>({
  lab: async ({ page }, use) => {
    const errors: string[] = [];
    page.on("pageerror", (error) => errors.push(error.message));
    const lab = new Lab(page);
    await lab.open();
    await use(lab);
    expect(errors).toEqual([]);
  },
});

export { expect };
