// The lesson beside the workspace, for its tests.
import type { Page } from "@playwright/test";
import { test as base, expect, type Lab } from "./lab";

export class Lesson {
  private readonly page: Page;

  constructor(private readonly lab: Lab) {
    this.page = lab.page;
  }

  get panel() {
    return this.page.getByRole("complementary", { name: "Lesson" });
  }

  get heading() {
    return this.panel.getByRole("heading");
  }

  get result() {
    return this.panel.locator(".result");
  }

  async open(name: string, step: number) {
    await this.lab.open(`#lesson=${name}&step=${step}`);
    await this.isAt(step);
  }

  async isAt(step: number) {
    await expect(this.panel.locator("[aria-current=step]")).toHaveText(String(step));
    await this.lab.settled();
  }

  /** Counted from 1. */
  async predict(choice: number) {
    await this.panel
      .locator(".choice")
      .nth(choice - 1)
      .click();
  }

  async press(name: string | RegExp) {
    await this.panel.getByRole("button", { name }).click();
  }

  /** The computed values in the text, in order. */
  async values(): Promise<(number | string)[]> {
    const texts = await this.panel.locator(".katex-html .value").allTextContents();
    return texts.map((text) => {
      const number = Number(
        text
          .replace(/[,\u200b]/g, "")
          .replaceAll("−", "-")
          .replace("×10", "e"),
      );
      return Number.isNaN(number) ? text : number;
    });
  }
}

export const test = base.extend<{ lesson: Lesson }>({ lesson: ({ lab }, use) => use(new Lesson(lab)) });
export { expect };
