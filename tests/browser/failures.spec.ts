// A part that fails says so, and works again once the cause has passed.
import type { Page } from "@playwright/test";
import { pick } from "./editor";
import { expect, test } from "./lab";

declare global {
  interface Window {
    /** The export whose calls kill their worker. */
    fatalCall?: string;
  }
}

const failCalls = (page: Page, name?: string) =>
  page.evaluate((name) => void (window.fatalCall = name), name);

test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    window.Worker = class extends Worker {
      override postMessage(message: { name?: string }) {
        if (message.name && message.name === window.fatalCall) this.dispatchEvent(new ErrorEvent("error"));
        else super.postMessage(message);
      }
    };
  }),
);

for (const [example, call] of [
  ["L-shape", "paint"],
  ["Fichera corner", "solidLayer"],
]) {
  test(`${example}: a picture that cannot be drawn says why, and can be tried again`, async ({
    lab,
    page,
  }) => {
    await failCalls(page, call);
    await lab.example(example);
    const alert = lab.picture("u").getByRole("alert");
    await expect(alert).toContainText("could not be drawn. The computation stopped");
    const blank = await lab.image("u");
    await failCalls(page);
    await alert.getByRole("button", { name: "Try again" }).click();
    await expect(alert).toBeHidden();
    await lab.settled();
    expect(await lab.image("u")).not.toBe(blank);
  });
}

test("a large mesh that cannot be prepared puts the tool down, and can be edited later", async ({
  lab,
  page,
}) => {
  await lab.example("A smooth solution", 51);
  await failCalls(page, "packDraft");
  await page.getByRole("button", { name: "Delete", exact: true }).click();
  await expect(page.getByRole("alert")).toContainText("could not be prepared for editing");
  await expect(page.getByRole("button", { name: "Probe" })).toHaveAttribute("aria-pressed", "true");
  await failCalls(page);
  await pick(lab, "Delete");
  await lab.click(0.503, 0.497);
  await expect(lab.picture("u").locator(".flat")).toHaveAccessibleName(/5,201 triangles/);
});

test("a database that would not open at first is tried again", async ({ lab, page }) => {
  await page.addInitScript(() => {
    const open = () => {
      throw new DOMException("Busy.", "UnknownError");
    };
    Object.defineProperty(indexedDB, "open", { value: open, configurable: true });
  });
  await lab.open("?again");
  await page.getByRole("button", { name: "Open", exact: true }).click();
  await expect(page.getByRole("dialog")).toContainText("storage is blocked");
  await page.keyboard.press("Escape");
  await page.evaluate(() => Reflect.deleteProperty(indexedDB, "open"));
  await page.getByRole("button", { name: "Open", exact: true }).click();
  await expect(page.getByRole("dialog")).toContainText("is kept here, in this browser only");
});

test("a panic on the page's thread is no refusal, and the editor goes on in a fresh instance", async ({
  lab,
  page,
}) => {
  // The first instance on this thread traps whenever it is asked for a cell.
  await page.evaluate(() => {
    const instantiate = WebAssembly.instantiate.bind(WebAssembly);
    const draft_cellAt = () => {
      throw new WebAssembly.RuntimeError("unreachable");
    };
    Object.assign(WebAssembly, {
      async instantiate(module: WebAssembly.Module, imports: WebAssembly.Imports) {
        const exports = { ...(await instantiate(module, imports)).exports, draft_cellAt };
        return Object.create(WebAssembly.Instance.prototype, { exports: { value: exports } }) as unknown;
      },
    });
  });
  await pick(lab, "Split");
  await lab.hover(0, -0.6);
  await expect(page.getByRole("alert")).toContainText("A fault in the lab");
  await expect(page.locator(".editor-caption", { hasText: "unreachable" })).toBeHidden();
  await lab.click(0, -0.6);
  await expect(lab.picture("u").locator(".flat")).toHaveAccessibleName(/7 triangles/);
});
