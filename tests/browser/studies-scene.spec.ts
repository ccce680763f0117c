// How a study treats the scene: it names any other problem or mesh, changes nothing unasked, and Back leaves it.
import { expect, type Lab, test } from "./lab";
import { drop, savedScene } from "./scenes";

const note = (lab: Lab) => lab.page.locator(".study .aside").first();

test("a solution that is typed in a study leaves the scene's data alone until asked", async ({
  lab,
  page,
}) => {
  await lab.example("Insulated sides");
  const { problem } = await savedScene(lab);
  await lab.choose("Studies", "Against penalties");
  await expect(note(lab)).toContainText(/Not the scene's problem.*cos\(pi x\/2\)/);
  await lab.choose("Studies", "Convergence");
  await page.getByRole("textbox", { name: "Exact solution" }).fill("x y");
  await expect(note(lab)).toContainText(/Not the scene's problem.*x y, with/);
  expect((await savedScene(lab)).problem).toEqual(problem);
  await page.getByRole("button", { name: "Make it the scene's" }).click();
  await expect(note(lab)).toBeHidden();
  expect((await savedScene(lab)).problem).toEqual({
    ...problem,
    exact: "x y",
    f: "auto",
    g: "auto",
    flux: "auto",
  });
});

test("Convergence keeps the scene's own data, and adds a level when asked", async ({ lab, page }) => {
  await lab.example("A smooth solution");
  await lab.choose("Studies", "Convergence");
  await expect(page.locator(".study")).not.toContainText("derived");
  const unknowns = page.getByRole("region", { name: "Errors and rates" }).locator("tbody tr > :nth-child(2)");
  await expect(unknowns.last()).toHaveText((96 * 4 ** 4).toLocaleString("en"));
  await page.getByRole("button", { name: "Raise the number of levels" }).click();
  await lab.settled();
  await expect(unknowns.last()).toHaveText((96 * 4 ** 5).toLocaleString("en"));
});

test("Theorem 1 says when refining makes faces irregular", async ({ lab }) => {
  // The long side is cut at 0.6 of its length from one cell, and then in halves from the other.
  const vertices = [
    [0, 0],
    [1, 0],
    [0.5, -0.8],
    [0.6, 0],
    [0.5, 0.8],
  ];
  const mesh = {
    vertices,
    cells: [
      [0, 1, 2],
      [0, 3, 4],
      [3, 1, 4],
    ],
  };
  await drop(lab, "cut.json", JSON.stringify({ mesh, degree: 4 }));
  await expect(lab.verdict).toHaveText(/^Stable/);
  await lab.choose("Studies", "Theorem 1");
  await expect(note(lab)).toContainText("Refining has made 2 irregular faces");
});

test("a block of the matrix shows its entries, and a zero block is not counted", async ({ lab, page }) => {
  await lab.choose("Studies", "The matrix");
  await expect(page.locator(".pattern-higher")).toContainText("12 blocks");
  const canvas = page.locator(".pattern-sipg canvas");
  const { width, height } = (await canvas.boundingBox())!;
  const offset = (3 / 8) * Math.min(width, height);
  await canvas.click({ position: { x: width / 2 - offset, y: height / 2 - offset } });
  // For v = 1 on a cell of area 1, SIPG's form is the penalty times its three faces' |F| / h_F.
  await expect(page.locator(".block-entries h3")).toHaveText("Block (0, 0) of SIPG");
  await expect(page.locator(".block-entries td").first()).toHaveText("3.00");
  await canvas.press("ArrowRight");
  await expect(page.locator(".block-entries td").first()).toHaveText("−1.00");
});

test("Back leaves a study, Forward returns to it, and closing it leaves no entry behind", async ({
  lab,
  page,
}) => {
  const [address, heading] = [page.url(), page.locator(".study-head h2")];
  await lab.choose("Studies", "The proof");
  await lab.choose("Studies", "Conservation");
  await expect(page.locator(".study .lead")).toContainText("the discrete equation holds");
  await page.goBack();
  await expect(lab.picture("gradient")).toBeVisible();
  expect(page.url()).toBe(address);
  await page.goForward();
  await expect(heading).toHaveText("Conservation");
  await page.getByRole("button", { name: "Pictures" }).click();
  await expect.poll(() => page.evaluate(() => history.state as unknown)).toBeNull();
  await page.goBack();
  expect(page.url()).toBe("about:blank");
});
