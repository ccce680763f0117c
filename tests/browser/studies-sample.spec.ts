// A seeded sample of every study on every example, at every degree, method and lifting. SEED chooses another.
// tests/node/sweep.test.ts runs them all; here the views must also draw what comes back.
import { examples } from "../../www/state/examples";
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
const nextExample = deck(examples);

cases.forEach(({ id, title }, index) => {
  const [{ title: example, group, hasParts }, dealt, lifting, [method, penalty]] = [
    nextExample(),
    nextDegree(),
    nextLifting(),
    nextMethod(),
  ];
  // The meshes with named parts have hundreds of cells.
  const degree = 1 + ((dealt - 1) % (hasParts ? 2 : group === "Tetrahedra" ? 3 : 6));
  test(`${index + 1}: ${id} at degree ${degree}, ${method} with penalty ${penalty}, lifting ${lifting}`, async ({
    lab,
    page,
  }) => {
    test.slow();
    await lab.example(example, 2);
    await lab.lift(lifting);
    await lab.openDetails();
    await page.getByText("Method and penalty").click();
    await page.getByRole("radio", { name: method }).check();
    await page.getByRole("spinbutton", { name: "Penalty" }).fill(String(penalty));
    await page.getByRole("button", { name: "Close the problem panel" }).click();
    for (let reached = 1; reached < degree; reached++)
      await page.getByRole("button", { name: "Raise the degree" }).click();
    await lab.choose("Studies", title);

    const study = page.locator(".study");
    const drawn = study.locator(":is(canvas, .chart-area svg):visible").first();
    // The largest examples take many factorisations.
    await expect(drawn, example).toBeVisible({ timeout: 180_000 });
    expect(await page.getByRole("alert").allInnerTexts(), example).toEqual([]);
    await expect(study, example).not.toContainText(/NaN|Infinity|undefined/);
    await expect(lab.verdict, example).not.toContainText(/Not solved|Stopped|NaN|Infinity|undefined/);
  });
});
