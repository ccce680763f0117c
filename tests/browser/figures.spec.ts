// Charts and studies as files for slides and notes.
import { readFile } from "node:fs/promises";
import type { Locator } from "@playwright/test";
import { expect, type Lab, test } from "./lab";

async function saved(button: Locator): Promise<Buffer> {
  const download = button.page().waitForEvent("download");
  await button.click();
  return readFile(await (await download).path());
}

/** The texts of a well-formed SVG file, and its background. */
const parsed = (lab: Lab, file: Buffer) =>
  lab.page.evaluate((svg) => {
    const figure = new DOMParser().parseFromString(svg, "image/svg+xml");
    if (figure.querySelector("parsererror")) throw new Error("The SVG is not well formed.");
    const texts = [...figure.querySelectorAll("text")].map(({ textContent }) => textContent.trim());
    return { texts, background: figure.querySelector("rect")?.getAttribute("fill") };
  }, file.toString());

test("a chart saves on white with its legend, as SVG and PNG, and as CSV that Excel reads", async ({
  lab,
  page,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await lab.choose("Studies", "Every ratio");
  const save = (format: string) => saved(page.getByRole("button", { name: `${format} of` }));
  const { texts, background } = await parsed(lab, await save("SVG"));
  expect(texts).toEqual(
    expect.arrayContaining(["The ratios of each lifting", "ratio", "lifting k, 2 at zero"]),
  );
  expect(background).toBe("#fff");
  const png = await save("PNG");
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", 1800]);
  expect((await save("CSV")).toString()).toMatch(/^\ufeffseries,[^]*"lifting k−1, 8 at zero",/);
});

test("the figure of a study has its chart, each picture's own cells, and the problem that was solved", async ({
  lab,
  page,
}) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await lab.lift("k+1");
  await lab.choose("Studies", "Convergence");
  await lab.choose("Export", "Figure");
  const { texts } = await parsed(lab, await saved(page.getByRole("button", { name: "Save as SVG" })));
  expect(texts).toEqual(
    expect.arrayContaining(["mesh size h", "the error on a coarse level, on 64 triangles"]),
  );
  expect(texts.join(" ")).toMatch(
    /Convergence: degree k = 1, LDG with lifting k\+1\. The exact solution is u = cos/,
  );
  expect(texts.join(" ")).not.toContain(" 4 triangles");
});

test("a caption's TeX is typeset, the legend stays, and a dark page exports on white", async ({
  lab,
  page,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await lab.choose("Export", "Figure");
  await page.getByLabel("On white").check();
  await page.getByLabel("Caption").fill(String.raw`Here $\|\nabla u_h\| \le \frac{1}{k+1}$ & <b>`);
  const { texts, background } = await parsed(
    lab,
    await saved(page.getByRole("button", { name: "Save as SVG" })),
  );
  expect(texts.at(-1)).toBe("Here ‖∇uh‖ ≤ 1/(k + 1) & <b>");
  expect([texts.includes("jump"), background]).toEqual([true, "#fff"]);
  await page.getByLabel("Caption").fill(String.raw`$\nbla$`);
  await expect(page.getByRole("alert")).toContainText(String.raw`\nbla`);
});
