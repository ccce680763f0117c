import { violations } from "./accessibility";
import {
  caption,
  DIAMOND,
  FIGURE_1_LEFT,
  FIGURE_1_RIGHT,
  field,
  keys,
  pick,
  tally,
  touch,
  vertexNear,
} from "./editor";
import { expect, test } from "./lab";

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a finger builds the right mesh of Figure 1", async ({ lab, page }) => {
    await lab.choose("More", "New empty canvas");
    for (const [x, y] of DIAMOND) await touch(page, [await lab.at(x + 0.04, y - 0.03)]);
    await page.getByRole("button", { name: "Cut", exact: true }).tap();
    for (const side of [-1, 1]) {
      await touch(page, [await lab.at(side, 0)], [await lab.at(side / 2, 0)], [await lab.at(0, 0.22 * side)]);
    }
    expect(await tally(lab)).toEqual(FIGURE_1_RIGHT);
    expect(await vertexNear(lab, 0, 0.2)).toEqual([0, 0.2]);
  });

  test("the picture holds still under a drag, whatever the verdict and the controls do", async ({
    lab,
    page,
  }) => {
    await lab.choose("Show", "Poisson solution");
    await pick(lab, "Move");
    await expect(lab.verdict).toContainText("Singular");
    const before = await lab.picture("u").boundingBox();
    await lab.hover(0, 0);
    await page.mouse.down();
    await lab.hover(0.4, 0.2);
    await page.keyboard.press("3");
    await lab.settled();
    await expect(lab.verdict).not.toContainText("Singular");
    expect(await lab.picture("u").boundingBox()).toEqual(before);
  });

  test("a second finger turns a drag into a pinch and leaves the mesh alone", async ({ lab, page }) => {
    await pick(lab, "Move");
    const width = async () => (await lab.at(1, 0)).x - (await lab.at(0, 0)).x;
    const before = await width();
    const [centre, near, left, far] = await Promise.all([0, 0.2, -0.2, -0.6].map((x) => lab.at(x, 0)));
    await touch(page, [centre], [near], [near, left], [near, far]);
    await lab.settled();
    expect((await width()) / before).toBeCloseTo(2, 1);
    await expect(page.getByRole("button", { name: "Undo" })).toBeDisabled();
  });
});

for (const [width, colorScheme] of [
  [1280, "light"],
  [360, "dark"],
] as const) {
  test(`the tools and the file dialogs are accessible at ${width} pixels`, async ({ lab, page }) => {
    await page.setViewportSize({ width, height: 740 });
    await page.emulateMedia({ colorScheme });
    const check = async () => {
      await lab.settled();
      expect(await violations(page)).toEqual([]);
      expect(await page.locator("main").evaluate((main) => main.scrollWidth - main.clientWidth)).toBe(0);
    };
    await pick(lab, "Split");
    await lab.click(0, -0.6);
    for (const name of ["Move", "Brush", "Outline"]) {
      await pick(lab, name);
      await check();
    }
    for (const [x, y] of DIAMOND.slice(0, 4)) await lab.click(x, y);
    await expect(page.getByRole("button", { name: "Cut a hole" })).toBeVisible();
    await check();
    for (const name of [/^Open$/, /^Share/, /Face regular/]) {
      await page.getByRole("button", { name }).click();
      await check();
      await page.keyboard.press("Escape");
    }
    await lab.choose("More", "Help");
    await check();
  });
}

test("a pen drags a vertex", async ({ lab, page }) => {
  await pick(lab, "Move");
  const session = await page.context().newCDPSession(page);
  const steps = [
    ["mousePressed", 0],
    ["mouseMoved", 0.2],
    ["mouseMoved", 0.4],
    ["mouseReleased", 0.4],
  ] as const;
  for (const [type, x] of steps) {
    await session.send("Input.dispatchMouseEvent", {
      type,
      ...(await lab.at(x, x)),
      button: "left",
      clickCount: 1,
      pointerType: "pen",
    });
  }
  expect(await vertexNear(lab, 0.4, 0.4)).toEqual([0.4, 0.4]);
});

test("the keyboard alone builds the left mesh of Figure 1", async ({ lab, page }) => {
  await page.getByRole("button", { name: "More" }).press("Enter");
  await page.getByRole("button", { name: "New empty canvas" }).press("Enter");
  await lab.settled();
  await page.keyboard.press("t");
  await page.keyboard.press("Enter");

  const walk = async (x: number, y: number) => {
    for (;;) {
      const at = (await caption(lab).innerText()).replaceAll("−", "-").slice(1, -1).split(",").map(Number);
      if (at[0] === x && at[1] === y) return page.keyboard.press("Enter");
      await page.keyboard.press(
        at[0] < x ? "ArrowRight" : at[0] > x ? "ArrowLeft" : at[1] < y ? "ArrowUp" : "ArrowDown",
      );
    }
  };
  for (const [x, y] of DIAMOND) await walk(x, y);
  // The cursor is still on (−1, 0).
  await keys(page, "c", "Enter", "ArrowRight", "Enter");
  expect(await tally(lab)).toEqual(FIGURE_1_LEFT);
});

test("N reaches cells, edges and vertices for every tool", async ({ lab, page }) => {
  await keys(page, "s", "n", "Enter");
  expect((await tally(lab))[0]).toBe(7);
  await keys(page, "d", "n", "Enter");
  expect((await tally(lab))[0]).toBe(6);
  await keys(page, "Control+z", "Control+z", "b", "n", "Enter", "ArrowDown", "Enter");
  expect((await tally(lab))[0]).toBe(7);
  await keys(page, "Control+z", "f", "n", "Enter");
  await expect(caption(lab)).toContainText("convex");
  await keys(page, "v", "n", "n", "n", "Enter", "ArrowUp", "ArrowUp", "Enter");
  await expect(field(lab, "x")).toHaveValue("0");
  await expect(field(lab, "y")).toHaveValue(/^0\.[24]$/);
  await keys(page, "Control+z", "?");
  await expect(page.getByRole("dialog")).toContainText("Next vertex, edge, cell or side");
  await expect(lab.verdict).toContainText("2.49");
  await page.getByLabel("Shortcuts of a single key").uncheck();
  await keys(page, "Escape", "s");
  await expect(page.getByRole("button", { name: "Split" })).toHaveAttribute("aria-pressed", "false");
});
