// Every study and every step of the course on every screen in the room: nothing that it needs is out of sight.
import { readdirSync, readFileSync } from "node:fs";
import { parse } from "yaml";
import type { Lab } from "./lab";
import { expect, test } from "./lesson";

const SCREENS = [
  { width: 1920, height: 1080, isProjector: false },
  { width: 1024, height: 768, isProjector: true },
  { width: 360, height: 640, isProjector: false },
  { width: 640, height: 360, isProjector: false },
];

test.use({ reducedMotion: "reduce" });

/** Names whatever is off the screen, has to be scrolled, or is too small to read. */
function faultsOfLayout(): string[] {
  const nameOf = ({ className, dataset, textContent }: HTMLElement) =>
    dataset.picture ?? dataset.chart ?? `${className} “${textContent.slice(0, 20)}”`;
  const all = (selector: string) =>
    [...document.querySelectorAll<HTMLElement>(selector)].filter(({ offsetWidth }) => offsetWidth > 1);
  const faults = (selector: string, fault: string, isFaulty: (element: HTMLElement) => boolean) =>
    all(selector)
      .filter(isFaulty)
      .map((element) => `${nameOf(element)} ${fault}`);
  return [
    ...faults(
      "main :is(.picture, .card, .verdict, button, input), .lesson-steps a",
      "is off the screen",
      (element) => {
        const { left, top, right, bottom } = element.getBoundingClientRect();
        return left < -1 || top < -1 || right > innerWidth + 1 || bottom > innerHeight + 1;
      },
    ),
    ...faults(
      "main, .study-workspace, .study-body, main .card, .table-scroll",
      "is cut off",
      (box) => box.scrollHeight > box.clientHeight + 2 || box.scrollWidth > box.clientWidth + 2,
    ),
    ...faults(
      ".lesson .result",
      "does not fit a large screen",
      ({ offsetHeight }) =>
        innerWidth > 1000 && offsetHeight > document.querySelector(".lesson-page")!.clientHeight,
    ),
    ...faults(
      "main :is(.flat, .solid, .chart-area)",
      "is too small",
      (box) => Math.min(box.offsetWidth, box.offsetHeight) < 64,
    ),
  ];
}

/** Looks at what is open on each screen, and behind each of its tabs. */
async function expectAllInSight(lab: Lab, name: string) {
  const { page } = lab;
  for (const { width, height, isProjector } of SCREENS) {
    await page.setViewportSize({ width, height });
    // Presenting asks for the full screen, whose size a test cannot choose.
    await page.evaluate(
      (mode) => (document.documentElement.dataset.mode = mode),
      isProjector ? "presentation" : "normal",
    );
    await lab.settled();
    const tabs = await page.getByRole("radiogroup", { name: "Panels" }).getByRole("radio").all();
    for (const [index, tab] of [undefined, ...tabs.slice(1)].entries()) {
      if (tab) await tab.check().then(() => lab.settled());
      const where = `${name}, ${width}x${height}, tab ${index + 1}`;
      if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/${where}.png` });
      expect.soft(await page.evaluate(faultsOfLayout), where).toEqual([]);
    }
    await tabs.at(0)?.check();
  }
  await page.setViewportSize(SCREENS[0]);
}

test("the pictures and the verdict are in sight", async ({ lab, page }) => {
  await expectAllInSight(lab, "first screen");
  await lab.example("L-shape");
  await page.getByRole("button", { name: "Move", exact: true }).click();
  await expectAllInSight(lab, "Move tool");
});

test("each study is in sight", async ({ lab, page }) => {
  test.slow();
  await lab.example("Diagonal grid", 2);
  const items = page.locator(".studies .menu-item");
  for (let index = 0, count = 1; index < count; index++) {
    await page.getByRole("button", { name: "Studies" }).click();
    await items.first().waitFor();
    count = await items.count();
    await items.nth(index).click();
    await lab.settled();
    await expectAllInSight(lab, await page.locator(".study-head h2").innerText());
  }
});

for (const file of readdirSync("www/lessons/course")) {
  const name = file.replace(/^\d+-|\.yaml$/g, "");
  const { steps } = parse(readFileSync(`www/lessons/course/${file}`, "utf8")) as { steps: unknown[] };
  test(`each step of “${name}” is in sight`, async ({ lab, lesson }) => {
    for (let step = 1; step <= steps.length; step++) {
      await lesson.open(name, step);
      await lesson.press("Let me try it");
      await lesson.press("Show me");
      await lesson.result.waitFor();
      await expectAllInSight(lab, `${name} ${step}`);
    }
  });
}
