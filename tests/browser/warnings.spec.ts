// Warnings stand beside the verdict, and their places are marked on the mesh.
import { violations } from "./accessibility";
import { expect, type Lab, test } from "./lab";
import { drop } from "./scenes";

const list = (lab: Lab) => lab.page.getByRole("list", { name: "Warnings" });

test("a test that holds nowhere is warned of, and the verdict is green again once it is mended", async ({
  lab,
  page,
}) => {
  await lab.example("A smooth solution");
  await expect(page.locator(".verdict.good")).toBeVisible();
  await expect(list(lab)).toBeHidden();
  await lab.openDetails();
  await page.getByLabel("Source f").fill("x > 7");
  await expect(list(lab)).toContainText("x > 7");
  await expect(page.locator(".verdict.good")).toBeHidden();
  expect(await violations(page)).toEqual([]);
  await page.getByLabel("Source f").fill("auto");
  await expect(list(lab)).toBeHidden();
  await expect(page.locator(".verdict.good")).toBeVisible();
});

test("a hairline gap is marked where it is, until the warning is folded", async ({ lab, page }) => {
  const vertices = [
    [0, 0],
    [1, 0],
    [1, 1],
    [1.0001, 0],
    [2, 0],
    [1.0001, 1],
  ];
  await drop(
    lab,
    "gap.json",
    JSON.stringify({
      mesh: {
        vertices,
        cells: [
          [0, 1, 2],
          [3, 4, 5],
        ],
      },
    }),
  );
  await expect(list(lab)).toContainText("gap");
  const number = lab.picture("u").locator(".warning-number");
  const [box, gap] = [(await number.boundingBox())!, await lab.at(1, 0.5)];
  expect(Math.hypot(box.x + box.width / 2 - gap.x, box.y + box.height / 2 - gap.y)).toBeLessThan(3);
  await page.getByText("1 warning").click();
  await expect(number).toBeHidden();
});

test("between tetrahedra the gap's cells are tinted and numbered", async ({ lab, page }) => {
  const face = (z: number) => [
    [0, 0, z],
    [1, 0, z],
    [0, 1, z],
  ];
  const vertices = [...face(0), [0, 0, -1], ...face(0.0001), [0, 0, 1], [1, 1, -1]];
  await drop(
    lab,
    "gap.json",
    JSON.stringify({
      mesh: {
        vertices,
        cells: [
          [0, 1, 2, 3],
          [4, 5, 6, 7],
          [1, 2, 3, 8],
        ],
      },
    }),
  );
  await expect(list(lab)).toContainText("gap");
  await expect(lab.picture("u").locator(".cell-number")).toHaveText("⚠ 1");
  await page.getByText("1 warning").click();
  await expect(lab.picture("u").locator(".cell-number")).toBeHidden();
});

test("lost accuracy is warned of", async ({ lab }) => {
  const mesh = {
    vertices: [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
    ],
    cells: [
      [0, 1, 2],
      [0, 2, 3],
    ],
  };
  await drop(lab, "weak.json", JSON.stringify({ mesh, problem: { neumannWhere: "1", reaction: "1e-18" } }));
  await expect(list(lab)).toContainText("digit");
});
