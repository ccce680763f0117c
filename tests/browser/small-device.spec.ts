// A phone has little memory, and ends a tab that takes too much.
import { expect, test } from "./lab";
import { reload } from "./scenes";

test("a scene past a small device's budget is refused, and the lab goes on", async ({ lab, page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, "deviceMemory", { value: 0.125 }));
  await reload(lab);
  await lab.example("A smooth solution", 32);
  for (let degree = 2; degree <= 6; degree++)
    await page.getByRole("button", { name: "Raise the degree" }).click();
  await expect(lab.verdict).toContainText("on this device the lab keeps to 64 MiB");
  await lab.example("The counterexample");
  await expect(lab.verdict).toContainText("2.49");
});

test("after a solve that did not finish, the scene opens unsolved", async ({ lab, page }) => {
  await lab.example("A smooth solution", 64);
  const solved = await lab.verdict.innerText();
  // A worker that never answers keeps the solve unfinished for as long as the test needs.
  await page.addInitScript(() => {
    if (sessionStorage.getItem("has stalled")) return;
    sessionStorage.setItem("has stalled", "true");
    Worker.prototype.postMessage = new Proxy(Reflect.get(Worker.prototype, "postMessage"), {
      apply: (post, worker, args: [{ name?: string }]) =>
        args[0].name === "inspectScene" || (Reflect.apply(post, worker, args) as unknown),
    });
  });
  await page.reload();
  await expect(lab.verdict).toContainText("not solved yet");
  await page.reload();
  await expect(lab.verdict).toContainText("did not finish");
  await page.getByRole("button", { name: "Try again" }).click();
  await lab.settled();
  await expect(lab.verdict).toHaveText(solved, { useInnerText: true });
});

test("the browser is asked to keep the storage once it holds work", async ({ lab, page }) => {
  await page.evaluate(() => {
    navigator.storage.persist = () => Promise.resolve(document.body.toggleAttribute("data-asked", true));
  });
  await page.keyboard.press("s");
  await lab.click(0, -0.6);
  await expect(page.locator("body")).toHaveAttribute("data-asked");
});
