import { expect, test } from "./lab";

const apart = (a: { x: number; y: number }, b: { x: number; y: number }) => Math.hypot(a.x - b.x, a.y - b.y);

test("the wheel zooms about the pointer in both pictures, a drag pans, and Fit goes back", async ({
  lab,
  page,
}) => {
  const [whole, before, colour] = [
    await lab.image("u"),
    await lab.at(0, -0.3),
    await lab.pixel("u", 0, -0.3),
  ];
  const span = apart(await lab.at(0, 0, "gradient"), await lab.at(1, 0, "gradient"));
  await lab.hover(0, -0.3);
  await page.mouse.wheel(0, -400);
  await expect
    .poll(async () => apart(await lab.at(0, 0, "gradient"), await lab.at(1, 0, "gradient")))
    .toBeGreaterThan(2 * span);
  await lab.settled();
  expect(apart(await lab.at(0, -0.3), before)).toBeLessThan(2);

  await page.mouse.down();
  await page.mouse.move(before.x + 60, before.y - 40, { steps: 5 });
  await page.mouse.up();
  await lab.settled();
  expect(apart(await lab.at(0, -0.3), { x: before.x + 60, y: before.y - 40 })).toBeLessThan(2);
  (await lab.pixel("u", 0, -0.3)).forEach((channel, index) =>
    expect(Math.abs(channel - colour[index])).toBeLessThan(5),
  );

  await page.getByRole("button", { name: "Fit the mesh" }).click();
  await lab.settled();
  expect(await lab.image("u")).toBe(whole);
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test("two fingers pinch, and a tap probes", async ({ lab, page }) => {
    const [left, right] = [await lab.at(-0.3, 0), await lab.at(0.3, 0)];
    const device = await page.context().newCDPSession(page);
    const fingers = (spread: number) => [
      { x: left.x - spread, y: left.y },
      { x: right.x + spread, y: right.y },
    ];
    await device.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: fingers(0) });
    for (const spread of [10, 20, 30])
      await device.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: fingers(spread) });
    await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await lab.settled();
    expect(apart(await lab.at(0.3, 0), fingers(30)[1])).toBeLessThan(3);

    const point = await lab.at(0, -0.4);
    await page.touchscreen.tap(point.x, point.y);
    await expect(lab.picture("u").locator(".probe dd")).toHaveText(/^0\.2[67]/);
  });
});
