// A seeded sample of every study on every example, at every degree, method and lifting. SEED chooses another.
// The Rust tests run the whole product; here the views must also draw what comes back.
import { studies } from "../../www/studies";
import { expect, test } from "./lab";

const ROUNDS = 2;
const SEED = Number(process.env.SEED ?? 1);

/** Lehmer's generator. */
let state = 1 + (SEED % 2147483646);
const random = () => (state = (state * 48271) % 2147483647) / 2147483647;

/** Deals the values in a random order, and shuffles again when all are out, so that each gets its turn. */
function deck<T>(values: readonly T[]): () => T {
  const left: T[] = [];
  return () => {
    if (left.length === 0) left.push(...values);
    return left.splice(Math.floor(random() * left.length), 1)[0];
  };
}

const nextDegree = deck([1, 2, 3, 4, 5, 6]);
const nextLifting = deck(["k−1", "k", "k+1"] as const);
const nextMethod = deck([
  ["LDG", 0],
  ["LDG", 1],
  ["SIPG", 1],
  ["SIPG", 200],
] as const);
const cases = Array.from({ length: ROUNDS }, () => studies).flat();
// The menu knows the examples, so each case takes its share of the way through it.
const nextShare = deck(cases.map((_, index) => index / cases.length));

cases.forEach(({ id, title }, index) => {
  const [share, degree, lifting, [method, penalty]] = [
    nextShare(),
    nextDegree(),
    nextLifting(),
    nextMethod(),
  ];
  test(`${index + 1}: ${id} at degree ${degree}, ${method} with penalty ${penalty}, lifting ${lifting}`, async ({
    lab,
    page,
  }) => {
    test.slow();
    await page.getByRole("button", { name: "Examples" }).click();
    const names = await page.locator(".examples .menu-item > span").allInnerTexts();
    const examples = names.filter((name) => name !== "Empty canvas");
    const example = examples[Math.floor(share * examples.length)];
    await page.keyboard.press("Escape");
    await lab.example(example, 2);
    await lab.lift(lifting);
    await lab.openDetails();
    await page.getByText("Method and penalty").click();
    await page.getByRole("radio", { name: method }).check();
    await page.getByRole("spinbutton", { name: "Penalty" }).fill(String(penalty));
    await page.getByRole("button", { name: "Close the problem panel" }).click();
    const isSolid = (await page.locator(".solid").count()) > 0;
    for (let raised = 0; raised < (degree - 1) % (isSolid ? 3 : 6); raised++)
      await page.getByRole("button", { name: "Raise the degree" }).click();
    await lab.choose("Studies", title);

    const study = page.locator(".study");
    await expect(study.locator(":is(canvas, .chart-area svg):visible").first(), example).toBeVisible();
    expect(await page.getByRole("alert").allInnerTexts(), example).toEqual([]);
    await expect(study, example).not.toContainText(/NaN|Infinity|undefined/);
    await expect(lab.verdict, example).not.toContainText(/Not solved|Stopped|NaN|Infinity|undefined/);
  });
});
