// Why equal order fails on one's own mesh: the ways on from the verdict, the study, and the editor's rings.
import { expect, type Lab, test } from "./lab";

const press = async (lab: Lab, name: string | RegExp) => {
  await lab.page.locator("main").getByRole("button", { name, exact: true }).click();
  await lab.settled();
};
const outcome = (lab: Lab) => lab.page.locator(".spread-outcome");
const marks = (lab: Lab, kind: string) => lab.picture("u").locator(`.crossing.${kind}`);

test("one click each leads from a singular solution to the kernel, to k+1 and back", async ({ lab }) => {
  await lab.example("A smooth solution", 4);
  await lab.lift("k");
  await expect(lab.verdict).toContainText("Singular");
  await press(lab, "Show the kernel");
  await expect(lab.picture("gradient")).toContainText("0 everywhere");
  const mode = await lab.image("u");
  await press(lab, "Lift one degree higher");
  await expect(lab.verdict).toContainText("Stable");
  await expect(lab.picture("gradient").locator(".zero")).toHaveCount(0);
  expect(await lab.image("u")).toBe(mode);
  await press(lab, "Back to the solution");
  await expect(lab.picture("u")).toContainText("the solution with lifting");
});

test("without a kernel, a degree is offered only if it has one", async ({ lab, page }) => {
  await lab.example("One flipped edge", 4);
  await press(lab, /3 has a kernel/);
  await expect(lab.verdict).toContainText("dimension 1");
  await expect(lab.picture("gradient")).toContainText("0 everywhere");

  await lab.example("Figure 1, right");
  await lab.lift("k");
  await expect(page.getByRole("button", { name: "Why none?" })).toBeVisible();
  await lab.settled();
  await expect(page.getByRole("button", { name: /has a kernel/ })).toHaveCount(0);
});

test("a function spreads step by step, and clashes once an edge is flipped", async ({ lab, page }) => {
  await lab.example("Diagonal grid", 4);
  await press(lab, "Why it hides");
  await expect(outcome(lab)).toContainText("It hides");
  // A tree through 32 cells crosses 31 of the 40 inner faces.
  await expect(marks(lab, "forced")).toHaveCount(31);
  await expect(marks(lab, "fits")).toHaveCount(9);
  await expect(lab.picture("gradient")).toContainText("0 everywhere");

  await press(lab, "Step");
  await expect(marks(lab, "forced")).toHaveCount(0);
  await press(lab, "Step");
  await expect(marks(lab, "forced")).toHaveCount(3);
  await press(lab, "Play");
  await expect(outcome(lab)).toContainText("It hides");

  await page.keyboard.press("f");
  await lab.settled();
  await lab.click(0.625, 0.625);
  await expect(outcome(lab)).toContainText("It clashes");
  await expect(marks(lab, "clashes").first()).toBeVisible();
  await expect(lab.picture("gradient").locator(".zero")).toHaveCount(0);
  await press(lab, "Raise the degree");
  await press(lab, "Raise the degree");
  await expect(outcome(lab)).toContainText("1 of the 4 shapes");
  await lab.lift("k+1");
  await expect(outcome(lab)).toContainText("sees it");
});

test("a start without a top-degree part is refused, and can be mended", async ({ lab, page }) => {
  await lab.choose("Studies", "Why it hides");
  await page.getByLabel("Starting formula").fill("3");
  await expect(page.getByRole("alert")).toContainText("no part of degree 1");
  await page.getByLabel("Starting formula").fill("x + 2y");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(outcome(lab)).toContainText("It hides");
});

test("the editor rings odd vertices at k = 1 with lifting k", async ({ lab, page }) => {
  const rings = lab.picture("u").locator(".odd-vertices");
  await lab.example("Diagonal grid", 4);
  await page.keyboard.press("f");
  await lab.settled();
  await expect(rings).toHaveCount(0);
  await lab.click(0.625, 0.625);
  await expect(page.locator(".quality")).toContainText("4 odd vertices");
  await expect(rings).toBeVisible();
  await expect(lab.verdict).toContainText("No kernel");
  await lab.lift("k+1");
  await expect(rings).toHaveCount(0);
});
