import {
  caption,
  DIAMOND,
  FIGURE_1_LEFT,
  FIGURE_1_RIGHT,
  pick,
  type Planar,
  tally,
  type,
  vertexNear,
} from "./editor";
import { expect, type Lab, test } from "./lab";
import { area, drop, savedScene } from "./scenes";

/** Clicks that miss by a few pixels, as a hand does. */
async function clickRoughly(lab: Lab, points: Planar[]) {
  for (const [index, [x, y]] of points.entries())
    await lab.click(x + 0.02 * Math.cos(index), y + 0.02 * Math.sin(index));
}

test("both meshes of Figure 1 take a handful of rough clicks from an empty canvas", async ({ lab, page }) => {
  await lab.choose("More", "New empty canvas");
  await clickRoughly(lab, DIAMOND);
  await pick(lab, "Cut");
  await lab.drag([-1, 0], [-0.02, 0.02]);
  expect(await tally(lab)).toEqual(FIGURE_1_LEFT);
  await expect(page.locator(".quality")).toContainText("Face regular");
  expect((await lab.pixel("u", 0.3, 0))[3]).toBe(255);

  await pick(lab, "Undo");
  await clickRoughly(lab, [
    [-1, 0],
    [0, -0.2],
    [1, 0],
    [0, 0.2],
  ]);
  expect(await tally(lab)).toEqual(FIGURE_1_RIGHT);
  await expect(page.locator(".quality")).toContainText("Outside the theorem");
  expect(await vertexNear(lab, 0, 0.2)).toEqual([0, 0.2]);
  expect(await vertexNear(lab, 0, -0.2)).toEqual([0, -0.2]);

  await lab.lift("k");
  await lab.openDetails();
  await expect(lab.number("Least")).toHaveText("0.0882");
});

test("a triangle is previewed, and refused where it would overlap", async ({ lab, page }) => {
  await pick(lab, "Triangle");
  await lab.hover(0.01, -0.98);
  await expect(caption(lab)).toHaveText("(0, −1)");
  await clickRoughly(lab, [
    [0, -1],
    [1, -1],
  ]);
  await lab.hover(0.4, 0);
  await expect(lab.picture("u").locator(".refused .added")).toBeVisible();
  await lab.click(0.4, 0);
  await expect(caption(lab)).toContainText("would overlap");
  await page.keyboard.press("Backspace");
  await expect(page.locator(".editor-status .hint")).toContainText("second corner");
  await type(lab, "1", "-1");
  await type(lab, "1/2", "-1-sqrt(3)/2");
  expect(await tally(lab)).toEqual([5, 9, 1, 1, 1]);
});

test("the verdict follows a drag, which is one step of the history", async ({ lab, page }) => {
  await lab.lift("k+1");
  await pick(lab, "Move");
  const [verdict, image] = [await lab.verdict.innerText(), await lab.image("u")];
  await lab.hover(0, 0);
  await page.mouse.down();
  const seen = new Set([verdict]);
  for (const x of [0.2, 0.4, 0.6]) {
    await lab.hover(x, 0.4);
    await lab.settled();
    seen.add(await lab.verdict.innerText());
  }
  await page.mouse.up();
  expect(seen.size).toBe(4);
  await page.keyboard.press("Control+z");
  await lab.settled();
  expect([await lab.verdict.innerText(), await lab.image("u")]).toEqual([verdict, image]);
  await page.keyboard.press("Control+Shift+z");
  expect(await vertexNear(lab, 0.6, 0.4)).toEqual([0.6, 0.4]);
});

test("a drag stops before it flattens a cell, and Esc puts the vertex back", async ({ lab, page }) => {
  await pick(lab, "Move");
  await lab.hover(0, 0);
  await page.mouse.down();
  await lab.hover(1.08, 0);
  await expect(caption(lab)).toContainText("would flatten");
  await expect(caption(lab)).toBeInViewport({ ratio: 0.9 });
  await expect(lab.picture("u").locator(".obstacle")).toBeVisible();
  await page.keyboard.press("Escape");
  await page.mouse.up();
  expect(await vertexNear(lab, 0, 0)).toEqual([0, 0]);
  await expect(page.getByRole("button", { name: "Undo" })).toBeDisabled();
});

test("hanging nodes slide, follow, and close", async ({ lab }) => {
  await pick(lab, "Split");
  await lab.click(0, -0.8);
  await lab.click(0, -0.2);
  const split = await tally(lab);
  expect([split[0], split[4]]).toEqual([10, 5]);
  await pick(lab, "Move");
  await lab.drag([0.5, -0.5], [0.7, -0.5]);
  expect(await vertexNear(lab, 0.6, -0.6)).toEqual([0.6, -0.6]);
  await lab.click(0, 0);
  await type(lab, "0", "1/2");
  expect(await tally(lab)).toEqual(split);
  const [x, y] = await vertexNear(lab, 0.6, -0.4);
  expect(Math.hypot(x - 0.6, y + 0.4)).toBeLessThan(1e-14);
  await lab.choose("More", "Close all hanging nodes");
  expect((await tally(lab)).slice(2)).toEqual([0, 0, 0]);
});

test("one flip removes the diagonal grid's kernel", async ({ lab }) => {
  await lab.example("Diagonal grid", 4);
  await lab.lift("k");
  await expect(lab.verdict).toContainText("dimension 2");
  await pick(lab, "Flip");
  await lab.click(0.375, 0.375);
  await expect(lab.verdict).toContainText("0.105");
  await lab.click(0.125, 0.005);
  await expect(caption(lab)).toContainText("boundary");
});

test("an outline with a hole is filled at the chosen size", async ({ lab, page }) => {
  await lab.choose("More", "New empty canvas");
  await pick(lab, "Outline");
  await clickRoughly(lab, [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
    [-1, -1],
  ]);
  await clickRoughly(lab, [
    [-0.4, -0.4],
    [0.4, -0.4],
    [0, 0.4],
    [0, 0.4],
  ]);
  const fill = page.getByRole("button", { name: /^Fill/ });
  const promised = async () => Number(/\d+/.exec(await fill.innerText()));
  const coarse = await promised();
  await page.getByRole("slider", { name: "Size" }).press("ArrowLeft");
  const fine = await promised();
  expect(fine).toBeGreaterThan(1.3 * coarse);
  await fill.click();
  expect((await tally(lab))[0]).toBe(fine);
  expect(area(await savedScene(lab))).toBeCloseTo(3.68, 12);
});

test("a stroke of the brush or the eraser is one step, and so is refining all", async ({ lab }) => {
  await pick(lab, "Brush");
  await lab.drag([0, -0.7], [0.7, 0]);
  expect((await tally(lab))[0]).toBe(10);
  await pick(lab, "Delete");
  await lab.drag([0, 0.7], [-0.7, 0]);
  expect((await tally(lab))[0]).toBe(8);
  await lab.choose("More", "Refine all");
  for (const cells of [32, 8, 10]) {
    expect((await tally(lab))[0]).toBe(cells);
    await pick(lab, "Undo");
  }
  await expect(lab.verdict).toContainText("2.49");
});

test("quick clicks on a large mesh all count, though a worker makes the edits", async ({ lab, page }) => {
  await lab.example("A smooth solution", 52);
  const places = await Promise.all([0.2, 0.5, 0.8].map((x) => lab.at(x + 0.005, 0.3)));
  await page.keyboard.press("s");
  for (const { x, y } of places) await page.mouse.click(x, y);
  const split = await tally(lab);
  expect([split[0], split[4]]).toEqual([2 * 52 ** 2 + 9, 9]);
  await pick(lab, "Move");
  await lab.drag([1, 1], [1.03, 1.03]);
  expect(await tally(lab)).toEqual(split);
  expect(area(await savedScene(lab))).toBeGreaterThan(1.0003);
});

test("deep hanging nodes follow a drag at map coordinates", async ({ lab }) => {
  const [x, y] = [512345.5, 5412345.25];
  const corners = [
    [0, 0],
    [30, 1],
    [31, 27],
    [-2, 30],
  ].map(([dx, dy]) => `v ${x + dx} ${y + dy}\n`);
  await drop(lab, "field.obj", `${corners.join("")}f 1 2 3 4`);
  await pick(lab, "Split");
  for (let depth = 0; depth < 7; depth++) await lab.click(x + 14.9, y + 15.3);
  const [split, before] = [await tally(lab), area(await savedScene(lab))];
  expect([split[0], split[3]]).toEqual([23, 0]);
  await pick(lab, "Move");
  await lab.drag([x + 31, y + 27], [x + 27, y + 24]);
  expect(await tally(lab)).toEqual(split);
  expect(area(await savedScene(lab))).toBeLessThan(before - 20);
});

test("a mesh extrudes into tetrahedra, and undo brings it back", async ({ lab, page }) => {
  await lab.choose("More", "Extrude");
  await page.getByLabel("Layers").fill("3");
  await page.getByRole("button", { name: "Extrude", exact: true }).click();
  await expect(page.getByRole("dialog")).toBeHidden();
  await lab.openDetails();
  await expect(page.locator(".details")).toContainText("36");
  await page.keyboard.press("Control+z");
  expect((await tally(lab))[0]).toBe(4);
});
