// How the page feels, in Chromium: its download, the toggle, a drag and a large mesh.
import { cpus } from "node:os";
import { setTimeout } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { withSite } from "../scripts/site";
import type { Lab } from "../tests/browser/lab";

interface Log {
  /** When each image was put on a canvas. */
  painted: number[];
  /** The meshes that were painted with a field, by the painter's number for each. */
  solved: Set<unknown>;
  longestTask: number;
  keyPressed: number;
}

declare const log: Log;

function instrument() {
  const log: Log = { painted: [], solved: new Set(), longestTask: 0, keyPressed: 0 };
  Object.assign(globalThis, { log });
  const spy = <T extends object>(owner: T, method: keyof T, before: (argument: never) => void) => {
    owner[method] = new Proxy(owner[method] as () => unknown, {
      apply: (original, self, args): unknown => (
        before(args[0] as never),
        Reflect.apply(original, self, args)
      ),
    }) as T[keyof T];
  };
  for (const method of ["putImageData", "drawImage"] as const)
    spy(CanvasRenderingContext2D.prototype, method, () => log.painted.push(performance.now()));
  spy(Worker.prototype, "postMessage", ({ name, args }: { name?: string; args: unknown[] }) => {
    if (name === "paint" && args[1]) log.solved.add(args[0]);
  });
  addEventListener("keydown", (event) => (log.keyPressed = event.timeStamp), true);
  new PerformanceObserver((tasks) => {
    log.longestTask = Math.max(log.longestTask, ...tasks.getEntries().map((task) => task.duration));
  }).observe({ type: "longtask" });
}

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];
const row = (what: string, found: string, target: string) =>
  console.log(`| ${what} | ${found} | ${target} |`);

async function download(lab: Lab) {
  const bodies = new Map<string, Promise<Buffer>>();
  lab.page.on("response", (response) => {
    const url = response.url();
    const fetched = async () => Buffer.from(await (await fetch(url)).arrayBuffer());
    if (url.startsWith("http") && !bodies.has(url)) bodies.set(url, fetched());
  });
  await lab.open();
  const sizes = await Promise.all([...bodies.values()].map(async (body) => gzipSync(await body).length));
  const total = sizes.reduce((sum, size) => sum + size);
  row(`First picture, ${sizes.length} files, gzip`, `${Math.round(total / 1000)} kB`, "at most 600 kB");
}

/** From the key press to the last image, for the first toggle on a fresh example and the next four. */
async function toggle(lab: Lab) {
  await lab.page.getByRole("button", { name: "Examples" }).click();
  const titles = await lab.page.locator(".menu-item > span").allTextContents();
  await lab.page.keyboard.press("Escape");
  const times: { title: string; time: number; isSolid: boolean }[] = [];
  for (const title of titles.filter((title) => title !== "Empty canvas")) {
    await lab.example(title);
    await lab.page.waitForTimeout(1000);
    for (let press = 0; press < 5; press++) {
      await lab.page.keyboard.press("l");
      await lab.settled();
      const time = await lab.page.evaluate(() => log.painted.at(-1)! - log.keyPressed);
      if (time < 0) throw new Error(`The toggle painted nothing on ${title}.`);
      times.push({ title, time, isSolid: (await lab.page.locator(".flat").count()) === 0 });
    }
  }
  for (const [cells, isSolid] of [
    ["triangles", false],
    ["tetrahedra", true],
  ] as const) {
    const own = times.filter((each) => each.isSolid === isSolid);
    const slowest = own.reduce((a, b) => (b.time > a.time ? b : a));
    const usual = median(own.map(({ time }) => time));
    const found = `median ${usual.toFixed(0)} ms, slowest ${slowest.time.toFixed(0)} ms (${slowest.title})`;
    row(`Toggling the lifting, ${cells}`, found, "within 50 ms");
  }
}

/** Moves the pressed pointer round a circle for some seconds, and counts something each second. */
async function circle(lab: Lab, radius: number, count: () => number): Promise<string> {
  const { page } = lab;
  const centre = await lab.at(0.5, 0.5);
  await page.mouse.move(centre.x, centre.y);
  await page.mouse.down();
  const [before, start] = [await page.evaluate(count), performance.now()];
  for (let step = 0; performance.now() - start < 5000; step++) {
    // A mouse reports 60 times a second, and does not wait for the page.
    void page.mouse.move(centre.x + radius * Math.cos(step / 3), centre.y + radius * Math.sin(step / 3));
    await setTimeout(start + ((step + 1) * 1000) / 60 - performance.now());
  }
  const rate = (1000 * ((await page.evaluate(count)) - before)) / (performance.now() - start);
  await page.mouse.up();
  await lab.settled();
  return `${rate.toFixed(0)} a second`;
}

async function drag(lab: Lab) {
  await lab.example("A smooth solution", 32);
  await lab.page.keyboard.press("v");
  await lab.page.keyboard.down("Alt");
  for (const [width, height] of [
    [1280, 720],
    [1920, 1080],
  ]) {
    await lab.page.setViewportSize({ width, height });
    await lab.settled();
    const rate = await circle(lab, width / 300, () => log.solved.size);
    row(`Fresh solutions in a drag, 2,048 triangles, ${width} × ${height}`, rate, "30 a second");
    await lab.page.keyboard.press("Control+z");
  }
  await lab.page.keyboard.up("Alt");
  await lab.page.keyboard.press("i");
}

async function large(lab: Lab) {
  const longestTask = async () => {
    const longest = await lab.page.evaluate(() => [log.longestTask, (log.longestTask = 0)][0]);
    return longest > 0 ? `${longest.toFixed(0)} ms` : "under 50 ms";
  };
  await longestTask();
  await lab.example("A smooth solution", 224);
  await lab.page.waitForTimeout(2000);
  row("Longest task while 100,352 triangles are solved", await longestTask(), "at most 50 ms");
  row("Fresh pairs of pictures while panning them", await circle(lab, 60, () => log.painted.length / 2), "");
  row("Longest task while panning them", await longestTask(), "at most 50 ms");
}

await withSite({ viewport: { width: 1920, height: 1080 } }, async (lab) => {
  // tsx names inner functions through a helper, which the page lacks.
  await lab.page.addInitScript(`globalThis.__name = (named) => named; (${instrument.toString()})()`);
  console.log(`${cpus().length} × ${cpus()[0].model}, Chromium ${lab.page.context().browser()?.version()}\n`);
  row("What", "Measured", "Target");
  row("---", "---", "---");
  for (const measure of [download, toggle, drag, large]) await measure(lab);
});
