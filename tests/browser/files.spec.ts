// Opening, sharing and exporting.
import { packLink } from "../../www/storage/link";
import { expect, Lab, test } from "./lab";
import { drop, exported, fixture, notices, pick, savedScene, type SavedScene, sharedLink } from "./scenes";

const version1 = JSON.parse(fixture("version-1.json")) as SavedScene;

test("a file and a link of version 1 open, view included", async ({ lab, context }) => {
  await pick(lab, "version-1.json");
  expect(await savedScene(lab)).toMatchObject({ ...version1 });
  const other = new Lab(await context.newPage());
  await other.open(fixture("version-1.link").trim());
  expect(await savedScene(other)).toMatchObject({ ...version1 });
  await expect(other.picture("lifted")).toBeVisible();
});

test("a dropped mesh is solved, with a note on what was changed", async ({ lab }) => {
  await drop(lab, "house.txt", fixture("house-2.2.msh"));
  await expect(notices(lab)).toContainText("Split 1 quadrilateral");
  expect((await savedScene(lab)).mesh.cells).toHaveLength(3);
  expect(await lab.pixel("u", 1.2, 1)).not.toEqual(await lab.pixel("u", 1, 2.9));
});

test("a lone .ele names its partner, which may follow", async ({ lab }) => {
  await pick(lab, "spindle.ele");
  await expect(notices(lab)).toContainText("spindle.node is missing");
  await drop(lab, "spindle.node", fixture("spindle.node"));
  await expect(notices(lab)).toContainText("Opened spindle.ele and spindle.node");
  expect((await savedScene(lab)).mesh.cells).toEqual([
    [0, 1, 2, 3],
    [0, 1, 2, 4],
  ]);
});

test("a refused file changes nothing, and its text stays text", async ({ lab, page }) => {
  const before = await savedScene(lab);
  await drop(lab, "<img src=x>.json", '{ "<b>mesh</b>": 1 }');
  await expect(notices(lab)).toContainText('unknown key "<b>mesh</b>"');
  await expect(page.locator(".notices img, .notices b")).toHaveCount(0);
  await drop(lab, "overlap.obj", "v 0 0\nv 2 0\nv 0 2\nv 2 2\nf 1 2 3\nf 1 2 4");
  await expect(notices(lab)).toContainText(/cells 0 and 1 overlap/i);
  expect(await savedScene(lab)).toEqual(before);
});

test("a link brings the same scene and picture to another browser", async ({ lab, page, browser }) => {
  await lab.example("L-shape");
  await lab.lift("k");
  const [scene, picture, link] = [await savedScene(lab), await lab.image("gradient"), await sharedLink(lab)];
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.getByRole("button", { name: "Copy link" }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(link);
  await page.getByRole("button", { name: "Enlarge" }).click();
  expect((await page.getByRole("img", { name: "QR code" }).boundingBox())!.height).toBeGreaterThan(600);

  const other = new Lab(await browser.newPage());
  await other.open(new URL(link).hash);
  expect(await savedScene(other)).toEqual(scene);
  expect(await other.image("gradient")).toBe(picture);
  await other.lift("k+1");
  expect(other.page.url()).not.toContain("#");
  await other.page.close();
});

test("the snippet embeds the scene", async ({ lab, page }) => {
  await lab.lift("k+1");
  await sharedLink(lab);
  await page.setContent(await page.getByLabel("Embed in course notes").inputValue());
  await expect(page.frameLocator("iframe").locator("#verdict")).toContainText("4.22");
  await expect(page.frameLocator("iframe").getByRole("button", { name: "Export" })).toHaveCount(0);
});

test("a long link comes with a warning and the file", async ({ lab, page }) => {
  await lab.example("A smooth solution", 24);
  await sharedLink(lab);
  await expect(page.getByRole("alert")).toContainText("too long to paste safely");
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Save as a file" }).click();
  expect((await download).suggestedFilename()).toBe("scene.json");
});

test("a cut-off link and one from a newer version say so", async ({ lab }) => {
  await lab.open(fixture("version-1.link").slice(0, 150));
  await expect(notices(lab)).toContainText("cut off");
  await lab.open(`?again${await packLink('{ "version": 3 }')}`);
  await expect(notices(lab)).toContainText("newer");
  await expect(lab.verdict).toContainText("2.49");
});

test("the exports hold what is shown", async ({ lab }) => {
  expect(await exported(lab, "Mesh (.msh)")).toContain("$Elements\n4\n");
  expect(await exported(lab, "Matrix")).toMatch(/^12 12 \d+$/m);
  expect(await exported(lab, "Right-hand side")).toMatch(/^12 1$/m);
  expect((await exported(lab, "Mesh as TikZ")).match(/\\draw/g)).toHaveLength(8);
  const largest = async (name: string) => {
    const [, values] = new RegExp(`Name="${name}"[^>]*>([^<]*)`).exec(await exported(lab, "Fields"))!;
    return Math.max(
      ...values
        .trim()
        .split(/\s+/)
        .map((value) => Math.abs(Number(value))),
    );
  };
  expect(await largest("u")).toBeGreaterThan(0.5);
  expect(await largest("lifted_gradient")).toBe(0);
  await lab.lift("k+1");
  expect(await largest("lifted_gradient")).toBeGreaterThan(1);
});
