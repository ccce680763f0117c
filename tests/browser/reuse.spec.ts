// What is worked out ahead or reused in a drag looks and reads the same as what is computed afresh.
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

async function rested(page: Page) {
  await expect.poll(() => workSinceLastAsked(page), { intervals: [1000] }).toEqual([]);
}

const seen = async (lab: Lab) => [
  await lab.verdict.innerText(),
  await lab.image("u"),
  await lab.image("gradient"),
];

for (const example of ["The counterexample", "L-shape", "Cube with a refined corner"]) {
  test(`${example}: a rested page flips the lifting with no work, to what a fresh page shows`, async ({
    lab,
    page,
  }) => {
    // The work ahead is not announced, so a slow machine may need a second try.
    await expect(async () => {
      await lab.example(example);
      await rested(page);
      await page.keyboard.press("l");
      await lab.settled();
      const costly = /^(inspectScene|sceneStability|paint|solidLayer|draw)$/;
      expect((await workSinceLastAsked(page)).filter((name) => costly.test(name))).toEqual([]);
    }).toPass();
    const flipped = await seen(lab);
    await reload(lab);
    expect(await seen(lab)).toEqual(flipped);
  });
}

test("nothing that was worked out ahead outlives a change of the scene", async ({ lab, page }) => {
  await lab.example("L-shape");
  await lab.openDetails();
  await lab.lift("k");
  await rested(page);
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
  await page.mouse.down();
  const patch = lab.picture("gradient").locator(".patch");
  const moved = await lab.at(0.26, 0.76, "gradient");
  let steps = 0;
  // The patch is gone again once the drag rests.
  const measure = async () => {
    await lab.hover(0.26, 0.755 + 0.005 * (steps++ % 2));
    return patch.evaluate((canvas) => canvas.getBoundingClientRect().toJSON() as DOMRect);
  };
  await expect(async () => {
    const { left, right, top, bottom, width } = await measure();
    expect(left < moved.x && moved.x < right && top < moved.y && moved.y < bottom).toBe(true);
    expect(width).toBeLessThan(300);
  }).toPass({ intervals: [20] });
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
