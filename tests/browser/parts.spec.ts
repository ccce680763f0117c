// Posing a problem by pointing: boundaries, regions and holes, by mouse, finger and keyboard.
import { violations } from "./accessibility";
import { keys, pick, type Planar, touch } from "./editor";
import { expect, Lab, test } from "./lab";
import { area, drop, notices, reload, savedScene, sharedLink } from "./scenes";
import { Space } from "./solid";

const labels = (lab: Lab, picture = "u") => lab.picture(picture).locator(".part-label, .cell-number");

async function check(lab: Lab, name: string) {
  await lab.page.getByRole("radio", { name, exact: true }).check();
  await lab.settled();
}

async function press(lab: Lab, name: string | RegExp) {
  await lab.page.getByRole("button", { name, exact: true }).click();
  await lab.settled();
}

/** Types over the formula that has the focus. */
async function enter(lab: Lab, formula: string, label: string) {
  await lab.page.keyboard.type(formula);
  await expect(labels(lab).filter({ hasText: label })).not.toHaveCount(0);
  await lab.page.keyboard.press("Enter");
  await lab.settled();
}

/** The unit square in n × n squares, with no source. */
async function openSquare(lab: Lab, n: number) {
  const vertices = Array.from({ length: (n + 1) ** 2 }, (_, at) => [
    (at % (n + 1)) / n,
    Math.floor(at / (n + 1)) / n,
  ]);
  const cells = Array.from({ length: n * n }, (_, square) => square + Math.floor(square / n)).flatMap(
    (at) => [
      [at, at + 1, at + n + 2],
      [at, at + n + 2, at + n + 1],
    ],
  );
  await drop(lab, "square.json", JSON.stringify({ mesh: { vertices, cells }, problem: { f: "0" } }));
  await press(lab, "Dismiss");
}

async function lengthOf(lab: Lab, name: string): Promise<number> {
  const { vertices, boundaries } = (await savedScene(lab)).mesh;
  const lengths = boundaries![name].map(([a, b]) =>
    Math.hypot(...vertices[a].map((x, axis) => x - vertices[b][axis])),
  );
  return lengths.reduce((sum, length) => sum + length, 0);
}

async function dragShape(lab: Lab, shape: string, from: Planar, to: Planar) {
  await check(lab, shape);
  await lab.drag(from, to);
}

test("a plate with a hot hole, an insulated side and a second material needs no formula for a place", async ({
  lab,
  page,
  browser,
}) => {
  await lab.choose("More", "New empty canvas");
  await pick(lab, "Outline");
  await dragShape(lab, "Rectangle", [-1, -0.6], [1, 0.6]);
  await dragShape(lab, "Circle", [-0.4, 0], [-0.2, 0]);
  await press(lab, /^Fill/);
  await pick(lab, "Boundary");
  await lab.click(-0.4, 0);
  await enter(lab, "100", "u = 100");
  await lab.click(0.1, 0.6);
  await check(lab, "Insulated");
  await pick(lab, "Region");
  await lab.drag([0.5, -0.4], [0.5, 0.4]);
  await enter(lab, "10", "κ = 10");

  const flow = labels(lab, "gradient");
  await expect(flow).toHaveText(/^flux in \d+$/);
  const [scene, heat] = [await savedScene(lab), await flow.innerText()];
  expect(scene).toMatchObject({
    version: 2,
    problem: {
      boundaries: { hole: { g: "100" }, top: { flux: "0" } },
      regions: { region: { diffusion: "10" } },
    },
  });
  expect(await lengthOf(lab, "top")).toBeCloseTo(2, 12);
  expect(await lengthOf(lab, "hole")).toBeCloseTo(64 * 0.2 * Math.sin(Math.PI / 32), 12);
  expect.soft(await violations(page)).toEqual([]);

  await press(lab, "Undo");
  await expect(flow).not.toHaveText(heat);
  await press(lab, "Undo");
  expect((await savedScene(lab)).problem).not.toHaveProperty("regions");
  await press(lab, "Redo");
  await press(lab, "Redo");

  const other = new Lab(await browser.newPage());
  await other.open(new URL(await sharedLink(lab)).hash);
  await reload(lab);
  for (const each of [other, lab]) {
    await expect(labels(each, "gradient")).toHaveText(heat);
    expect(await savedScene(each)).toEqual(scene);
  }
  await other.page.close();
});

test("by keyboard, two slabs in series pass the heat of the closed form", async ({ lab, page }) => {
  await openSquare(lab, 3);
  await keys(page, "w");
  for (let side = 0; side < 4; side++) {
    await keys(page, "n", "Enter");
    await expect(page.getByLabel("Value of u")).toBeFocused();
    const name = await page.locator(".part-menu > button").innerText();
    await enter(lab, name === "left" ? "100" : "0", name);
    if (name === "left" || name === "right") continue;
    await page.getByRole("radio", { name: "Insulated" }).press("Space");
    await lab.picture("u").locator(".flat").focus();
  }
  await expect(labels(lab, "gradient")).toHaveText(["flux in 100", "flux out 100"]);

  await keys(page, "o");
  await page.getByRole("radio", { name: "Rectangle" }).press("Space");
  for (const corner of [
    ["0.5", "-1"],
    ["2", "2"],
  ]) {
    await page.getByRole("textbox", { name: "x", exact: true }).fill(corner[0]);
    await page.getByRole("textbox", { name: "y", exact: true }).fill(corner[1]);
    await keys(page, "Enter");
  }
  await page.getByRole("button", { name: "Make a region" }).press("Enter");
  await enter(lab, "3", "κ = 3");
  // 100 / (0.5 / 1 + 0.5 / 3)
  await expect(labels(lab, "gradient")).toHaveText(["flux in 150", "flux out 150"]);
});

test("a drag and Shift adjust a boundary, and its condition goes with its last side", async ({
  lab,
  page,
}) => {
  await openSquare(lab, 4);
  await pick(lab, "Boundary");
  await lab.click(0.4, 0);
  await check(lab, "Flux");
  await page.getByLabel("Flux into the mesh").selectText();
  await enter(lab, "0.5", "= 0.5");
  await lab.drag([0.1, 0], [0.4, 0]);
  await expect(labels(lab, "gradient")).toHaveText("flux in 0.250");
  await page.keyboard.down("Shift");
  await lab.click(1, 0.4);
  await expect(labels(lab, "gradient")).toHaveText("flux in 0.750");
  await lab.click(1, 0.6);
  await page.keyboard.up("Shift");
  expect(await lengthOf(lab, "bottom")).toBe(0.5);

  await pick(lab, "Delete");
  await lab.drag([0.7, 0.03], [0.97, 0.03]);
  await expect(notices(lab)).toContainText('"bottom" has no sides left');
  expect(await savedScene(lab)).toMatchObject({ version: 1 });
  await expect(lab.verdict).toHaveText(/^Stable/);
  await press(lab, "Undo");
  await expect(labels(lab, "gradient")).toHaveText("flux in 0.250");
});

test("an inner line becomes a slit, which can be renamed and deleted", async ({ lab, page }) => {
  await openSquare(lab, 4);
  await pick(lab, "Boundary");
  await lab.drag([0.35, 0.5], [0.65, 0.5]);
  await expect(labels(lab)).toHaveText("slit: insulated");
  await check(lab, "Flux");
  // A unit flux enters through both sides of a line of length 0.5.
  await expect(labels(lab, "gradient")).toHaveText("flux in 1.00");
  await press(lab, "slit");
  await page.getByLabel("Name", { exact: true }).fill("<b>$wire_1");
  await keys(page, "Enter");
  await expect(labels(lab)).toContainText("<b>$wire_1: ");
  await press(lab, /^Delete this boundary/);
  await expect(labels(lab)).toHaveCount(0);
});

test("an outline outlasts other tools and Esc, and cuts a hole", async ({ lab, page }) => {
  await openSquare(lab, 4);
  await pick(lab, "Outline");
  await dragShape(lab, "Rectangle", [0.2, 0.2], [0.6, 0.4]);
  const cut = page.getByRole("button", { name: "Cut a hole" });
  await pick(lab, "Split");
  await expect(lab.picture("u").locator(".kept")).toBeAttached();
  await lab.click(0.9, 0.8);
  await press(lab, "Undo");
  await press(lab, "Undo");
  await expect(cut).toBeVisible();
  await pick(lab, "Probe");
  await pick(lab, "Outline");
  await keys(page, "Escape");
  await expect(cut).toBeHidden();
  await press(lab, "Undo");
  await cut.click();
  expect(area(await savedScene(lab))).toBeCloseTo(0.92, 12);
});

test("a patch of tetrahedra takes a condition, and the cells in sight a material", async ({ lab, page }) => {
  const space = new Space(lab);
  await lab.example("Cube");
  await lab.lift("k+1");
  await space.tool("Boundary");
  await space.click([1, 0.7, 0.3]);
  await check(lab, "Flux");
  await expect(labels(lab, "gradient")).toHaveText("flux in 1.00");
  await page.keyboard.down("Shift");
  await space.click([0.7, 0.3, 1]);
  await page.keyboard.up("Shift");
  await expect(labels(lab, "gradient")).toHaveText("flux in 2.00");

  await space.tool("Region");
  await space.cut("z", 0.4);
  await lab.choose("Regions", "Paint the cells in sight");
  await enter(lab, "5", "κ = 5");
  expect((await savedScene(lab)).mesh.regions!.region).toHaveLength(2);
});

test.describe("on a small phone", () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  test("every tool is named, keeps the mesh still and leaves Undo in sight", async ({ lab, page }) => {
    await pick(lab, "Move");
    const picture = (await lab.picture("u").locator(".flat").boundingBox())!;
    expect(picture.height).toBeGreaterThan(320);
    for (const name of [
      "Triangle",
      "Outline",
      "Split",
      "Cut",
      "Flip",
      "Brush",
      "Delete",
      "Boundary",
      "Region",
    ]) {
      await pick(lab, name);
      expect(await lab.picture("u").locator(".flat").boundingBox(), name).toEqual(picture);
      expect((await page.locator(".toolbar").getByText(name).boundingBox())!.width).toBeGreaterThan(10);
      await expect(page.getByRole("button", { name: "Undo" })).toBeInViewport({ ratio: 1 });
    }
  });

  test("a finger sets a Robin side and paints a region", async ({ lab, page }) => {
    await openSquare(lab, 4);
    await pick(lab, "Boundary");
    await touch(page, [await lab.at(0.01, 0.4)]);
    await check(lab, "Robin");
    await page.getByLabel("Robin right-hand side").fill("7");
    await expect(labels(lab)).toContainText("u = 7");
    expect.soft(await violations(page)).toEqual([]);
    await pick(lab, "Region");
    await touch(page, [await lab.at(0.7, 0.4)], [await lab.at(0.7, 0.5)], [await lab.at(0.7, 0.6)]);
    await page.getByLabel("Source f in the region").fill("2");
    await expect(labels(lab).filter({ hasText: "f = 2" })).toBeVisible();
  });
});

test("the labels of the flow look the same once the Problem panel has been open", async ({ lab, page }) => {
  await lab.example("Cooled plate");
  const looks = () =>
    labels(lab, "gradient")
      .locator(".math")
      .evaluateAll((numbers) =>
        numbers.map((number) => [number.getBoundingClientRect().height, getComputedStyle(number).background]),
      );
  const before = await looks();
  expect(before).toHaveLength(2);
  await lab.openDetails();
  await page.getByRole("button", { name: "Close the problem panel" }).click();
  await lab.settled();
  expect(await looks()).toEqual(before);
});
