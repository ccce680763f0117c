// Long work: its progress, its cancelling, and a worker that dies.
import type { Page } from "@playwright/test";
import { expect, test } from "./lab";

declare global {
  interface Window {
    mishap?: "hang" | "die" | "die once";
  }
}

/** Makes solves under any lifting but k never answer, or their worker fail, whatever the speed of the machine. */
async function arrange(page: Page, mishap: Window["mishap"]) {
  await page.evaluate((mishap) => void (window.mishap = mishap), mishap);
}

test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    window.mishap = "hang";
    window.Worker = class extends Worker {
      override postMessage(message: { name?: string; args: { lifting: string }[] }) {
        const isSpared = message.name !== "inspectScene" || message.args[0].lifting === "k";
        if (isSpared || !window.mishap) return super.postMessage(message);
        if (window.mishap !== "hang") this.dispatchEvent(new ErrorEvent("error"));
        if (window.mishap === "die once") window.mishap = undefined;
      }
    };
  }),
);

test("slow work shows progress, hides the stale result, and can be cancelled and tried again", async ({
  lab,
  page,
}) => {
  await page.keyboard.press("3");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await expect(lab.verdict).toHaveText(/^Working/);
  await expect(lab.picture("gradient")).toHaveClass(/stale/);
  await expect(lab.picture("gradient")).not.toContainText("everywhere");
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(lab.verdict).toContainText("cancelled");
  await arrange(page, undefined);
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(lab.verdict).toContainText("4.22");
});

test("a newer change supersedes work that is under way", async ({ lab, page }) => {
  await page.keyboard.press("3");
  await expect(lab.verdict).toHaveText(/^Working/);
  await arrange(page, undefined);
  await page.keyboard.press("1");
  await expect(lab.verdict).toContainText("dimension 8");
});

test("a worker that dies is replaced, with the scene intact", async ({ lab, page }) => {
  await page.keyboard.press("3");
  await page.getByRole("button", { name: "Cancel" }).click();
  await arrange(page, "die once");
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(lab.verdict).toContainText("4.22");
  await arrange(page, "die");
  await page.getByRole("button", { name: "Raise the degree" }).click();
  await expect(lab.verdict).toHaveText(/^Stopped.*scene is intact/);
  await arrange(page, undefined);
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(lab.verdict).toContainText("0.833");
});

test("100,000 cells are solved and drawn, and their constants wait to be asked for", async ({
  lab,
  page,
}) => {
  await arrange(page, undefined);
  await lab.example("A smooth solution", 224);
  await expect(lab.verdict).toHaveText(/^Solved.* = 2\.22.* = 2\.22/);
  const [middle, corner] = [await lab.pixel("u", 0.5, 0.5), await lab.pixel("u", 0.02, 0.02)];
  expect(middle[1]).toBeLessThan(30);
  expect(corner[1]).toBeGreaterThan(220);
  await expect(page.getByRole("button", { name: "Find the constants" })).toBeVisible();
});

test("data that are not finite are refused with the cell, and the mesh stays", async ({ lab, page }) => {
  await arrange(page, undefined);
  await lab.example("A smooth solution", 2);
  await lab.openDetails();
  await page.getByLabel("Source f").fill("ln(x - 2)");
  await expect(lab.verdict).toHaveText(/^Not solved.*cell \d/);
  expect((await lab.pixel("u", 0.3, 0.6))[3]).toBe(255);
});
