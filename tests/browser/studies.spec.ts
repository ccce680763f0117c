// The views that carry out the paper's statements, checked by their numbers.
import { readFile } from "node:fs/promises";
import type { Locator } from "@playwright/test";
import { violations } from "./accessibility";
import { expect, type Lab, test } from "./lab";

const STUDIES = [
  "Lifting a jump",
  "Theorem 1",
  "The proof",
  "Conservation",
  "The matrix",
  "Against penalties",
  "Eigenvalues",
  "Every ratio",
  "Convergence",
  "Adaptive refinement",
  "Heat and waves",
];

const table = (lab: Lab, name: string) => lab.page.getByRole("region", { name, exact: true });
const column = (within: Locator, index: number) => within.locator(`tbody tr > :nth-child(${index + 1})`);

async function csvOf(lab: Lab, chart: string): Promise<Map<string, number[][]>> {
  const saving = lab.page.waitForEvent("download");
  await lab.page.locator(`[data-chart="${chart}"]`).getByRole("button", { name: "CSV" }).click();
  const series = new Map<string, number[][]>();
  for (const [, name, x, y] of (await readFile(await (await saving).path(), "utf8")).matchAll(
    /^"(.*)",(.*),(.*)$/gm,
  )) {
    series.set(name, [...(series.get(name) ?? []), [Number(x), Number(y)]]);
  }
  return series;
}

test("a unit jump on a clicked face has the norms that theory gives", async ({ lab }) => {
  await lab.choose("Studies", "Lifting a jump");
  // On a boundary face, the lifting of 1 to degree p has the squared norm (p + 1)(p + 2) |F|² / (2 |K|).
  await lab.click(0, -0.995, "lifted-k");
  await expect(lab.picture("lifted-k-1")).toContainText("norm 2.00");
  await expect(lab.picture("lifted-k")).toContainText(`norm ${Math.sqrt(12).toFixed(2)}`);
  await expect(lab.picture("lifted-k+1")).toContainText(`norm ${Math.sqrt(24).toFixed(2)}`);
  expect(await lab.pixel("lifted-k", 0.1, -0.9)).not.toEqual(await lab.pixel("lifted-k", 0.1, 0.9));
  await lab.page.getByRole("textbox", { name: "jump" }).fill("3");
  await expect(lab.picture("lifted-k-1")).toContainText("norm 6.00");
});

test("one flipped edge leaves no kernel and no uniform constant", async ({ lab }) => {
  await lab.choose("Studies", "Theorem 1");
  await lab.page.getByRole("radio", { name: "One flipped edge" }).check();
  await lab.settled();
  await expect(column(table(lab, "Lower constants"), 4)).toHaveText(["none", "none", "none", "none"]);
  const series = await csvOf(lab, "constants");
  const firstThree = (name: string) =>
    series
      .get(name)!
      .map(([, value]) => value.toFixed(3))
      .slice(0, 3);
  expect(firstThree("lower, k")).toEqual(["0.105", "0.051", "0.024"]);
  expect(firstThree("lower, k+1")).toEqual(["0.876", "0.852", "0.840"]);
  await expect(lab.page.locator("[data-chart=constants] svg").nth(1)).toContainText("mesh size h");
});

test("the proof's identity holds with k+1 and fails with k", async ({ lab }) => {
  await lab.choose("Studies", "The proof");
  const equation = lab.page.locator(".equation");
  await expect(equation).toHaveAttribute("data-holds", "false");
  await lab.lift("k+1");
  await expect(equation).toHaveAttribute("data-holds", "true");
  await expect(equation.locator(".term").first()).toContainText((56 / 9).toFixed(2));

  await lab.example("Figure 1, right");
  await lab.choose("Studies", "The proof");
  await expect(equation).toHaveAttribute("data-holds", "true");
  await expect(column(table(lab, "The proof's cases"), 2).last()).toHaveText("1");
});

test("a clicked cell's fluxes balance its source", async ({ lab }) => {
  await lab.lift("k+1");
  await lab.choose("Studies", "Conservation");
  await lab.click(-0.7, 0.1, "source");
  // f = 1 on a cell of area 1.
  await expect(table(lab, "Fluxes").locator(".total td")).toHaveText(["1.00", "1.00"]);
  await expect(column(table(lab, "Fluxes"), 1).filter({ hasText: "the boundary" })).toHaveCount(1);
  // Both sides are the constant 1, so they have one colour on a scale from 0.
  await expect(lab.picture("operator").locator(".ramp")).toHaveText("00.51");
  expect(await lab.pixel("operator", 0.6, 0.1)).toEqual(await lab.pixel("source", 0.1, 0.6));
});

test("both liftings have the same blocks, and SIPG has fewer", async ({ lab }) => {
  await lab.example("Diagonal grid");
  await lab.choose("Studies", "The matrix");
  const pattern = (key: string) =>
    lab.page.locator(`.pattern-${key} canvas`).evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  expect(await pattern("equal")).toBe(await pattern("higher"));
  await expect(lab.page.locator(".pattern-sipg")).toContainText(`${32 + 2 * 40} blocks`);
  await expect(lab.picture("stencil")).toContainText("3 neighbours, and 4 further");
  await lab.click(0.95, 0.05, "stencil");
  await expect(lab.picture("stencil")).toContainText("1 neighbour, and 2 further");
});

test("SIPG's threshold moves when the mesh is stretched", async ({ lab }) => {
  await lab.example("A smooth solution");
  await lab.choose("Studies", "Against penalties");
  await expect(lab.page.locator(".lead")).toContainText("above 2.96");
  await expect(lab.picture("sipg")).toContainText("indefinite");
  await lab.page.getByLabel("Penalty", { exact: true }).fill("0.7");
  await lab.settled();
  await expect(lab.picture("sipg")).toContainText(/(?<!in)definite/);
  await lab.page.getByLabel("Stretch").fill("2");
  await lab.settled();
  await expect(lab.page.locator(".lead")).toContainText("above 9.16");
  await expect(lab.picture("sipg")).toContainText("indefinite");
  await expect(lab.picture("paper")).toContainText(/(?<!in)definite/);
});

test("equal order has spurious eigenvalues beside the exact ones", async ({ lab }) => {
  await lab.example("Diagonal grid");
  await lab.choose("Studies", "Eigenvalues");
  const series = await csvOf(lab, "eigenvalues");
  const values = (name: string) => series.get(name)!.map(([, value]) => value);
  expect(values("Exact").map((value) => Math.round(value / Math.PI ** 2))).toEqual([2, 5, 5, 8, 10, 10]);
  expect(values("Lifting k").slice(0, 2)).toEqual([0, 0]);
  expect(values("Lifting k+1")[0] / values("Exact")[0]).toBeCloseTo(1.08, 2);
  await lab.choose("Studies", "Every ratio");
  await expect(lab.page.locator(".legend")).toContainText("lifting k, 2 at zero");
});

test("past the size at which every ratio is listed, they are counted", async ({ lab, page }) => {
  await lab.example("A smooth solution", 23);
  await lab.choose("Studies", "Every ratio");
  await expect(page.locator(".legend")).toContainText("lifting k, 2 at zero");
  await expect(page.locator(".study .lead")).toContainText("too many to list");
});

test("a typed solution converges at the expected rates, and the table copies as LaTeX", async ({ lab }) => {
  await lab.example("A smooth solution");
  await lab.page.getByRole("button", { name: "Raise the degree" }).click();
  await lab.choose("Studies", "Convergence");
  await lab.page.getByRole("textbox", { name: "Exact solution" }).fill("exp(x) cos(2y)");
  await lab.page.keyboard.press("Enter");
  await lab.settled();
  const rates = table(lab, "Errors and rates");
  for (const [index, expected] of [
    [3, 3],
    [5, 2],
    [7, 2],
  ]) {
    expect(Number(await column(rates, index).last().textContent())).toBeCloseTo(expected, 1);
  }
  await lab.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await lab.page.getByRole("button", { name: "Copy as LaTeX" }).click();
  await expect
    .poll(() => lab.page.evaluate(() => navigator.clipboard.readText()))
    .toMatch(/^\\begin\{tabular\}[^]*& 192 &/);
});

test("adaptive refinement beats uniform refinement at the corner", async ({ lab }) => {
  await lab.choose("Studies", "Adaptive refinement");
  await lab.page.getByRole("button", { name: "Load the L-shape" }).click();
  await expect(lab.picture("adapted")).toContainText("6 cells");
  await lab.page.getByRole("button", { name: "Play" }).click();
  await expect(lab.page.getByRole("button", { name: "Step", exact: true })).toBeDisabled({ timeout: 90_000 });
  await lab.settled();
  const slopes = [...(await lab.page.locator(".legend").innerText()).matchAll(/slope −([\d.]+)/g)];
  expect(Number(slopes[0][1])).toBeCloseTo(1 / 2, 1);
  expect(Number(slopes[1][1])).toBeCloseTo(1 / 3, 1);
  await lab.page.getByRole("button", { name: "Keep this mesh" }).click();
  await expect(lab.page.locator(".quality")).toContainText("Face regular");
});

for (const [colorScheme, example] of [
  ["light", "Figure 1, left"],
  ["dark", "Cube"],
] as const) {
  test(`every study opens on ${example} and passes axe in the ${colorScheme} theme`, async ({ lab }) => {
    test.slow();
    await lab.page.emulateMedia({ colorScheme });
    await lab.example(example);
    for (const title of STUDIES) {
      await lab.choose("Studies", title);
      await expect(lab.page.locator(".study-body :is(canvas, .chart-area svg)").first(), title).toBeVisible();
      await expect(lab.page.locator(".study-error"), title).toHaveCount(0);
      expect(await violations(lab.page), title).toEqual([]);
    }
  });
}
