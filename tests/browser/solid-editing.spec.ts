// Making and changing meshes of tetrahedra.
import { expect, type Lab, test } from "./lab";
import { notices, reload, savedScene } from "./scenes";
import { Space } from "./solid";

const expectCells = (lab: Lab, count: string) =>
  expect(new Space(lab).element()).toHaveAccessibleName(new RegExp(` ${count} tetrahedr`));

test("a click splits a tetrahedron in eight, and its hanging nodes are marked", async ({ lab, page }) => {
  const space = new Space(lab);
  await lab.example("Cube");
  const before = await lab.image("u");
  expect((await space.census()).violet).toBe(0);
  await space.tool("Split");
  await space.click([1, 0.7, 0.3]);
  await expectCells(lab, "13");
  await expect(page.locator(".quality")).toContainText("5 hanging nodes");
  expect((await space.census()).violet).toBeGreaterThan(30);
  expect((await savedScene(lab)).mesh.vertices).toContainEqual([1, 0.5, 0]);

  await page.keyboard.press("Control+z");
  await lab.settled();
  expect(await lab.image("u")).toBe(before);
  await space.tool("Redo");
  await lab.lift("k+1");
  await reload(lab);
  await expectCells(lab, "13");
  await expect(lab.verdict).toHaveText(/^Stable/);
});

test("a click deletes the tetrahedron under the cut, and the last one stays", async ({ lab }) => {
  const space = new Space(lab);
  await lab.example("Cube");
  await space.cut("z", 0.2);
  await space.tool("Delete");
  expect((await space.pixel([0.97, 0.3, 0.03]))[3]).toBe(255);
  await space.click([0.8, 0.5, 0.2]);
  const { vertices, cells } = (await savedScene(lab)).mesh;
  const centres = cells.map((cell) =>
    [0, 1, 2].map((axis) => cell.reduce((sum, at) => sum + vertices[at][axis] / 4, 0)),
  );
  expect(centres).toHaveLength(5);
  expect(centres).not.toContainEqual([0.75, 0.5, 0.25]);
  expect((await space.pixel([0.97, 0.6, 0.01]))[3]).toBe(0);

  await space.cut("Off");
  for (const left of ["4", "3", "2", "1", "1"]) {
    await space.element().press("n");
    await space.element().press("Enter");
    await lab.settled();
    await expectCells(lab, left);
  }
  await expect(notices(lab)).toContainText("the last tetrahedron");
});

test("the keyboard alone turns, probes and splits", async ({ lab, page }) => {
  const space = new Space(lab);
  await lab.example("Cube");
  await page.keyboard.press("i");
  await expect(space.element()).toBeFocused();
  for (const key of ["ArrowRight", "ArrowDown", "+", "Shift+ArrowLeft"]) await page.keyboard.press(key);
  await lab.settled();
  expect(await space.view()).toMatchObject({ azimuth: 12, elevation: 34, zoom: 1.4 });
  await expect(lab.picture("u").locator(".probe")).toContainText("Boundary at (1, ");
  expect(await space.readings("gradient")).toEqual([0, 0, 0]);
  for (const key of ["s", "Enter"]) await page.keyboard.press(key);
  await expectCells(lab, "13");
});

test.describe("by touch", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test("one finger turns, two zoom, and a tap splits", async ({ lab, page }) => {
    const space = new Space(lab);
    await lab.example("Cube");
    await space.tool("Split");
    const [x, y] = await space.at([0.5, 0.5, 0.5]);
    const device = await page.context().newCDPSession(page);
    const swipe = async (...steps: number[][]) => {
      for (const [step, fingers] of [...steps, []].entries()) {
        const type = step === 0 ? "touchStart" : fingers.length > 0 ? "touchMove" : "touchEnd";
        await device.send("Input.dispatchTouchEvent", {
          type,
          touchPoints: fingers.map((dx, id) => ({ x: x + dx, y, id })),
        });
      }
      await lab.settled();
    };
    await swipe([0], [20], [30]);
    // The cube starts at 22°, and a swipe across the picture turns it by 220°.
    const { width } = (await space.element().boundingBox())!;
    expect((await space.view()).azimuth).toBeCloseTo(22 - (220 * 30) / width, 0);
    await swipe([-40, 40], [-50, 50], [-60, 60]);
    expect((await space.view()).zoom).toBeCloseTo(1.5, 1);
    await expectCells(lab, "6");
    await page.touchscreen.tap(...(await space.at([1, 0.7, 0.4])));
    await expectCells(lab, "13");
  });
});

test("a drawn mesh is extruded into layers and solved", async ({ lab, page }) => {
  await lab.example("Figure 1, left");
  await lab.choose("More", "Extrude");
  await page.getByLabel("Layers").fill("3");
  await page.getByLabel("Height").fill("1");
  await page.getByRole("button", { name: "Extrude", exact: true }).click();
  // Closing the hanging node makes four triangles.
  await expectCells(lab, "36");
  await lab.settled();
  await expect(lab.verdict).toHaveText(/^Stable/);
  const space = new Space(lab);
  await expect(space.element()).toHaveAccessibleName(/cut at z = 0\.6/);
  expect((await space.census()).drawn).toBeGreaterThan(10_000);
  await space.tool("Undo");
  await expect(lab.picture("u").locator(".flat")).toHaveAccessibleName(/3 triangles/);
});
