// Scales over a field's own range, typed limits, contour lines, and the graph along a line.
import { expect, type Lab, test } from "./lab";
import { drop, fixture, sharedLink } from "./scenes";

const ticks = (lab: Lab, picture = "u") => lab.picture(picture).locator(".ramp > .math");
const graph = (lab: Lab) => lab.page.locator(".line-graph svg[role=img]");
const end = (lab: Lab, name: string) => lab.page.getByLabel(`Coordinates of end ${name}`);
const coordinates = async (lab: Lab, name: string) =>
  (await end(lab, name).inputValue()).split(",").map(Number);
const near = (...numbers: number[]) => numbers.map((number) => expect.closeTo(number, 1));

async function tick(lab: Lab, name: RegExp) {
  await lab.page.getByRole("button", { name: "View", exact: true }).click();
  await lab.page.getByRole("checkbox", { name }).check();
  await lab.page.keyboard.press("Escape");
  await lab.settled();
}

test("a warm plate has its own range, under every lifting and in relief", async ({ lab }) => {
  await drop(lab, "warm-plate.json", fixture("warm-plate.json"));
  const shown = await ticks(lab).allTextContents();
  const [low, , high] = shown.map(Number);
  expect(low).toBeGreaterThan(291);
  expect(high).toBeLessThan(302);
  const [cold, warm] = [await lab.pixel("u", 0.03, 0.9), await lab.pixel("u", 0.6, 0.45)];
  expect(cold[1] - warm[1]).toBeGreaterThan(150);
  await lab.lift("k");
  await expect(ticks(lab)).toHaveText(shown);
  await tick(lab, /Relief/);
  await expect(ticks(lab)).toHaveText(shown);
});

test("typed limits, contours and the line come back with a link", async ({ lab, page }) => {
  await drop(lab, "warm-plate.json", fixture("warm-plate.json"));
  await lab
    .picture("u")
    .getByRole("button", { name: /type the limits/ })
    .click();
  const [from, to] = [0, 1].map((index) => page.getByRole("dialog").getByRole("textbox").nth(index));
  await from.fill("296");
  await to.fill("295");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("must be below");
  await to.fill("297");
  await page.keyboard.press("Enter");
  await expect(ticks(lab)).toHaveText(["296", "296.5", "297"]);
  await lab.settled();
  const plain = await lab.image("u");
  await tick(lab, /Contour lines/);
  expect(await lab.image("u")).not.toBe(plain);
  await tick(lab, /along a line/);
  await lab.drag([0.1, 0.8], [0.9, 0.3]);
  const [image, summary] = [await lab.image("u"), await graph(lab).getAttribute("aria-label")];

  const link = await sharedLink(lab);
  await page.goto("about:blank");
  await page.goto(link);
  await expect(graph(lab)).toHaveAttribute("aria-label", summary!);
  await lab.settled();
  await expect(lab.picture("u")).toContainText("typed limits");
  expect(await lab.image("u")).toBe(image);
  expect(await coordinates(lab, "B")).toEqual(near(0.9, 0.3));
});

test("the line is drawn, dragged, moved by keys and typed, and its graph has the paper's jumps", async ({
  lab,
  page,
}) => {
  await tick(lab, /along a line/);
  await lab.drag([-0.8, -0.5], [0.8, -0.5]);
  expect(await coordinates(lab, "A")).toEqual(near(-0.8, -0.5));
  await lab.drag([0.8, -0.5], [0.5, 0.9]);
  expect([await coordinates(lab, "A"), await coordinates(lab, "B")]).toEqual([
    near(-0.8, -0.5),
    near(0.5, 0.9),
  ]);
  const [before] = await coordinates(lab, "B");
  await lab
    .picture("u")
    .getByRole("button", { name: /^End B/ })
    .press("ArrowRight");
  expect((await coordinates(lab, "B"))[0]).toBeGreaterThan(before);

  const type = async (name: string, text: string) => {
    await end(lab, name).fill(text);
    await end(lab, name).press("Enter");
  };
  await type("A", "-1, 0.25");
  await type("B", "1 0.25");
  // On the diagonals the traces are ±(2/3 − |x|).
  await expect(graph(lab)).toHaveAccessibleName(/over 3 cells, with 2 jumps of up to 0\.833/);
  await type("A", "3, 0.25");
  await expect(page.locator(".line-graph")).toContainText("misses the mesh");
  await type("A", "1, 0.25");
  await expect(page.locator(".line-graph")).toContainText("two different ends");
});

test("the graph of a solution has the exact one beside it, on tetrahedra too", async ({ lab, page }) => {
  const mesh = {
    vertices: [
      [0, 0, 0],
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ],
    cells: [[0, 1, 2, 3]],
  };
  const problem = { exact: "x^2 + y", f: "auto", g: "auto" };
  const view = { line: { from: [0, 0.25, 0.25], to: [1, 0.25, 0.25] } };
  await drop(lab, "corner.json", JSON.stringify({ mesh, degree: 2, problem, view }));
  await expect(page.locator(".line-key.exact")).toBeVisible();
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "CSV of the graph" }).click();
  const text = Buffer.concat(await (await (await download).createReadStream()).toArray()).toString();
  const [head, ...rows] = text
    .trim()
    .split("\n")
    .map((row) => row.split(","));
  expect(head).toEqual(["distance", "x", "y", "z", "cell", "u_h", "exact"]);
  expect(rows.at(-1)!.map(Number)).toEqual(
    [0.5, 0.5, 0.25, 0.25, 0, 0.5, 0.5].map((value) => expect.closeTo(value, 8)),
  );
});

test("round-off is not painted as a field", async ({ lab }) => {
  await drop(lab, "round-off-in-colour.json", fixture("round-off-in-colour.json"));
  for (const name of ["operator", "source"]) await expect(lab.picture(name)).toContainText("0 everywhere");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true });

  test("a finger draws the line", async ({ lab, page }) => {
    await tick(lab, /along a line/);
    const device = await page.context().newCDPSession(page);
    const [from, to] = [await lab.at(-0.4, -0.8), await lab.at(0.3, 0.9)];
    await device.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [from] });
    await device.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [to] });
    await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await lab.settled();
    expect(await coordinates(lab, "B")).toEqual(near(0.3, 0.9));
    await expect(graph(lab)).toBeInViewport({ ratio: 1 });
  });
});
