// Every step of the course on a phone: done by hand and by "Show me", with each number that it states.
import type { Lab } from "./lab";
import { expect, test } from "./lesson";

type Action = (lab: Lab) => Promise<unknown>;
type Planar = [number, number];
const { sqrt, PI } = Math;

const tap =
  (picture: string, ...points: Planar[]): Action =>
  async (lab) => {
    for (const point of points) {
      const { x, y } = await lab.at(...point, picture);
      await lab.page.touchscreen.tap(x, y);
      await lab.settled();
    }
  };
const lift =
  (name: "k" | "k+1"): Action =>
  (lab) =>
    lab.lift(name);
const fill =
  (label: string, text: string): Action =>
  (lab) =>
    lab.page.locator("main").getByLabel(label, { exact: true }).fill(text);
const press =
  (name: string, times = 1): Action =>
  async (lab) => {
    for (let count = 0; count < times; count++)
      await lab.page.locator("main").getByRole("button", { name, exact: true }).tap();
  };
const setPenalty: Action = async (lab) => {
  await lab.openDetails();
  await lab.page.locator("summary", { hasText: "Method and penalty" }).tap();
  await lab.page.getByLabel("Penalty", { exact: true }).fill("1");
  await lab.page.keyboard.press("Enter");
  await lab.page.getByRole("button", { name: "Problem", exact: true }).tap();
};
const ring: Planar[] = [
  [1, 0],
  [0.5, 1],
  [-0.5, 1],
  [-1, 0],
  [-0.5, -1],
  [0.5, -1],
];

/**
 * For each step: the right prediction, a way to do its task, and the values that it then states after "Show me".
 * Exact expressions are worked out by hand. Of the decimals, the constants on the paper's meshes and the grids up to
 * 4 × 4, and SIPG's thresholds, are those of tests/reference. A lower bound is rounded down.
 */
const course: Record<string, [number, Action, (number | string)[]][]> = {
  jumps: [
    [2, tap("u", [0.3, 0.3]), [2, -1, 3, 1 / 2]],
    [3, tap("u", [0.5, 0.005]), [2, 2]],
    [2, fill("K 4", "x + 1"), [12]],
    [3, tap("u", [0.7, 0.3]), [2, 8, sqrt(8)]],
  ],
  lifting: [
    [2, tap("lifted-k", [0.75, 0.75]), [sqrt(3)]],
    [3, lift("k+1"), [sqrt(2), sqrt(2), sqrt(32)]],
    [2, fill("jump", "x"), [sqrt(8 / 3), sqrt(20 / 3)]],
    [2, fill("Your function", "2 - max(abs(x), abs(y))"), [2, sqrt(116)]],
  ],
  counterexample: [
    [2, tap("u", [0.5, -0.5]), [sqrt(56 / 9), -5 / 12, 5 / 12, 0]],
    [3, lift("k"), [sqrt(160 / 9), 0]],
    [3, press("Raise the degree"), [2, 3, 4]],
    [1, fill("Add a kernel mode", "-0.4"), [sqrt(1 / 2), "singular"]],
    [1, lift("k"), ["definite"]],
  ],
  "why-it-hides": [
    [1, press("Step", 2), [0, 2]],
    [3, tap("u", [0, -3]), [2]],
    [2, tap("u", [0.375, 0.375]), [4, 2]],
    [2, press("Raise the degree", 2), [3, 0]],
  ],
  "one-degree-more": [
    [2, lift("k+1"), [sqrt(160 / 9), 0.909, 4.92]],
    [3, lift("k+1"), [4, 20 / 9, 56 / 9, 1.1, 0.908]],
    [1, tap("u", [0.625, 0.625]), [2, 0.105]],
    [
      2,
      (lab) => lab.page.getByRole("radio", { name: "One flipped edge" }).check(),
      [0.105, 0.0109, 0.876, 0.835],
    ],
    [3, lift("k+1"), [0, 21.3]],
    [2, (lab) => lab.choose("More", "Refine all"), [0.166, 128, 0.181]],
  ],
  "hanging-nodes": [
    [2, tap("u", [0.3, 0.7]), [5]],
    [2, tap("u", [0, -0.5]), [1, 2]],
    [1, tap("u", [-0.3, 0.3], [0.3, 0.7], [-0.7, -0.3], [-0.33, 0.33]), [11, 0, 1.17, 0.865]],
    [3, tap("u", [1, 0], [0, 0.4]), [0.926, 1.04]],
  ],
  derivation: [
    [1, tap("u", [0.5, -0.5]), [3, 1, 2]],
    [2, fill("K 2", "1"), [sqrt(32)]],
    [3, tap("lifted-k", [0.5, 0.005]), [sqrt(2), sqrt(6)]],
    [2, setPenalty, ["singular", "definite", 2]],
  ],
  "nothing-to-tune": [
    [2, fill("Penalty", "0"), [2.96, 4.06, 0.0432]],
    [3, fill("Stretch", "3"), [16, 36.5]],
    [3, fill("Penalty", "-1.5"), [0.01, 8.54, 0.217]],
    [1, fill("Penalty", "0.7"), [4, 0.0329, 0.0432, 2.96, 0.0431]],
    [3, fill("Penalty", "0"), [0.0328, 0.0432, 53.6, 125]],
  ],
  convergence: [
    [2, (lab) => lab.choose("More", "Refine all"), [32, 0.0432, 0.0432, 0.0122, 0.605, 0.322]],
    [2, press("Raise the degree"), [2, 3, 2]],
    [1, press("Step", 8), [6, 0.24, 8, 0.0504, 1053]],
    [3, tap("source", [0.6, 0.9]), [PI / 2, PI / 2, 0.13]],
  ],
  heat: [
    [2, press("Play"), [sqrt(2) / 3]],
    [2, press("Play"), [0.377, 6]],
    [3, press("Play"), [sqrt(2) / 3]],
    [2, press("Play"), [0.0237, 1 / 12, 0.0687]],
  ],
  challenge: [
    [1, tap("u", [-1, 0], [1, 0], [0, 1]), [2]],
    [
      1,
      tap("u", ...ring.flatMap((corner, index): Planar[] => [[0, 0], corner, ring[(index + 1) % 6]])),
      [6, 60, 2],
    ],
    [2, (lab) => lab.drag([0, 0], [0.06, -0.83]), [0.907, 3.75, 4.12, 0.811, 13.6]],
    [3, press("Raise the degree", 2), [0.927, 0.75]],
  ],
};

test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true, reducedMotion: "reduce" });

for (const [name, steps] of Object.entries(course)) {
  test(`the lesson “${name}”`, async ({ lab, lesson, page }) => {
    test.slow();
    await lesson.open(name, 1);
    await expect(lesson.panel.getByRole("link", { name: /^Step/ })).toHaveCount(steps.length);
    for (const [index, [answer, act, values]] of steps.entries()) {
      await test.step(`step ${index + 1}`, async () => {
        await lesson.isAt(index + 1);
        await lesson.predict(answer);
        await expect(lesson.panel.locator(".task")).toBeInViewport();
        await expect(page.locator("main :is(.picture, .chart):visible").first()).toBeInViewport({
          ratio: 0.99,
        });
        await expect(lesson.result).toHaveCount(0);
        await act(lab);
        await lab.settled();
        await expect(lesson.result).toContainText("As you predicted");
        await expect(lesson.result).toBeInViewport();

        await lesson.press("Step");
        await lesson.press("Start this step again");
        await lab.settled();
        await lesson.press("Let me try it");
        await lesson.press("Show me");
        await lab.settled();
        await expect(lesson.result).toContainText("The result");
        const toThreeDigits = (value: number | string) =>
          typeof value === "number"
            ? expect.closeTo(Number.isInteger(value) ? value : Number(value.toPrecision(3)), 10)
            : value;
        expect.soft(await lesson.values()).toEqual(values.map(toThreeDigits));
        expect
          .soft(
            await lesson.panel.locator(".lesson-page").evaluate((box) => box.scrollWidth - box.clientWidth),
          )
          .toBe(0);
        await lesson.press(/^(Next|Finish)/);
      });
    }
    await expect(page).not.toHaveURL(new RegExp(`=${name}&`));
    await page.goto("./#lessons");
    await expect(page.getByText(`${steps.length} of ${steps.length} steps done`)).toHaveCount(1);
  });
}
