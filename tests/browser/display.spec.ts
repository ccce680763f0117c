// The page in a lecture hall, in course notes and on small screens.
import { readFile } from "node:fs/promises";
import { violations } from "./accessibility";
import { studies } from "../../www/studies";
import { expect, type Lab, test } from "./lab";
import { Lesson } from "./lesson";

async function checkView(lab: Lab, view: string) {
  await lab.settled();
  expect.soft(await violations(lab.page), view).toEqual([]);
  const spilling = await lab.page.evaluate(() =>
    [...document.querySelectorAll("html, main, .page-header, .side, .study-workspace, dialog")]
      .filter((box) => box.scrollWidth > box.clientWidth)
      .map((box) => `${box.tagName}.${box.className}`),
  );
  expect.soft(spilling, view).toEqual([]);
}

for (const [colorScheme, width, height] of [
  ["light", 1280, 800],
  ["dark", 1280, 800],
  ["light", 360, 740],
] as const) {
  test.describe(`${colorScheme} at ${width} pixels`, () => {
    test.use({ colorScheme, viewport: { width, height } });

    test("no view, menu or dialog breaks a rule of accessibility or spills sideways", async ({
      lab,
      page,
    }) => {
      const check = (view: string) => checkView(lab, view);
      await check("the first screen");
      for (const menu of ["Examples", "Show", "View", "Studies", "More", "Export", "Open$", "Share"]) {
        await page.getByRole("button", { name: new RegExp(`^${menu}`) }).click();
        await check(menu);
        await page.keyboard.press("Escape");
      }
      await lab.choose("Show", "Poisson solution");
      await lab.choose("View", "Term by term");
      await check("a singular problem, term by term");
      await lab.choose("Show", "Your own function");
      await lab.lift("k+1");
      await lab.openDetails();
      await page.getByLabel("Source f").fill("sin(");
      await check("the problem, with a mistake");
      await lab.open("?embed");
      await check("embedded");
    });

    test("nor does any study", async ({ lab }) => {
      test.slow();
      for (const { title } of studies) {
        await lab.choose("Studies", title);
        await checkView(lab, title);
      }
    });

    test("nor do the lessons", async ({ lab, page }) => {
      const lesson = new Lesson(lab);
      await page.getByRole("button", { name: "Lessons" }).click();
      await checkView(lab, "the contents");
      for (const [name, step] of [
        ["jumps", 3],
        ["counterexample", 2],
        ["nothing-to-tune", 1],
        ["challenge", 3],
      ] as const) {
        await lesson.open(name, step);
        await lesson.predict(1);
        await checkView(lab, `${name}, its task`);
        await lesson.press("Show me");
        await lesson.result.waitFor();
        await checkView(lab, `${name}, its result`);
      }
      await lab.open("?embed#lesson=counterexample");
      await checkView(lab, "an embedded lesson");
    });
  });
}

test("on a 4K screen the type grows with the pictures", async ({ lab, page }) => {
  await page.setViewportSize({ width: 3840, height: 2160 });
  await lab.settled();
  expect(
    await lab.verdict.evaluate((verdict) => parseFloat(getComputedStyle(verdict).fontSize)),
  ).toBeGreaterThan(40);
  expect((await lab.picture("u").boundingBox())!.height).toBeGreaterThan(1400);
  await expect(lab.verdict).toBeInViewport({ ratio: 1 });
});

test("a lesson's step can be done by the keyboard alone", async ({ lab, page }) => {
  const reach = async (name: string | RegExp, role: "button" | "link" | "radio" = "button") => {
    const target = page.getByRole(role, { name, exact: true });
    await target.waitFor();
    for (let tabs = 0; tabs < 40 && !(await target.evaluate((it) => it === document.activeElement)); tabs++)
      await page.keyboard.press("Tab");
    await expect(target).toBeFocused();
  };
  for (const [name, role] of [["Lessons"], [/One degree more/, "link"], [/divergence is linear/]] as const) {
    await reach(name, role);
    await page.keyboard.press("Enter");
  }
  await reach("k", "radio");
  await page.keyboard.press("ArrowRight");
  await expect(new Lesson(lab).result).toContainText("As you predicted");
});

test("the theme changes the pictures too, and is remembered", async ({ lab, page }) => {
  await page.getByRole("button", { name: "Dark theme" }).click();
  await lab.open();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  expect(await lab.pixel("gradient", 0, -0.5)).toEqual([36, 38, 48, 255]);
});

test("presenting fills the screen, with larger type and thicker lines", async ({ lab, page }) => {
  const type = () => lab.verdict.evaluate((verdict) => parseFloat(getComputedStyle(verdict).fontSize));
  const ink = () =>
    lab.canvas("gradient").evaluate((canvas: HTMLCanvasElement) => {
      const { data } = canvas.getContext("2d")!.getImageData(0, canvas.height / 3, canvas.width, 1);
      return data.reduce(
        (sum, red, index) => (index % 4 || red > 240 ? sum : sum + (255 - red) * data[index + 3]),
        0,
      );
    });
  const usual = { type: await type(), ink: await ink() };
  await page.getByRole("button", { name: "Present", exact: true }).click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await lab.settled();
  expect(await type()).toBeGreaterThan(1.05 * usual.type);
  expect(await ink()).toBeGreaterThan(1.4 * usual.ink);
  await page.keyboard.press("PageDown");
  await expect(lab.verdict).toContainText("4.22");
  await page.keyboard.press("ArrowLeft");
  await expect(lab.verdict).toContainText("dimension 2");
  await page.keyboard.press("p");
  await expect.poll(type).toBe(usual.type);
});

test("embedded, the page is the switch, the pictures and the verdict", async ({ lab, page }) => {
  await lab.open("?embed");
  await lab.lift("k+1");
  await expect(lab.verdict).toContainText("4.22");
  await expect(page.getByRole("button")).toHaveCount(0);
  await expect(page.getByRole("link", { name: "Open in LDG Lab" })).not.toHaveAttribute("href", /embed/);
});

test("each picture has a summary in words, and the keyboard reaches its probe", async ({ lab, page }) => {
  await expect(lab.picture("gradient").getByRole("application")).toHaveAccessibleName(
    /0 everywhere on 4 triangles/,
  );
  await expect(lab.picture("u").getByRole("application")).toHaveAccessibleName(
    /values from −0\.667 to 0\.667/,
  );
  await lab.picture("u").getByRole("application").focus();
  for (let step = 0; step < 4; step++) await page.keyboard.press("ArrowDown");
  await expect(lab.picture("u").locator(".probe")).toContainText("in K1");
});

test("a figure saves as SVG and PNG, with colour bars and its caption as text", async ({ lab, page }) => {
  await lab.lift("k+1");
  await lab.choose("Export", "Figure");
  await expect(page.getByLabel("Caption")).toHaveValue(/4 triangles.*4\.22/);
  await page.getByLabel("Caption").fill("<script>alert(1)</script> & $u_h$");
  expect(await violations(page)).toEqual([]);
  const save = async (format: string) => {
    const [file] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name: `Save as ${format}` }).click(),
    ]);
    return readFile(await file.path());
  };
  const [svg, png] = [await save("SVG"), await save("PNG")];
  const found = await page.evaluate(
    async ([svg, png]) => {
      const figure = new DOMParser().parseFromString(svg, "image/svg+xml");
      const count = (selector: string) => figure.querySelectorAll(selector).length;
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
      await image.decode();
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d")!;
      context.drawImage(image, 0, 0);
      return {
        counts: ["parsererror", "script", "image", "linearGradient"].map(count),
        caption: [...figure.querySelectorAll("text")].at(-1)?.textContent,
        colour: [...context.getImageData(3 * 230, 3 * 300, 1, 1).data],
      };
    },
    [svg.toString(), png.toString("base64")],
  );
  expect(found.counts).toEqual([0, 0, 2, 2]);
  expect(found.caption).toBe("<script>alert(1)</script> & uh");
  expect(found.colour[0] - found.colour[2]).toBeGreaterThan(80);
});
