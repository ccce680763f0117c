// Functions on triangles in relief, and what is left when WebGL is not there.
import type { Page } from "@playwright/test";
import { violations } from "./accessibility";
import { expect, test } from "./lab";
import { drop } from "./scenes";
import { boxOf, Space } from "./solid";

const square = boxOf([0, 0], [1, 1]);

/** The first formula holds under the diagonal. The function is seen from above the other cell. */
const twoCells = (formulas: string[]) =>
  JSON.stringify({
    version: 1,
    mesh: {
      vertices: [
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 1],
      ],
      cells: [
        [0, 1, 2],
        [0, 2, 3],
      ],
    },
    degree: 2,
    problem: { neumannWhere: "1", f: "0" },
    view: { show: "typed", formulas, relief: true, options: { solid: { azimuth: 135 } } },
  });

test("a jump stands as a cliff, and the probe reads both its traces", async ({ lab, page }) => {
  const space = new Space(lab, square);
  await drop(lab, "step.json", twoCells(["1", "0"]));
  const [red, , blue, opacity] = await space.pixel([0.5, 0.5, 0.5]);
  expect(red - blue).toBeGreaterThan(120);
  // The cliff lets the cell behind it be seen.
  expect(opacity).toBeLessThan(128);
  expect((await space.census()).gold).toBeGreaterThan(5000);
  await space.hover([0.5, 0.5, 0.5]);
  expect((await space.readings()).map(Math.abs).sort()).toEqual([0, 0.5, 1, 1]);
  expect(await violations(page)).toEqual([]);
});

test("a smooth function has no cliff, and its surface is curved", async ({ lab }) => {
  const space = new Space(lab, square);
  await drop(lab, "arch.json", twoCells(["4x(1-x)"]));
  expect((await space.census()).gold).toBe(0);
  // All corners are at height 0.
  for (const x of [0.2, 0.4]) {
    await space.hover([x, 0.8, 4 * x * (1 - x)]);
    expect((await space.readings())[0]).toBeCloseTo(4 * x * (1 - x), 1);
  }
  await space.tool("Flat view");
  expect((await lab.pixel("u", 0.5, 0.2))[3]).toBe(255);
});

test("in relief the counterexample's gradient is level under lifting k, and rises under k+1", async ({
  lab,
}) => {
  const space = new Space(lab, boxOf([-1, -1], [1, 1]));
  await space.draw("Relief", true);
  await expect(lab.picture("gradient")).toContainText("0 everywhere");
  await space.hover([0.25, -0.75, 0], "gradient");
  await expect(lab.picture("gradient").locator(".probe")).toContainText(/At \(0\.2\d*, −0\.7\d*\).*\(0, 0\)/);
  await lab.lift("k+1");
  await space.draw("Arrows", false);
  // At the origin the lifted gradient is nearly as large as the scale's limit, and dark blue.
  const [red, , , opacity] = await space.pixel([0, 0, 0.75], "gradient");
  expect([red < 80, opacity]).toEqual([true, 255]);
});

interface Intercepted {
  allowsWebGl: boolean;
  gl: WebGL2RenderingContext;
}

/** Stands between the page and its browser's WebGL, which it may withhold. */
async function interceptWebGl(page: Page) {
  const state = await page.evaluateHandle(() => {
    const state = { allowsWebGl: true } as Intercepted;
    const prototype = HTMLCanvasElement.prototype as { getContext: (...asked: unknown[]) => unknown };
    const { getContext } = prototype;
    prototype.getContext = function (...asked) {
      if (!String(asked[0]).startsWith("webgl")) return getContext.apply(this, asked);
      return state.allowsWebGl ? (state.gl = getContext.apply(this, asked) as WebGL2RenderingContext) : null;
    };
    return state;
  });
  return {
    allow: (allows: boolean) => state.evaluate((state, allows) => void (state.allowsWebGl = allows), allows),
    loseContext: () =>
      state.evaluate(async ({ gl }) => {
        const lost = new Promise((resolve) => gl.canvas.addEventListener("webglcontextlost", resolve));
        gl.getExtension("WEBGL_lose_context")!.loseContext();
        await lost;
      }),
  };
}

test("without WebGL the flat views and all numbers work, and the page says what is missing", async ({
  lab,
  page,
}) => {
  await (await interceptWebGl(page)).allow(false);
  const flat = await lab.pixel("u", 0, -0.3);
  await new Space(lab).draw("Relief", true);
  await expect(page.getByText("The relief needs WebGL 2")).toBeVisible();
  const shown = await lab.pixel("u", 0, -0.3);
  expect(Math.hypot(...shown.map((part, channel) => part - flat[channel]))).toBeLessThan(8);

  await lab.example("Cube");
  await expect(lab.picture("u")).toContainText(/6 tetrahedra.*needs WebGL 2/);
  await expect(lab.verdict).toHaveText(/^Unstable.*dimension 3/);
  await lab.lift("k+1");
  await expect(lab.verdict).toHaveText(/^Stable/);
  expect(await violations(page)).toEqual([]);
  await lab.choose("Export", "Figure");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("needs WebGL 2");
});

test("a lost context is replaced, or asked for again when the browser refuses", async ({ lab, page }) => {
  const browser = await interceptWebGl(page);
  await lab.example("Cube");
  const before = await lab.image("gradient");
  await lab.lift("k+1");
  await browser.loseContext();
  await lab.lift("k");
  expect(await lab.image("gradient")).toBe(before);

  await browser.allow(false);
  await browser.loseContext();
  await expect(lab.picture("u")).toContainText("which the browser has stopped");
  await browser.allow(true);
  await lab.picture("u").getByRole("button", { name: "Try again" }).click();
  await lab.settled();
  expect(await lab.image("gradient")).toBe(before);
});
