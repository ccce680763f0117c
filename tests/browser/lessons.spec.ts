// Getting into, through and out of lessons, and a teacher's own.
import type { Lab } from "./lab";
import { expect, test } from "./lesson";
import { dropFile, fixture, notices, reload, savedScene } from "./scenes";

const tab = (lab: Lab, name: string) => lab.page.getByRole("button", { name, exact: true }).click();
const cells = async (lab: Lab) => (await savedScene(lab)).mesh.cells.length;

async function openFile(lab: Lab, text: string) {
  await lab.page.goto("./#lessons");
  const chooser = lab.page.waitForEvent("filechooser");
  await lab.page.getByRole("button", { name: "Open a lesson file" }).click();
  await (await chooser).setFiles({ name: "mine.yaml", mimeType: "text/plain", buffer: Buffer.from(text) });
}

async function splitOneCell(lab: Lab) {
  await lab.page.keyboard.press("s");
  await lab.settled();
  await lab.click(0, -0.6);
}

test("a lesson and a drawing each keep their work, across a reload too", async ({ lab, lesson, page }) => {
  await splitOneCell(lab);
  await lesson.open("hanging-nodes", 1);
  await lesson.predict(1);
  await lab.click(0.7, 0.3);
  await expect(lesson.result).toContainText("Not what you predicted");

  await tab(lab, "Explore");
  expect(await cells(lab)).toBe(7);
  await page.keyboard.press("Control+z");
  expect(await cells(lab)).toBe(4);
  await page.keyboard.press("Control+y");
  await tab(lab, "Lessons");
  await lesson.isAt(1);
  expect(await cells(lab)).toBe(5);

  await reload(lab);
  await expect(lesson.result).toContainText("Not what you predicted");
  expect(await cells(lab)).toBe(5);
  await tab(lab, "Explore");
  expect(await cells(lab)).toBe(7);
});

test("a step's scene can be taken along, and the drawing had back", async ({ lab, lesson }) => {
  await splitOneCell(lab);
  await lesson.open("convergence", 1);
  await lesson.press("Step");
  await lesson.press("Explore this scene");
  await expect(lesson.panel).toHaveCount(0);
  expect(await cells(lab)).toBe(32);
  await lab.page.keyboard.press("Control+z");
  expect(await cells(lab)).toBe(7);
});

test("each step has a link, Back follows them, and a wrong link says so", async ({ lab, lesson, page }) => {
  await lab.lift("k+1");
  await page.getByRole("link", { name: "Learn why" }).click();
  await lesson.isAt(1);
  await lesson.press("Next");
  await lesson.press("Step");
  await lesson.press("Link and QR code");
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(
    /\/lab\/#lesson=one-degree-more&step=2$/,
  );
  await page.keyboard.press("Escape");
  await page.goBack();
  await expect(lesson.heading).toHaveText("The function comes to light");
  await page.goBack();
  await expect(lesson.panel).toHaveCount(0);
  await expect(lab.verdict).toContainText("4.22");
  await page.goto("./#lesson=nonesuch");
  await expect(notices(lab)).toContainText("no lesson called “nonesuch”");
  await expect(page.getByRole("link", { name: /Lifting a jump/ })).toBeVisible();
});

test("a hint follows a near miss, and a result that is out of date says so", async ({ lab, lesson }) => {
  await lesson.open("lifting", 2);
  await lesson.predict(3);
  await lab.lift("k");
  await expect(lesson.panel.locator(".hint")).toContainText("Go one further");
  await lab.lift("k+1");
  await expect(lesson.result).not.toContainText("earlier scene");
  await lab.lift("k");
  await expect(lesson.result).toContainText("in an earlier scene");
});

test("a clicker does each task, then moves on, and goes back the same way", async ({ lab, lesson, page }) => {
  await lesson.open("counterexample", 1);
  await page.keyboard.press("ArrowRight");
  await lesson.isAt(2);
  await page.getByRole("button", { name: "Present", exact: true }).click();
  await lab.lift("k−1");
  await page.keyboard.press("ArrowRight");
  await expect(lesson.result).toContainText("same field");
  await expect(lab.picture("gradient")).toContainText("0 everywhere");
  // While the result is still scrolling into sight, a click only shows the rest of it.
  const text = lesson.panel.locator(".lesson-page");
  await expect
    .poll(() => text.evaluate((box) => box.scrollHeight - box.scrollTop - box.clientHeight))
    .toBeLessThan(2);
  await page.keyboard.press("PageDown");
  await lesson.isAt(3);
  await page.keyboard.press("PageUp");
  await lesson.isAt(2);
  await page.keyboard.press("ArrowLeft");
  await expect(lesson.result).toHaveCount(0);
  await expect(page.getByRole("radio", { name: "k+1" })).toBeChecked();
});

test("a teacher's file opens, is kept, and travels in its link", async ({ lab, lesson, page, browser }) => {
  await openFile(lab, fixture("lesson-1.yaml"));
  await lesson.isAt(1);
  await lesson.predict(1);
  await lab.lift("k+1");
  await expect.poll(() => lesson.values()).toEqual([2, 2]);
  await lesson.press("Next");
  await expect.poll(() => lesson.values()).toEqual([96]);

  const student = await browser.newPage();
  await student.goto(page.url());
  await expect(student.getByRole("heading", { name: "The end" })).toBeVisible();
  await student.close();

  await lesson.press("Finish");
  await page.reload();
  await expect(page.getByRole("listitem").filter({ hasText: "Two triangles" })).toContainText(
    "2 of 2 steps done",
  );
  await page.getByRole("button", { name: "Remove Two triangles" }).click();
  await expect(page.getByRole("link", { name: "Two triangles" })).toHaveCount(0);
});

test("a lesson that is dropped on the page opens", async ({ lab, lesson }) => {
  await dropFile(lab, "mine.yaml", fixture("lesson-1.yaml"));
  await lesson.isAt(1);
  await expect(lesson.panel).toContainText("Two triangles");
});

test("a bad file is refused with its line, and no text becomes an element", async ({ lab, lesson }) => {
  await openFile(lab, fixture("lesson-1.yaml").replace("answer: 1", "answer: 7"));
  await expect(notices(lab)).toContainText("mine.yaml could not be opened. Line 26");
  const markup = "<img src=x onerror=alert(1)> [a](javascript:void) $\\href{javascript:void}{b}$";
  await openFile(
    lab,
    fixture("lesson-1.yaml")
      .replace("It costs", () => markup)
      .replace("A constant", "<b>A</b>"),
  );
  await expect(lesson.heading).toHaveText("<b>A</b>");
  await expect(lesson.panel).toContainText("<img src=x onerror=alert(1)>");
  await expect(lesson.panel.locator(".lesson-text :is(img, a)")).toHaveCount(0);
});

test.describe("from the teacher's web site", () => {
  test.use({ serviceWorkers: "block" });

  test("a file beside the lab opens by its name, and no other site is asked", async ({
    lab,
    lesson,
    page,
  }) => {
    await page.route("**/lab/week-3.yaml", (route) => route.fulfill({ body: fixture("lesson-1.yaml") }));
    await page.goto("./#lesson-file=week-3.yaml&step=2");
    await expect(lesson.heading).toHaveText("The end");
    await page.goto("./#lesson-file=data:text/plain,lesson");
    await expect(notices(lab)).toContainText("same web site");
  });
});

test("with storage blocked a lesson works, and says that it is not saved", async ({ lab, lesson, page }) => {
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("", "SecurityError");
    };
  });
  await lesson.open("one-degree-more", 1);
  await lab.lift("k+1");
  await expect(notices(lab)).toContainText("your work in the lessons");
  await tab(lab, "Explore");
  await tab(lab, "Lessons");
  await expect(lesson.result).toContainText("4.22");
});

test("a step can be embedded in notes", async ({ lab, lesson, page }) => {
  await lab.open("?embed#lesson=hanging-nodes&step=1");
  await lesson.predict(2);
  await lab.click(0.7, 0.3);
  await expect(lesson.result).toContainText("As you predicted");
  await lesson.press("Next");
  await expect(page.getByRole("link", { name: "Open in LDG Lab" })).toHaveAttribute(
    "href",
    /lab\/#lesson=hanging-nodes&step=2$/,
  );
});

test("a term opens its definition where it stands", async ({ lesson }) => {
  await lesson.open("one-degree-more", 2);
  const definition = lesson.panel.getByRole("note");
  await lesson.press("moments");
  await expect(definition).toContainText("integrals against the polynomials");
  await expect(definition).toBeInViewport();
  await lesson.press("moments");
  await expect(definition).toHaveCount(0);
});

test("the clicker shows text that is out of sight before it moves on", async ({ lesson, page }) => {
  await page.setViewportSize({ width: 800, height: 420 });
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.evaluate(() => (document.documentElement.requestFullscreen = () => Promise.resolve()));
  await lesson.open("one-degree-more", 4);
  await lesson.press("Let me try it");
  await lesson.press("Show me");
  await lesson.result.waitFor();
  await page.keyboard.press("p");
  const theorem = lesson.result.locator("p").last();
  await expect(theorem).not.toBeInViewport();
  const current = lesson.panel.locator("[aria-current=step]");
  let wasEndSeen = false;
  for (let clicks = 0; clicks < 10 && !wasEndSeen; clicks++) {
    await page.keyboard.press("PageDown");
    await expect(current).toHaveText("4");
    wasEndSeen = await theorem.evaluate(
      (end) =>
        end.getBoundingClientRect().bottom <= end.closest(".lesson-page")!.getBoundingClientRect().bottom,
    );
  }
  await page.keyboard.press("PageDown");
  await lesson.isAt(5);
});
