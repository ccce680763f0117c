// The main paths in Firefox and in WebKit, which is Safari's engine.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { findFirefox, hasWebKit } from "../../../scripts/browsers.mjs";
import { type Driver, startFirefox, startWebKit } from "./drivers";

/** The page through a driver that can only click and evaluate. */
class Visitor {
  constructor(readonly driver: Driver) {}

  /** The text and the box of the first element that matches and has the words, once nothing is busy. */
  find(selector: string, words = "") {
    return this.driver.evaluate(
      async ([selector, words]) => {
        const match = () =>
          [...document.querySelectorAll(selector)].find((each) => each.textContent.includes(words));
        const deadline = performance.now() + 30_000;
        for (
          let calm = 0;
          calm < 4;
          calm = match() && !document.querySelector("[aria-busy=true]") ? calm + 1 : 0
        ) {
          if (performance.now() > deadline)
            throw new Error(`No ${selector} with “${words}” in: ${document.body.innerText}`);
          await new Promise(requestAnimationFrame);
        }
        match()!.scrollIntoView({ block: "nearest" });
        const { x, y, width, height } = match()!.getBoundingClientRect();
        return { text: match()!.textContent, x, y, width, height };
      },
      [selector, words],
    );
  }

  /** At fractions of the element's width and height. */
  async click(selector: string, words = "", [across, down] = [0.5, 0.5]) {
    const { x, y, width, height } = await this.find(selector, words);
    await this.driver.click(x + across * width, y + down * height);
  }

  async choose(menu: string, item: string) {
    await this.click(".menu > button", menu);
    await this.click(".menu-item", item);
  }

  async text(selector: string) {
    return (await this.find(selector)).text;
  }

  /** The share of a picture's painted pixels that have a strong colour. */
  async colouredShare(picture: string) {
    const selector = `[data-picture=${picture}] canvas`;
    await this.find(selector);
    return this.driver.evaluate((selector) => {
      const canvas = document.querySelector<HTMLCanvasElement>(selector)!;
      const { data } = canvas.getContext("2d")!.getImageData(0, 0, canvas.width, canvas.height);
      let [painted, coloured] = [0, 0];
      for (let at = 0; at < data.length; at += 4) {
        if (data[at + 3] < 255) continue;
        painted++;
        if (Math.max(...data.subarray(at, at + 3)) - Math.min(...data.subarray(at, at + 3)) > 60) coloured++;
      }
      return coloured / painted;
    }, selector);
  }

  async flipsTheCounterexample() {
    expect(await this.text("#verdict")).toMatch(/2\.49 but .* = 0,/);
    expect(await this.colouredShare("gradient")).toBeLessThan(0.05);
    await this.click(".lifting label:last-child");
    expect(await this.text("#verdict")).toContain("4.22");
    expect(await this.colouredShare("gradient")).toBeGreaterThan(0.3);
  }
}

const engines = [
  { name: "Firefox", isThere: Boolean(findFirefox()), start: startFirefox },
  { name: "WebKit", isThere: hasWebKit(), start: () => startWebKit() },
  {
    name: "WebKit without popovers",
    isThere: hasWebKit(),
    start: () => startWebKit("--features=-PopoverAttribute"),
  },
];

for (const { name, isThere, start } of engines) {
  test(`the lab works in ${name}`, async ({ baseURL }, info) => {
    test.skip(!isThere, `${name} is not installed.`);
    test.slow();
    const driver = await start();
    const visitor = new Visitor(driver);
    try {
      await test.step("the first screen", async () => {
        await driver.goto(baseURL!);
        await visitor.flipsTheCounterexample();
        const hasPopovers = await driver.evaluate(() => "showPopover" in document.body, null);
        expect(hasPopovers).toBe(!name.includes("without"));
      });
      await test.step("a menu closes after a click outside", async () => {
        const [button, list] = [await visitor.find(".studies > button"), ".studies .menu-list"];
        await visitor.click(".studies > button");
        expect((await visitor.find(list)).y - button.y - button.height).toBeCloseTo(4, 0);
        await visitor.click("header h1");
        await visitor.find(".studies > [aria-expanded=false]");
      });
      await test.step("drawing", async () => {
        await visitor.choose("More", "New empty canvas");
        await visitor.find("#verdict", "No mesh yet");
        for (const corner of [
          [0.3, 0.6],
          [0.7, 0.6],
          [0.5, 0.35],
        ] as [number, number][])
          await visitor.click("[data-picture=u] .flat", "", corner);
        await visitor.click(".quality .menu > button");
        expect(await visitor.text(".quality-details p")).toMatch(/^1 triangle/);
        await visitor.click("header h1");
      });
      await test.step("tetrahedra", async () => {
        await visitor.choose("Examples", "Cube");
        await visitor.find(".solid");
        expect(await visitor.colouredShare("u")).toBeGreaterThan(0.1);
      });
      await test.step("a lesson", async () => {
        await visitor.click("header nav button", "Lessons");
        await visitor.click("main a", "One degree more");
        await visitor.click(".choice", "their divergence is linear");
        await visitor.click(".lifting label:last-child");
        expect(await visitor.text(".result")).toMatch(/4\.22.*0\.909.*4\.92/s);
      });
      await test.step("the single file", async () => {
        await driver.goto(pathToFileURL(resolve("dist/ldg-lab.html")).href);
        await visitor.flipsTheCounterexample();
      });
    } catch (error) {
      await info.attach("screenshot", { body: await driver.screenshot(), contentType: "image/png" });
      throw error;
    } finally {
      await driver.close();
    }
  });
}
