import { expect, test } from "./lab";

const BLANK = [251, 251, 248, 255];

test("opens on a function whose lifted gradient vanishes, and k+1 brings it alive", async ({ lab, page }) => {
  await expect(page.getByRole("radio", { name: "k", exact: true })).toBeChecked();
  await expect(lab.verdict).toHaveRole("status");
  await expect(lab.verdict).toHaveText(/^Unstable.* = 2\.49 but .* = 0, .*dimension 2\.$/);
  await expect(lab.picture("gradient")).toContainText("0 everywhere");
  expect(await lab.pixel("gradient", 0, -0.1)).toEqual(BLANK);
  const [below, beside] = [await lab.pixel("u", 0, -0.2), await lab.pixel("u", 0.2, 0)];
  expect(below[0] - below[2]).toBeGreaterThan(80);
  expect(beside[2] - beside[0]).toBeGreaterThan(80);
  const [u, scale] = [await lab.image("u"), await lab.picture("gradient").locator(".ramp").textContent()];

  await lab.lift("k+1");
  await expect(lab.verdict).toHaveText(/^Stable.* = 2\.49 and .* = 4\.22.*0\.909/);
  await expect(lab.picture("gradient")).not.toContainText("everywhere");
  expect((await lab.pixel("gradient", 0, -0.05))[0]).toBeLessThan(80);
  expect(await lab.image("u")).toBe(u);
  await expect(lab.picture("gradient").locator(".ramp")).toHaveText(scale!);
});

test("one key changes the lifting", async ({ lab, page }) => {
  for (const [key, text] of [
    ["l", "4.22"],
    ["l", "dimension 2"],
    ["1", "dimension 8"],
    ["3", "4.22"],
  ]) {
    await page.keyboard.press(key);
    await expect(lab.verdict).toContainText(text);
  }
});

test("term by term, the equal-order lifting is the gradient pixel for pixel", async ({ lab }) => {
  await lab.choose("View", "Term by term");
  for (const [x, y] of [
    [0.03, -0.5],
    [0.7, 0.11],
    [-0.4, 0.8],
  ]) {
    const [broken, lifted] = [await lab.pixel("broken", x, y), await lab.pixel("lifted", x, y)];
    expect(broken).not.toEqual(BLANK);
    broken.forEach((channel, index) => expect(Math.abs(channel - lifted[index])).toBeLessThan(30));
    expect(await lab.pixel("gradient", x, y)).toEqual(BLANK);
  }
  const broken = await lab.image("broken");
  await lab.lift("k+1");
  expect(await lab.image("broken")).toBe(broken);
  expect((await lab.pixel("lifted", 0, -0.05))[0]).toBeLessThan(80);
});

test("the probe gives the paper's values, and both traces on a face", async ({ lab }) => {
  await lab.lift("k+1");
  await lab.hover(0.25, -0.75);
  await expect(lab.picture("gradient").locator(".probe")).toContainText("(−0.156, 1.09)");
  await lab.hover(0.5, 0.5);
  await expect(lab.picture("u").locator(".probe dd")).toHaveText([/0\.167/, /0\.167/, /0\.333/, "0"]);
});

test("marks can be switched off", async ({ lab, page }) => {
  const gold = [245, 180, 0, 255];
  expect(await lab.pixel("u", 0.1, 0.113)).toEqual(gold);
  await page.getByRole("button", { name: "View" }).click();
  await page.getByLabel("Jumps of").uncheck();
  await page.getByLabel("Mesh lines").uncheck();
  await lab.settled();
  expect(await lab.pixel("u", 0.1, 0.113)).not.toEqual(gold);
  expect(await lab.pixel("gradient", 0.5, 0.5)).toEqual(BLANK);
});

test.describe("on a dense screen", () => {
  test.use({ deviceScaleFactor: 2 });

  test("there is a pixel for each of the device's", async ({ lab }) => {
    const ratio = await lab
      .canvas("u")
      .evaluate((canvas: HTMLCanvasElement) => canvas.width / canvas.clientWidth);
    expect(ratio).toBe(2);
  });
});

test("the page asks for nothing outside its own folder", async ({ lab, page, baseURL }) => {
  const urls: string[] = [];
  page.on("request", (request) => urls.push(request.url()));
  await lab.open();
  await lab.openDetails();
  expect(urls.some((url) => url.endsWith(".wasm"))).toBe(true);
  expect(urls.filter((url) => !url.startsWith(baseURL!) && !/^(data|blob):/.test(url))).toEqual([]);
});
