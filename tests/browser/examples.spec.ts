// The Examples menu, and the names of an opened mesh.
import { examples } from "../../www/state/examples";
import { expect, test } from "./lab";
import { drop, fixture, notices, pick, savedScene } from "./scenes";

test("each example has a picture of its own, drawn once the menu opens", async ({ lab, page }) => {
  await page.getByRole("button", { name: "Examples" }).click();
  await page.getByRole("button", { name: "Empty canvas" }).waitFor();
  await lab.settled();
  const images = await page.locator(".example-picture img").all();
  const sources = await Promise.all(images.map((image) => image.getAttribute("src")));
  expect(new Set(sources).size).toBe(examples.length);
});

test("the crack's two sides differ, and its mesh keeps the names", async ({ lab }) => {
  await lab.example("Crack");
  expect(await lab.pixel("u", 0.1, 0.08)).not.toEqual(await lab.pixel("u", 0.1, -0.08));
  expect(await savedScene(lab)).toMatchObject({
    version: 2,
    problem: { boundaries: { crack: { flux: "0" } } },
    mesh: { boundaries: { crack: expect.any(Array) } },
  });
});

for (const [file, part] of [
  ["plate.vol.gz", "hot end"],
  ["plate.neu", "steel"],
  ["block-vtk-binary-zlib-64.vtu", "4"],
]) {
  test(`the names of ${file} are listed, and light up`, async ({ lab, page }) => {
    await pick(lab, `named/${file}`);
    const shot = () => lab.picture("u").screenshot({ mask: [page.locator(".notice")] });
    const plain = await shot();
    await notices(lab).getByRole("button", { name: part, exact: true }).click();
    await lab.settled();
    expect((await shot()).equals(plain)).toBe(false);
    await notices(lab).getByRole("button", { name: "Dismiss" }).click();
    await expect(page.getByText(part, { exact: true })).toHaveCount(0);
  });
}

test("a name stays text, and the list leaves with its mesh", async ({ lab, page }) => {
  await drop(lab, "plate.mesh", fixture("named/plate-mfem.mesh").replace("steel", "<b>steel</b>"));
  await expect(notices(lab).getByRole("group", { name: "Regions" })).toContainText("<b>steel</b>");
  await expect(page.locator(".notices b")).toHaveCount(0);
  await lab.example("L-shape");
  await expect(page.locator(".notice")).toHaveCount(0);
});

test.describe("on a slow network", () => {
  test.use({ serviceWorkers: "block" });

  test("an example that is on its way says so, and gives way to a later choice", async ({ lab, page }) => {
    let arrive = () => {};
    const arrived = new Promise<void>((resolve) => (arrive = resolve));
    await page.route("**/ldg_lab_bg*.wasm", (route) => arrived.then(() => route.continue()));
    for (const title of ["Cooled plate", "Figure 1, left"]) {
      await page.getByRole("button", { name: "Examples" }).click();
      await page.locator(".menu-item", { hasText: title }).click();
      await expect(notices(lab)).toContainText("Opening Cooled plate");
    }
    await expect(page.locator(".quality")).toContainText("1 hanging node");
    arrive();
    await expect(notices(lab)).toBeEmpty();
    await lab.settled();
    await expect(page.locator(".quality")).toContainText("1 hanging node");
  });
});

test("the key of dotted faces names Robin only where the problem has such a term", async ({ lab, page }) => {
  await lab.example("Cooled plate");
  await expect(page.locator(".key.neumann")).toHaveText("Neumann or Robin");
  await lab.example("Insulated sides");
  await expect(page.locator(".key.neumann")).toHaveText("Neumann");
});
