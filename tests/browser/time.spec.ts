// Heat and waves in motion. The expected numbers are the paper's, or those of tests/reference/solver.py.
import { expect, type Lab, test } from "./lab";

const [EQUAL, ABOVE] = ["time-k", "time-k+1"];
/** The norm of the paper's function, √2 / 3. */
const START = "= 0.471";

const subtitle = (lab: Lab, picture: string) => lab.picture(picture).locator(".subtitle");
const clock = (lab: Lab) => lab.page.locator(".clock");
const button = (lab: Lab, name: string) => lab.page.getByRole("button", { name, exact: true });

async function press(lab: Lab, name: string) {
  await button(lab, name).click();
  await lab.settled();
}

async function openStudy(lab: Lab, equation = "Heat") {
  await lab.choose("Studies", "Heat and waves");
  await lab.page.getByRole("radio", { name: equation }).check();
  await lab.settled();
}

async function tick(lab: Lab, setting: string) {
  await button(lab, "Settings").click();
  await lab.page.locator(".time-settings").getByLabel(setting, { exact: true }).check();
  await lab.page.keyboard.press("Escape");
  await lab.settled();
}

test("the counterexample stays under lifting k, fades under k+1, and then the animation rests", async ({
  lab,
}) => {
  await openStudy(lab);
  await expect(clock(lab)).toContainText("Source off");
  await expect(subtitle(lab, ABOVE)).toContainText("× 10−5", { timeout: 30_000 });
  await expect(button(lab, "Play")).toBeVisible();
  await expect(subtitle(lab, EQUAL)).toContainText(START);
  await lab.settled();
  const [hot, cold] = [await lab.pixel(EQUAL, -0.9, 0.05), await lab.pixel(ABOVE, -0.9, 0.05)];
  expect(hot[0] - hot[2]).toBeGreaterThan(40);
  expect(Math.abs(cold[0] - cold[2])).toBeLessThan(10);
});

test("without animation frames, as in a hidden tab, nothing is computed", async ({ lab, page }) => {
  await openStudy(lab, "Wave");
  const calls = await page.evaluate(async () => {
    let calls = 0;
    const post = Reflect.get(Worker.prototype, "postMessage") as () => void;
    Worker.prototype.postMessage = function (this: Worker, ...args: unknown[]) {
      calls += Number((args[0] as { name?: string }).name === "nextFrame");
      Reflect.apply(post, this, args);
    };
    while (calls < 3) await new Promise(requestAnimationFrame);
    window.requestAnimationFrame = () => (calls = 0);
    await new Promise((resume) => setTimeout(resume, 1000));
    return calls;
  });
  expect(calls).toBeLessThanOrEqual(1);
});

test.describe("with reduced motion", () => {
  test.use({ reducedMotion: "reduce" });

  test("it waits, steps and restarts", async ({ lab }) => {
    await openStudy(lab, "Wave");
    await expect(clock(lab)).toHaveText("Source off, t = 0");
    const start = await lab.image(ABOVE);
    await press(lab, "One step");
    await expect(subtitle(lab, ABOVE)).not.toContainText(START);
    await expect(subtitle(lab, EQUAL)).toContainText(START);
    expect(await lab.image(ABOVE)).not.toBe(start);
    await press(lab, "Restart");
    await expect(clock(lab)).toHaveText("Source off, t = 0");
    expect(await lab.image(ABOVE)).toBe(start);
  });

  test("a stroke on one picture paints both, and a tap plucks a relief or a solid", async ({ lab }) => {
    await lab.example("A smooth solution", 8);
    await openStudy(lab);
    await tick(lab, "Formula");
    const warmth = async (picture: string) =>
      lab.pixel(picture, 0.72, 0.79).then(([red, , blue]) => red - blue);
    expect(await warmth(ABOVE)).toBeLessThan(15);
    await lab.drag([0.5, 0.8], [0.9, 0.8], EQUAL);
    expect(Math.min(await warmth(EQUAL), await warmth(ABOVE))).toBeGreaterThan(40);

    for (const show of [() => tick(lab, "Relief"), () => lab.example("Cube").then(() => openStudy(lab))]) {
      await show();
      const before = await subtitle(lab, EQUAL).innerText();
      await lab.picture(ABOVE).locator(".solid").click();
      await expect(subtitle(lab, EQUAL)).not.toHaveText(before, { useInnerText: true });
    }
  });

  test("explicit steps past the limit blow up, and a link restores that", async ({ lab, page }) => {
    await openStudy(lab);
    const rows = page.locator(".price tbody tr");
    await expect(rows.nth(0).locator("td")).toHaveText(["24.0", "0.0833"]);
    await expect(rows.nth(1).locator("td")).toHaveText(["84.5", "0.0237"]);
    await expect(rows.nth(2).locator("td")).toHaveText(["29.1", "0.0687"]);
    await page.getByRole("checkbox", { name: "Explicit steps" }).check();
    await page.getByLabel("Step / limit").fill("2");
    await button(lab, "Share").click();
    const link = await page.getByRole("dialog").getByRole("textbox").first().inputValue();

    await page.goto("about:blank");
    await page.goto(link.replace("#", "?embed#"));
    await expect(lab.picture(ABOVE)).toBeInViewport({ ratio: 0.99 });
    await lab.settled();
    await button(lab, "Play").click();
    await expect(subtitle(lab, ABOVE)).toContainText("blew up");
    await expect(subtitle(lab, EQUAL)).toContainText(START);
    await expect(page.getByRole("alert")).toHaveCount(0);
  });
});
