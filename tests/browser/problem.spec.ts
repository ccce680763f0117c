// The Problem panel: what is posed, what flows, and the parameters' sliders.
import type { Page } from "@playwright/test";
import { expect, Lab, test } from "./lab";
import { fixture, pick, savedScene, sharedLink } from "./scenes";

/** The heat through the fixture's steel, its other half and the film on its right side, in series. */
const flowAt = (film: number) => (100 - 20) / (0.5 / 50 + 0.5 + 1 / film);

const posed = (page: Page) => page.getByRole("list", { name: "The problem as posed" }).getByRole("listitem");
const flow = (page: Page, name: string) => page.locator(".fluxes tr", { hasText: name }).locator("td").last();
const formula = (page: Page, name: string) => page.getByRole("textbox", { name, exact: true });

test("a file, a link and an autosave of version 2 open whole", async ({ lab, page, context }) => {
  const expected = JSON.parse(fixture("version-2.json")) as Record<string, unknown>;
  await page.evaluate(async (stored) => {
    const { summary, text } = JSON.parse(stored) as { summary: { id: string }; text: string };
    const request = indexedDB.open("ldg-lab", 1);
    await new Promise((resolve) => (request.onsuccess = resolve));
    const transaction = request.result.transaction(["summaries", "scenes"], "readwrite");
    transaction.objectStore("summaries").put(summary);
    transaction.objectStore("scenes").put(text, summary.id);
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  }, fixture("version-2.autosave.json"));
  const other = new Lab(await context.newPage());
  await other.open();
  expect(await savedScene(other)).toMatchObject(expected);

  await pick(lab, "version-2.json");
  for (const link of [fixture("version-2.link").trim(), await sharedLink(lab)]) {
    const visitor = new Lab(await context.newPage());
    await visitor.open(link.slice(link.indexOf("#")));
    expect(await savedScene(visitor)).toMatchObject(expected);
  }
});

test("the panel states the conditions, and the flows follow a slider and balance", async ({ lab, page }) => {
  await pick(lab, "version-2.json");
  await page.getByRole("slider", { name: "a", exact: true }).fill("4");
  await lab.openDetails();
  await expect(posed(page)).toHaveText([
    /div\(κ∇u\)\s*=\s*f/,
    /100\s*on hot/,
    /α\s*u\s*=\s*q\s*on air/,
    /0\s*on the rest/,
  ]);
  await expect(flow(page, "hot")).toHaveText(flowAt(4).toFixed(1));
  await page.getByRole("spinbutton", { name: "Value of a" }).fill("0.5");
  await page.keyboard.press("Enter");
  await expect(flow(page, "air")).toHaveText(`−${flowAt(0.5).toFixed(2)}`);

  await formula(page, "Source f").fill("60 x");
  await expect(flow(page, "Source")).toHaveText("30.00");
  await expect(flow(page, "Sum")).toHaveText("0");

  await page.getByText("Named boundaries and regions").click();
  await page.getByRole("button", { name: "Remove the condition of air" }).click();
  await expect(posed(page)).toHaveCount(3);
  await expect(flow(page, "hot")).toHaveText("−30.00");
});

test("an unknown name offers to become a slider, which the solution follows", async ({ lab, page }) => {
  await lab.openDetails();
  await expect(posed(page)).toHaveText([/−Δu\s*=\s*f/, /u\s*=\s*0\s*on the whole boundary/]);
  await formula(page, "Source f").fill("0");
  await formula(page, "Boundary value g").fill("b");
  await page.getByRole("button", { name: "Add a slider for b" }).click();
  // A constant on a square of side 2.
  const norm = page.getByRole("table", { name: "Solution" }).getByRole("row").nth(1).getByRole("cell");
  await expect(norm).toHaveText("2.00");
  await page.getByRole("slider", { name: "b", exact: true }).fill("3.5");
  await expect(norm).toHaveText("7.00");
  expect(await savedScene(lab)).toMatchObject({ version: 2, problem: { g: "b", parameters: { b: 3.5 } } });

  await page.getByRole("button", { name: "Remove the slider b" }).click();
  await expect(page.getByRole("button", { name: "Add a slider for b" })).toBeVisible();
});
