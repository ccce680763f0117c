// What is prefetched or reused in a drag looks and reads the same as what is computed afresh.
import type { Page } from "@playwright/test";
import { pick } from "./editor";
import { expect, type Lab, test } from "./lab";
import { reload } from "./scenes";

declare global {
  interface Window {
    /** What the page has asked of its workers and of WebGL. */
    work: string[];
  }
}

test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    window.work = [];
    window.Worker = class extends Worker {
      override postMessage(message: { name?: string }) {
        window.work.push(message.name ?? "start");
        super.postMessage(message);
      }
    };
    const { prototype } = WebGL2RenderingContext;
    prototype.clear = new Proxy(Reflect.get(prototype, "clear"), {
      apply: (clear, self, args): unknown => (window.work.push("draw"), Reflect.apply(clear, self, args)),
    });
  }),
);

const workSinceLastAsked = (page: Page) => page.evaluate(() => window.work.splice(0));

const seen = async (lab: Lab) => [
  await lab.verdict.innerText(),
  await lab.image("u"),
  await lab.image("gradient"),
];

for (const example of ["The counterexample", "L-shape", "Cube with a refined corner"]) {
  test(`${example}: an idle page flips the lifting with no work, to what a fresh page shows`, async ({
    lab,
    page,
  }) => {
    await lab.example(example);
    await lab.prefetched();
    await workSinceLastAsked(page);
    await page.keyboard.press("l");
    await lab.settled();
    const costly = /^(inspectScene|sceneStability|paint|solidLayer|draw)$/;
    expect((await workSinceLastAsked(page)).filter((name) => costly.test(name))).toEqual([]);
    const flipped = await seen(lab);
    await reload(lab);
    expect(await seen(lab)).toEqual(flipped);
  });
}

test("nothing that was prefetched outlives a change of the scene", async ({ lab, page }) => {
  await lab.example("L-shape");
  await lab.openDetails();
  await lab.lift("k");
  await lab.prefetched();
  await page.getByLabel("Source f").fill("x");
  await lab.lift("k+1");
  const numbers = () => page.locator(".details table").allInnerTexts();
  const afterEdit = await numbers();
  await reload(lab);
  await lab.openDetails();
  expect(await numbers()).toEqual(afterEdit);
});

test("a drag on a fine mesh paints a small patch, and ends on the pictures and numbers of a fresh page", async ({
  lab,
  page,
}) => {
  await lab.example("A smooth solution", 32);
  await pick(lab, "Move");
  await lab.hover(0.25, 0.75);
  await page.keyboard.down("Alt");
  await lab.settled();
  await page.mouse.down();
  // With the long timers stopped, a slow machine neither takes the drag for paused nor its results for late.
  const restoreTimers = await page.evaluateHandle(() => {
    const original = setTimeout;
    const short = (run: () => void, delay = 0) => (delay < 100 ? original(run, delay) : 0);
    Object.assign(window, { setTimeout: short });
    return () => void Object.assign(window, { setTimeout: original });
  });
  await lab.hover(0.26, 0.76);
  const patch = lab.picture("gradient").locator(".patch");
  await expect(patch).toBeVisible();
  const [moved, { x, y, width, height }] = [
    await lab.at(0.26, 0.76, "gradient"),
    (await patch.boundingBox())!,
  ];
  expect(x < moved.x && moved.x < x + width && y < moved.y && moved.y < y + height).toBe(true);
  expect(width).toBeLessThan(300);
  await restoreTimers.evaluate((restore) => restore());
  await page.mouse.up();
  await page.keyboard.up("Alt");
  await lab.settled();
  await expect(patch).toBeHidden();
  const dragged = await seen(lab);
  await lab.openDetails();
  const error = await lab.number("Error in L2").innerText();
  await reload(lab);
  expect(await seen(lab)).toEqual(dragged);
  await lab.openDetails();
  await expect(lab.number("Error in L2")).toHaveText(error);
});

for (const renderer of ["SwiftShader", "A graphics card"]) {
  test(`${renderer}: a turn in space ends on the sharp pictures of a fresh page`, async ({ lab, page }) => {
    await page.evaluate((renderer) => {
      const { prototype } = WebGL2RenderingContext;
      const NAME = 0x9246;
      prototype.getParameter = new Proxy(Reflect.get(prototype, "getParameter"), {
        apply: (get, self, args): unknown => (args[0] === NAME ? renderer : Reflect.apply(get, self, args)),
      });
    }, renderer);
    await lab.example("Fichera corner");
    const before = await lab.image("u");
    await lab.canvas("u").hover({ force: true });
    await page.mouse.down();
    await page.mouse.move(300, 300, { steps: 12 });
    await page.mouse.up();
    await lab.settled();
    const turned = await seen(lab);
    expect(turned).not.toContain(before);
    await reload(lab);
    expect(await seen(lab)).toEqual(turned);
  });
}
