// Tetrahedra on the page: the camera, the cut, the exploded view and the lifting.
import { readFileSync } from "node:fs";
import { violations } from "./accessibility";
import { expect, test } from "./lab";
import { drop, reload, sharedLink } from "./scenes";
import { boxOf, Space, typedCube } from "./solid";

test("one degree more brings the gradient of the cube's kernel mode alive", async ({ lab }) => {
  const space = new Space(lab);
  await lab.example("Cube");
  await expect(lab.verdict).toHaveText(/^Unstable.*= 0, .*dimension 3/);
  await expect(lab.picture("gradient")).toContainText("0 everywhere");
  await space.cut("z");
  const onCut = [0.8, 0.3, 0.6] as const;
  expect(await space.onScale(onCut, "gradient")).toBe(0);
  const [u, scale] = [await lab.image("u"), await lab.picture("gradient").locator(".ramp").textContent()];

  await lab.lift("k+1");
  await expect(lab.verdict).toHaveText(/^Stable/);
  await expect(lab.picture("gradient").locator(".ramp")).toHaveText(scale!);
  expect(await lab.image("u")).toBe(u);
  const { ink } = await space.census("gradient");
  await space.draw("Arrows", false);
  expect((await space.census("gradient")).ink).toBeLessThan(ink - 200);
  await space.hover(onCut, "gradient");
  const limit = Number(await lab.picture("gradient").locator(".ramp > .math").last().textContent());
  const magnitude = Math.hypot(...(await space.readings("gradient"))) / limit;
  expect(magnitude).toBeGreaterThan(0.03);
  expect(Math.abs((await space.onScale(onCut, "gradient")) - magnitude)).toBeLessThan(0.02);
});

test("a drag turns both pictures, and the wheel zooms about the pointer", async ({ lab, page }) => {
  const space = new Space(lab);
  await drop(lab, "cube.json", typedCube(1, ["2x - 1"], { azimuth: 20, elevation: 20 }));
  const [x, y] = await space.at([0.5, 0.5, 0.5]);
  const middle = async () =>
    (await space.pixel([0.5, 0.5, 0.5]))[0] - (await space.pixel([0.5, 0.5, 0.5]))[2];
  expect(await middle()).toBeGreaterThan(50);
  await page.mouse.move(x + 150, y);
  await page.mouse.down();
  await page.mouse.move(x - 150, y + 10, { steps: 5 });
  await page.mouse.up();
  await lab.settled();
  const turned = await space.view();
  expect(turned.azimuth).toBeGreaterThan(130);
  expect(turned.elevation).toBeGreaterThan(20);
  expect(await space.view("gradient")).toEqual(turned);
  // The red side x = 1 has gone round to the back.
  expect(await middle()).toBeLessThan(-50);

  const { drawn } = await space.census();
  const held = await space.at([0, 0.7, 0.3]);
  await page.mouse.move(...held);
  await page.mouse.wheel(0, 347);
  await expect.poll(async () => (await space.view()).zoom).toBeCloseTo(0.5, 2);
  await lab.settled();
  const after = await space.at([0, 0.7, 0.3]);
  expect(Math.hypot(after[0] - held[0], after[1] - held[1])).toBeLessThan(1.5);
  expect((await space.census()).drawn / drawn).toBeCloseTo(0.25, 1);
  await page.keyboard.press("0");
  await lab.settled();
  expect((await space.census()).drawn).toBe(drawn);
});

test("the cut shows a cubic as it is, wherever the plane stands", async ({ lab, page }) => {
  const space = new Space(lab);
  const cubic = (x: number, y: number, z: number) =>
    (2 * x - 1) ** 2 * (2 * y - 1) * 0.5 + 0.5 * (2 * z - 1) ** 3;
  await drop(lab, "cube.json", typedCube(3, ["(2x-1)^2 (2y-1)/2 + (2z-1)^3/2"]));
  await space.cut("z");
  for (const z of [0.15, 0.85]) {
    await space.slide("Place of the cut", z);
    await expect(page.getByRole("slider", { name: "Place of the cut" })).toHaveAttribute(
      "aria-valuetext",
      `z = ${z}`,
    );
    for (const [x, y] of [
      [0.05, 0.92],
      [0.5, 0.7],
      [0.95, 0.05],
      [0.3, 0.4],
    ]) {
      expect(Math.abs(2 * (await space.onScale([x, y, z])) - 1 - cubic(x, y, z))).toBeLessThan(0.03);
    }
    await space.hover([0.3, 0.4, z]);
    expect((await space.readings())[0]).toBeCloseTo(cubic(0.3, 0.4, z), 2);
  }
  await space.slide("Place of the cut", 0.15);
  expect((await space.pixel([0, 0.95, 0.95]))[3]).toBe(0);
  await page.getByRole("button", { name: "Keep the other side" }).click();
  await lab.settled();
  expect((await space.pixel([0, 0.95, 0.95]))[3]).toBe(255);
  await expect(space.element()).toHaveAccessibleName(/6 tetrahedra.*cut at z = 0\.15/);
});

test("the exploded view shows a jump, and only where there is one", async ({ lab }) => {
  const space = new Space(lab);
  const oneRaised = ["1", "0", "0", "0", "0", "0"];
  const seen = { azimuth: 22, elevation: 24 };
  await drop(lab, "smooth.json", typedCube(1, ["x - y"], seen));
  const whole = await space.census();
  await space.slide("Explode", 0.5);
  const apart = await space.census();
  expect(apart.drawn).toBeLessThan(0.7 * whole.drawn);
  expect(apart.gold).toBe(0);

  await drop(lab, "broken.json", typedCube(1, oneRaised, { ...seen, explode: 0.5 }));
  expect((await space.census()).gold).toBeGreaterThan(100);
  // With the cells beyond x = y cut away, the first cell's face in that plane is in sight.
  const cut = { normal: [-1, 1, 0], at: 0.5 };
  await drop(lab, "cut.json", typedCube(1, oneRaised, { azimuth: 135, cut }));
  await space.hover([0.7, 0.7, 0.3]);
  await expect(lab.picture("u").locator(".probe")).toContainText("Face at");
  expect((await space.readings()).map(Math.abs).sort()).toEqual([0, 0.5, 1, 1]);
});

test("the view survives a reload and a link, and nonsense in it is dropped", async ({ lab, page }) => {
  const space = new Space(lab, boxOf([-1, -1, -1], [1, 1, 1]));
  await lab.example("Fichera");
  await space.cut("y", 0.3);
  await space.slide("Explode", 0.2);
  await space.element().press("ArrowLeft");
  await lab.settled();
  const [view, image] = [await space.view(), await lab.image("u")];
  expect(view).toMatchObject({ azimuth: 42, explode: 0.2, cut: { normal: [0, 1, 0], at: 0.3 } });
  await reload(lab);
  expect(await space.view()).toEqual(view);
  expect(await lab.image("u")).toBe(image);

  const link = await sharedLink(lab);
  await page.keyboard.press("Escape");
  await drop(
    lab,
    "odd.json",
    typedCube(1, ["x"], { zoom: 0, azimuth: "up", explode: 0.1, cut: { normal: [0, 0, 0], at: 0.5 } }),
  );
  expect(await space.view()).toMatchObject({ zoom: 1, explode: 0.1, cut: null });
  expect((await space.census()).drawn).toBeGreaterThan(10_000);
  await page.goto(link);
  await expect.poll(() => space.view()).toEqual(view);
});

test("a study marks and picks cells and faces in space", async ({ lab, page }) => {
  const space = new Space(lab);
  await lab.example("Cube");
  await lab.choose("Studies", "The matrix");
  const [name] = await page
    .locator("[data-picture]")
    .evaluateAll((all) => all.map((each) => (each as HTMLElement).dataset.picture!));
  const [low, high] = [
    [1, 0.7, 0.3],
    [0.3, 0.7, 1],
  ] as const;
  await space.click(low, name);
  const [picked, other] = [await space.pixel(low, name), await space.pixel(high, name)];
  await space.click(high, name);
  expect(await space.pixel(low, name)).not.toEqual(picked);
  expect(await space.pixel(high, name)).not.toEqual(other);

  await lab.choose("Studies", "Lifting a jump");
  await space.click(low, "lifted-k");
  await space.hover([0.3, 0.7, 1], "lifted-k");
  expect(await space.readings("lifted-k")).toEqual([0, 0, 0]);
  await space.hover(low, "lifted-k");
  const [across, ...along] = await space.readings("lifted-k");
  expect(Math.abs(across)).toBeGreaterThan(1);
  expect(along).toEqual([0, 0]);
});

test("a figure holds the pictures of tetrahedra at its own resolution", async ({ lab, page }) => {
  await lab.example("Fichera");
  await lab.choose("Export", "Figure");
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Save as SVG" }).click();
  const svg = readFileSync(await (await download).path(), "utf8");
  const urls = [...svg.matchAll(/href="(data:image\/png[^"]+)"/g)].map(([, url]) => url);
  const found = await page.evaluate(
    (urls) =>
      Promise.all(
        urls.map(async (src) => {
          const image = Object.assign(new Image(), { src });
          await image.decode();
          const context = new OffscreenCanvas(1, 1).getContext("2d")!;
          context.drawImage(image, -image.width / 2, -image.height / 2);
          return [image.width, context.getImageData(0, 0, 1, 1).data[3]];
        }),
      ),
    urls,
  );
  expect(found).toEqual([
    [1260, 255],
    [1260, 255],
  ]);
  expect(svg).toContain("336 tetrahedra");
});

for (const colorScheme of ["light", "dark"] as const) {
  test.describe(`on a phone in the ${colorScheme} theme`, () => {
    test.use({ colorScheme, viewport: { width: 360, height: 740 }, deviceScaleFactor: 2 });

    test("the view is sharp, fits and has no violations", async ({ lab, page }) => {
      await lab.example("Fichera");
      expect(
        await lab.canvas("u").evaluate((canvas: HTMLCanvasElement) => canvas.width / canvas.clientWidth),
      ).toBe(2);
      expect(await page.locator("main").evaluate((main) => main.scrollWidth - main.clientWidth)).toBe(0);
      expect(await violations(page)).toEqual([]);
    });
  });
}
