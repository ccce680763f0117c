// Nothing is lost: not to a reload, an example, another tab or a full disk.
import { expect, Lab, test } from "./lab";
import { fixture, notices, pick, reload, savedScene } from "./scenes";

/** Splits the cell at a point in four. */
async function split(lab: Lab, x: number, y: number) {
  await lab.page.keyboard.press("s");
  await lab.click(x, y);
}

const cells = async (lab: Lab) => (await savedScene(lab)).mesh.cells.length;

async function earlierWork(lab: Lab) {
  await lab.page.getByRole("button", { name: "Open", exact: true }).click();
  return lab.page.locator(".work");
}

test("a reload restores the work, even straight after an edit", async ({ lab, page }) => {
  await split(lab, 0, -0.6);
  await page.keyboard.press("3");
  await reload(lab);
  expect(await savedScene(lab)).toMatchObject({ lifting: "k+1", mesh: { cells: { length: 7 } } });
});

test("a new visit continues the last, with a mesh too large for the tab's memory", async ({
  lab,
  page,
  context,
}) => {
  await lab.example("A smooth solution", 60);
  await expect(await earlierWork(lab)).toHaveCount(0);
  await expect(page.getByText("Whatever you draw")).toBeVisible();
  await page.close();
  const next = new Lab(await context.newPage());
  await next.open();
  expect(await cells(next)).toBe(7200);
  await reload(next);
  expect(await cells(next)).toBe(7200);
});

test("a drawing outlives an example, a link, a file and a reload", async ({ lab, page }) => {
  await split(lab, 0, -0.6);
  const drawing = await savedScene(lab);
  await lab.example("L-shape");
  await page.getByRole("button", { name: "Bring it back" }).click();
  expect(await savedScene(lab)).toEqual(drawing);
  await lab.open(fixture("version-1.link").trim());
  await pick(lab, "house.obj");
  await reload(lab);
  await (await earlierWork(lab)).filter({ hasText: "7 triangles" }).click();
  await expect(page.getByRole("dialog")).toBeHidden();
  expect(await savedScene(lab)).toEqual(drawing);
});

test("two tabs keep their own work", async ({ lab, context }) => {
  await split(lab, 0, -0.6);
  await expect(await earlierWork(lab)).toHaveCount(1);
  const second = new Lab(await context.newPage());
  await second.open();
  await split(second, 0, 0.6);
  await reload(lab);
  await reload(second);
  expect([await cells(lab), await cells(second)]).toEqual([7, 10]);

  const works = await earlierWork(second);
  await expect(works.filter({ hasText: "7 triangles" })).toHaveCount(1);
  await second.page.getByRole("button", { name: "Delete 7 triangles" }).click();
  await second.page.getByRole("button", { name: "Delete for good" }).click();
  await expect(works.filter({ hasText: "7 triangles" })).toHaveCount(0);
  await expect(works.first()).toContainText("10 triangles");
});

test("an autosave of version 1 opens", async ({ lab, page, context }) => {
  await page.evaluate(async (stored) => {
    const { summary, text } = JSON.parse(stored) as { summary: { id: string }; text: string };
    const request = indexedDB.open("ldg-lab", 1);
    await new Promise((resolve) => (request.onsuccess = resolve));
    const transaction = request.result.transaction(["summaries", "scenes"], "readwrite");
    transaction.objectStore("summaries").put(summary);
    transaction.objectStore("scenes").put(text, summary.id);
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  }, fixture("version-1.autosave.json"));
  await expect(await earlierWork(lab)).toContainText("3 triangles");
  const next = new Lab(await context.newPage());
  await next.open();
  expect(await savedScene(next)).toMatchObject(
    JSON.parse(fixture("version-1.json")) as Record<string, unknown>,
  );
});

const faults = {
  blocked: () => {
    const get = () => {
      throw new DOMException("Access is denied.", "SecurityError");
    };
    for (const name of ["indexedDB", "localStorage", "sessionStorage"])
      Object.defineProperty(window, name, { get });
  },
  full: () => {
    IDBObjectStore.prototype.put = Storage.prototype.setItem = () => {
      throw new DOMException("No room.", "QuotaExceededError");
    };
  },
};

for (const [state, fault] of Object.entries(faults)) {
  test(`with storage ${state} the page works and says so`, async ({ lab, page }) => {
    await page.addInitScript(fault);
    await reload(lab);
    await split(lab, 0, -0.6);
    await expect(notices(lab)).toContainText(`storage is ${state}`);
    await lab.example("L-shape");
    await page.getByRole("button", { name: "Bring it back" }).click();
    expect(await cells(lab)).toBe(7);
  });
}
