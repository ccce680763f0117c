// The main path in a second engine: an ordinary Firefox, driven over WebDriver BiDi.
import { expect, firefox, test } from "@playwright/test";
import { findFirefox } from "../../scripts/browsers.mjs";
import { Lab } from "./lab";

test("the lab works in Firefox", async ({ baseURL }) => {
  const executablePath = findFirefox();
  test.skip(!executablePath, "Firefox is not on PATH, and FIREFOX does not name it.");
  const browser = await firefox.launch({ channel: "moz-firefox", executablePath, args: [] });
  try {
    const lab = new Lab(await browser.newPage({ baseURL }));
    await lab.open();
    await expect(lab.verdict).toHaveText(/2\.49 but .* = 0,/);
    expect((await lab.pixel("gradient", 0, -0.05))[0]).toBeGreaterThan(240);
    await lab.lift("k+1");
    await expect(lab.verdict).toContainText("4.22");
    expect((await lab.pixel("gradient", 0, -0.05))[0]).toBeLessThan(80);

    await lab.example("L-shape");
    await lab.openDetails();
    await expect(lab.number("Irregular faces")).toHaveText("0");
    const cells = Number(await lab.number("Cells").textContent());
    await lab.page.keyboard.press("s");
    await lab.click(-0.6, 0.65);
    await expect(lab.number("Cells")).toHaveText(String(cells + 3));

    await lab.page.getByRole("button", { name: "Lessons" }).click();
    await lab.page.getByRole("link", { name: /One degree more/ }).click();
    await lab.page.getByRole("button", { name: /their divergence is linear/ }).click();
    await lab.lift("k+1");
    await expect(lab.page.locator(".result .katex-html .value")).toHaveText(["4.22", "0.910", "4.92"]);
  } finally {
    await browser.close();
  }
});
