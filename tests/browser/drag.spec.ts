// What a drag shows between its steps. The page's clock stands still, so the machine's speed does not matter.
import type { Page } from "@playwright/test";
import { pick } from "./editor";
import { expect, type Lab, test } from "./lab";

declare global {
  interface Window {
    /** While there is a list, calls to solve wait in it. */
    heldSolves?: (() => void)[];
    /** For each solve that has been answered, whether it measured the errors. */
    solves: boolean[];
    endedWorkers: number;
  }
}

test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    Object.assign(window, { solves: [], endedWorkers: 0 });
    window.Worker = class extends Worker {
      constructor(...args: ConstructorParameters<typeof Worker>) {
        super(...args);
        this.addEventListener("message", ({ data }: MessageEvent<{ result?: { skipsErrors?: boolean } }>) => {
          if (data.result?.skipsErrors !== undefined) window.solves.push(!data.result.skipsErrors);
        });
      }
      override postMessage(message: { name?: string }) {
        if (message.name === "inspectScene" && window.heldSolves)
          window.heldSolves.push(() => super.postMessage(message));
        else super.postMessage(message);
      }
      override terminate() {
        window.endedWorkers += 1;
        super.terminate();
      }
    };
  }),
);

async function grab(lab: Lab, x: number, y: number) {
  const { page } = lab;
  await pick(lab, "Move");
  await lab.hover(x, y);
  await page.keyboard.down("Alt");
  await lab.prefetched();
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
  await page.evaluate(() => Object.assign(window, { solves: [], endedWorkers: 0 }));
  await page.mouse.down();
}

async function step(lab: Lab, x: number, y: number, milliseconds: number) {
  await lab.hover(x, y);
  await lab.page.clock.runFor(milliseconds);
}

const solves = (page: Page) => expect.poll(() => page.evaluate(() => window.solves));
const endedWorkers = (page: Page) => page.evaluate(() => window.endedWorkers);

test("a slow step of a drag is waited for, and ended once the drag is over", async ({ lab, page }) => {
  await lab.example("A smooth solution", 16);
  await grab(lab, 0.5, 0.5);
  await page.evaluate(() => void (window.heldSolves = []));
  for (let count = 0; count < 8; count++) await step(lab, 0.52, 0.5 + count / 400, 100);
  expect(await endedWorkers(page)).toBe(0);
  await expect(lab.verdict).toContainText("Solved");
  await expect(lab.picture("gradient").locator(".colour-bar")).toBeVisible();

  await page.evaluate(() => window.heldSolves!.shift()!());
  await solves(page).toHaveLength(1);
  await expect(lab.picture("gradient").locator('.pixels[aria-busy="false"]')).toBeVisible();
  await step(lab, 0.52, 0.48, 100);
  await step(lab, 0.52, 0.49, 200);
  expect(await endedWorkers(page)).toBe(0);
  await page.mouse.up();
  await page.clock.runFor(100);
  expect(await endedWorkers(page)).toBe(1);
  await expect(lab.verdict).toContainText("Working");
});

test("a drag measures the errors only as often as they can be read, and they never go missing", async ({
  lab,
  page,
}) => {
  await lab.example("A smooth solution", 16);
  await lab.openDetails();
  const error = lab.number("Error of the gradient");
  const atRest = await error.innerText();
  await grab(lab, 0.5, 0.5);
  await step(lab, 0.525, 0.5, 70);
  await expect(error).not.toHaveText(atRest);
  const first = await error.innerText();

  await step(lab, 0.51, 0.5, 70);
  await solves(page).toEqual([true, false]);
  await page.clock.runFor(80);
  await expect(error).toHaveText(first);

  await step(lab, 0.5, 0.5, 70);
  await expect(error).toHaveText(atRest);
  await solves(page).toEqual([true, false, true]);
});

test("the marks follow a dragged vertex between two readings of the mesh's quality", async ({
  lab,
  page,
}) => {
  await lab.example("Diagonal grid", 4);
  await page.keyboard.press("f");
  await lab.click(0.625, 0.625);
  const rings = lab.picture("u").locator(".odd-vertices");
  await grab(lab, 0.75, 0.75);
  for (const x of [0.8, 0.85]) {
    await step(lab, x, 0.75, 70);
    const [from, to] = [await lab.at(0.5, 0.5), await lab.at(x, 0.75)];
    const { x: left, width } = (await rings.boundingBox())!;
    expect(Math.abs(left + width / 2 - (from.x + to.x) / 2)).toBeLessThan(1);
  }
});
