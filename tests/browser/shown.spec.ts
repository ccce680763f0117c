import { expect, test } from "./lab";

test("every example opens on its computed verdict", async ({ lab }) => {
  const verdicts = {
    "Figure 1, left": /^Stable/,
    "Figure 1, right": /^Outside the theorem.*0\.926/,
    "Criss-cross grid": /^Unstable/,
    "Diagonal grid": /^Unstable.*dimension 2/,
    "One flipped edge": /^No kernel, but no guarantee.*0\.105/,
    "A smooth solution": /^Stable.*0\.871/,
    "Stretched grid": /^Stable.*0\.861/,
    "L-shape": /^Stable/,
    "Insulated sides": /^Stable/,
    Cube: /^Unstable.*dimension 3/,
    "Cube with a refined corner": /^Stable/,
    "Fichera corner": /^Stable/,
    "Empty canvas": /^No mesh yet/,
  };
  for (const [title, verdict] of Object.entries(verdicts)) {
    await lab.example(title);
    await expect(lab.verdict, title).toHaveText(verdict);
  }
  await lab.example("One flipped edge", 8);
  await expect(lab.verdict).toContainText("0.051");
});

test("a hanging node and an irregular face are marked", async ({ lab }) => {
  await lab.example("Figure 1, left");
  expect(await lab.pixel("u", 0, 0)).toEqual([255, 255, 255, 255]);
  await lab.example("Figure 1, right");
  expect(await lab.pixel("u", 0, 0)).toEqual([0xc2, 0x18, 0x5b, 255]);
});

test("each kernel mode vanishes, and stays put under k+1", async ({ lab, page }) => {
  await page.getByRole("button", { name: "Raise the degree" }).click();
  await lab.choose("Show", "Kernel or weakest mode");
  const images = new Set<string>();
  for (const mode of [1, 2, 3]) {
    await expect(page.getByText(`Mode ${mode} of 3`)).toBeVisible();
    await expect(lab.verdict).toHaveText(/ = 0, .*dimension 3/);
    images.add(await lab.image("u"));
    if (mode < 3) await page.getByRole("button", { name: "Raise the mode" }).click();
    await lab.settled();
  }
  expect(images.size).toBe(3);
  await lab.lift("k+1");
  await expect(lab.verdict).toContainText("0.833");
  expect(await lab.image("u")).toBe([...images][2]);

  await page.getByRole("button", { name: "Take the mode of lifting" }).click();
  await lab.openDetails();
  await expect(lab.number("For this uh")).toHaveText("0.833");
  await lab.choose("Show", "Strongest mode");
  await expect(lab.number("For this uh")).toHaveText((await lab.number("Greatest").textContent())!);
});

test("a singular problem says so, and its slider moves u_h but not G_h u_h", async ({ lab, page }) => {
  await lab.choose("Show", "Poisson solution");
  await expect(lab.verdict).toHaveText(/^Singular.*not unique/);
  const [u, gradient] = [await lab.image("u"), await lab.image("gradient")];
  const slider = (await page.getByLabel("Add a kernel mode").boundingBox())!;
  await page.mouse.click(slider.x + 0.9 * slider.width, slider.y + slider.height / 2);
  await lab.settled();
  expect(await lab.image("u")).not.toBe(u);
  expect(await lab.image("gradient")).toBe(gradient);
});

test("the solution follows the lifting unless it is held", async ({ lab, page }) => {
  await lab.example("Figure 1, left");
  const u = await lab.image("u");
  await lab.lift("k");
  expect(await lab.image("u")).not.toBe(u);
  await lab.lift("k+1");
  await page.getByLabel("when the lifting changes").check();
  await lab.lift("k");
  expect(await lab.image("u")).toBe(u);
});

test("the paper's function can be typed cell by cell", async ({ lab, page }) => {
  await lab.choose("Show", "Your own function");
  await page.getByLabel("Cell by cell", { exact: true }).check();
  for (const [cell, text] of ["y + 2/3", "x - 2/3", "2/3 - y", "-x - 2/3"].entries()) {
    await page.getByLabel(`K ${cell + 1}`, { exact: true }).fill(text);
  }
  await expect(lab.verdict).toHaveText(/= 2\.49 but .* = 0,/);
});

test("the lowest eigenmode of the unit square is near 2π²", async ({ lab, page }) => {
  await lab.example("A smooth solution");
  await page.getByRole("button", { name: "Raise the degree" }).click();
  await lab.choose("Show", "Eigenmode");
  await expect(lab.picture("u")).toContainText(/λ = 19\.[78]/);
});

test("a formula shows how it was read, and a mistake keeps the last good picture", async ({ lab, page }) => {
  await lab.example("L-shape");
  await lab.openDetails();
  await page.getByLabel("Exact solution").fill("1 + 2x - y");
  await page.getByRole("button", { name: "Derive the data" }).click();
  await expect(lab.number("Error in L2")).toHaveText(/× 10−1\d/);
  await expect(page.locator(".reading math").first()).toContainText("2");
  await lab.settled();
  const u = await lab.image("u");

  await page.getByLabel("Source f").fill("2 * <b>x");
  await expect(page.getByLabel("Source f")).toHaveAttribute("aria-invalid", "true");
  await expect(page.locator(".reading mark")).toHaveText(/^[<b]/);
  await expect(page.locator(".reading b")).toHaveCount(0);
  expect(await lab.image("u")).toBe(u);

  await page.getByText("Coefficients and Neumann faces").click();
  await page.getByLabel("Diffusion κ").fill("x");
  await expect(lab.verdict).toHaveText(/^Not solved.*positive/);
  await expect(lab.picture("u")).toHaveClass(/stale/);
  await page.getByLabel("Diffusion κ").fill("1");
  await page.getByLabel("Neumann where positive").fill("1");
  await expect(lab.verdict).toHaveText(/^Singular.*no Dirichlet face/);
});

test("the pictures keep their place when a lifting brings controls of its own", async ({ lab, page }) => {
  for (const [width, height] of [
    [1920, 1080],
    [1024, 768],
  ]) {
    await page.setViewportSize({ width, height });
    for (const example of ["L-shape", "Diagonal grid"]) {
      await lab.example(example);
      await lab.lift("k+1");
      const before = await lab.picture("u").boundingBox();
      await lab.lift("k");
      expect(await lab.picture("u").boundingBox(), `${example} at ${width}`).toEqual(before);
    }
  }
});

test.describe("on a dense screen", () => {
  test.use({ deviceScaleFactor: 2, viewport: { width: 1600, height: 1000 } });

  test("the pictures are sharp while a typed formula still has the focus", async ({ lab, page }) => {
    await lab.example("L-shape");
    await lab.openDetails();
    const before = await lab.image("u");
    await page.getByLabel("Source f").fill("x");
    await expect.poll(() => lab.image("u")).not.toBe(before);
    const density = (canvas: HTMLCanvasElement) => canvas.width / canvas.clientWidth;
    await expect.poll(() => lab.canvas("u").evaluate(density)).toBeCloseTo(2, 2);
    await expect(page.getByLabel("Source f")).toBeFocused();
  });
});
