// How the page feels, in Chromium. `toggle`, `drag`, `animation`, `kernel` and `large` choose among the measures.
import { existsSync, readFileSync } from "node:fs";
import { cpus } from "node:os";
import { setTimeout } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { withSite } from "../scripts/site";
import type { Lab } from "../tests/browser/lab";
import { drop } from "../tests/browser/scenes";
import { irregularMesh, sineScene } from "./scenes";
import { animation } from "./animation";

interface Log {
  /** When the page's thread finished each frame in which the gradient's picture had new pixels. */
  frames: number[];
  /** The same for the last frame in which any picture had. */
  lastFrame: number;
  longestTask: number;
  keyPressed: number;
}

declare const log: Log;

function instrument() {
  const log: Log = { frames: [], lastFrame: 0, longestTask: 0, keyPressed: 0 };
  Object.assign(globalThis, { log });
  const painted = new Set<string | undefined>();
  function notePaint({ canvas }: CanvasRenderingContext2D) {
    if (!canvas.isConnected) return;
    if (painted.size === 0) requestAnimationFrame(noteFrame);
    painted.add(canvas.closest<HTMLElement>(".picture")?.dataset.picture);
  }
  function noteFrame() {
    const hasGradient = painted.has("gradient");
    painted.clear();
    // A message arrives once the frame has been laid out, painted and handed to the compositor.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      log.lastFrame = performance.now();
      if (hasGradient) log.frames.push(log.lastFrame);
    };
    port2.postMessage(null);
  }
  const context = CanvasRenderingContext2D.prototype;
  for (const method of ["putImageData", "drawImage"] as const) {
    const apply = (original: () => void, self: CanvasRenderingContext2D, args: unknown[]): unknown => (
      notePaint(self),
      Reflect.apply(original, self, args)
    );
    context[method] = new Proxy(Reflect.get(context, method) as () => void, { apply });
  }
  addEventListener("keydown", (event) => (log.keyPressed = event.timeStamp), true);
  new PerformanceObserver((tasks) => {
    log.longestTask = Math.max(log.longestTask, ...tasks.getEntries().map((task) => task.duration));
  }).observe({ type: "longtask" });
}

const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];
const row = (what: string, found: string, target: string) =>
  console.log(`| ${what} | ${found} | ${target} |`);

/** On Linux: the ticks so far that a virtual machine's host gave to others, and all ticks. */
function ticks(): [number, number] {
  if (!existsSync("/proc/stat")) return [0, 0];
  const kinds = readFileSync("/proc/stat", "utf8").split(/\s+/, 9).slice(1).map(Number);
  return [kinds[7], kinds.reduce((sum, count) => sum + count)];
}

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

/** From the key press to the end of the last frame that it changes a picture in. */
async function timeToggle(lab: Lab): Promise<number> {
  await lab.page.keyboard.press("l");
  await lab.settled();
  const time = await lab.page.evaluate(() => log.lastFrame - log.keyPressed);
  if (time < 0) throw new Error("The toggle painted nothing.");
  return time;
}

/** Each example is toggled the moment that it has opened. Then it is opened afresh, and toggled after a look. */
async function toggle(lab: Lab) {
  await lab.page.getByRole("button", { name: "Examples" }).click();
  const titles = await lab.page.locator(".menu-item > span").allTextContents();
  await lab.page.keyboard.press("Escape");
  const groups = new Map<string, { title: string; time: number }[]>();
  for (const title of titles.filter((title) => title !== "Empty canvas")) {
    const record = async (when: string) => {
      const time = await timeToggle(lab);
      const group = `Toggle on ${(await lab.page.locator(".flat").count()) > 0 ? "triangles" : "tetrahedra"}, ${when}`;
      groups.set(group, [...(groups.get(group) ?? []), { title, time }]);
    };
    await lab.example(title);
    await record("the moment the example has opened");
    await lab.example(title);
    await setTimeout(1000);
    for (let press = 0; press < 5; press++) await record("a second later");
  }
  for (const [group, times] of groups) {
    const slowest = times.reduce((a, b) => (b.time > a.time ? b : a));
    const usual = median(times.map(({ time }) => time));
    row(
      group,
      `median ${usual.toFixed(0)} ms, slowest ${slowest.time.toFixed(0)} ms (${slowest.title})`,
      "50 ms",
    );
  }
}

/** Moves the pressed pointer round a point of the mesh for some seconds, and counts the frames with new pictures. */
async function circle(lab: Lab, [across, up]: readonly [number, number], radius: number): Promise<string> {
  const { page } = lab;
  // Playwright's own mouse runs a script in the page at each move, which would be timed too.
  const protocol = await page.context().newCDPSession(page);
  const withAlt = { type: "mouseMoved", button: "left", buttons: 1, modifiers: 1 } as const;
  const count = () => page.evaluate(() => log.frames.length);
  const centre = await lab.at(across, up);
  await page.mouse.move(centre.x, centre.y);
  await page.mouse.down();
  const [before, start] = [await count(), performance.now()];
  for (let step = 0; performance.now() - start < 5000; step++) {
    // A mouse reports 60 times a second, and does not wait for the page.
    const [x, y] = [centre.x + radius * Math.cos(step / 3), centre.y + radius * Math.sin(step / 3)];
    void protocol.send("Input.dispatchMouseEvent", { ...withAlt, x, y });
    await setTimeout(start + ((step + 1) * 1000) / 60 - performance.now());
  }
  const rate = (1000 * ((await count()) - before)) / (performance.now() - start);
  await page.mouse.up();
  await lab.settled();
  return `${rate.toFixed(0)} a second`;
}

interface Drag {
  name: string;
  width?: number;
  vertex?: readonly [number, number];
  lifting?: "k" | "k+1";
  /** Squares a side. */
  size?: number;
  isIrregular?: boolean;
  withPanel?: boolean;
}

const DRAGS: Drag[] = [
  { name: "1920 × 1080" },
  { name: "1280 × 720", width: 1280 },
  { name: "a vertex on the boundary", vertex: [1, 0.5] },
  { name: "lifting k", lifting: "k" },
  { name: "with the Problem panel open", withPanel: true },
  { name: "unstructured", isIrregular: true },
  { name: "unstructured, lifting k", isIrregular: true, lifting: "k" },
  { name: "lifting k+1", size: 72 },
  { name: "lifting k", size: 72, lifting: "k" },
  { name: "lifting k", size: 120, lifting: "k" },
];

async function drag(lab: Lab) {
  const button = (name: string) => lab.page.getByRole("button", { name, exact: true });
  const camera = () => lab.picture("u").locator(".flat").getAttribute("data-camera");
  for (const { name, width = 1920, vertex, lifting = "k+1", size = 32, isIrregular, withPanel } of DRAGS) {
    await lab.page.setViewportSize({ width, height: (width * 9) / 16 });
    await lab.example("A smooth solution", size);
    if (isIrregular) await drop(lab, "unstructured.json", sineScene(irregularMesh(size), 1));
    await lab.lift(lifting);
    if (withPanel) await lab.openDetails();
    await button("Move").click();
    await lab.settled();
    await setTimeout(1000);
    const before = await camera();
    // Within 3 pixels a press only selects.
    const rate = await circle(lab, vertex ?? [0.5, 0.5], Math.max(width / 10 / size, 4));
    if (!vertex && (await camera()) !== before) throw new Error("The drag missed its vertex, and panned.");
    const triangles = (2 * size ** 2).toLocaleString("en");
    row(`Fresh solutions in a drag, ${triangles} triangles, ${name}`, rate, size === 32 ? "30 a second" : "");
    await lab.page.keyboard.press("i");
    if (withPanel) await button("Problem").click();
  }
}

/** Nothing is prefetched on so large a mesh, so each step computes. */
async function kernel(lab: Lab) {
  const { page } = lab;
  const timeKey = async (what: string, key: string, target = "") => {
    await page.keyboard.press(key);
    await lab.settled();
    const time = await page.evaluate(() => log.lastFrame - log.keyPressed);
    row(`${what}, 100,352 triangles`, `${(time / 1000).toFixed(1)} s`, target);
  };
  await lab.example("A smooth solution", 224);
  await timeKey("First flip of the solution to lifting k", "l");
  await page.getByRole("button", { name: "Show the kernel" }).focus();
  await timeKey("Then Show the kernel", "Enter", "1 s");
  await lab.picture("gradient").getByText("everywhere").waitFor();
  await timeKey("Then a flip to k+1", "l");
  await timeKey("Then a flip back to k", "l", "1 s");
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
  row("Fresh pairs of pictures while panning them", await circle(lab, [0.5, 0.5], 60), "");
  row("Longest task while panning them", await longestTask(), "at most 50 ms");
}

await withSite({ viewport: { width: 1920, height: 1080 } }, async (lab) => {
  // tsx names inner functions through a helper, which the page lacks.
  await lab.page.addInitScript(`globalThis.__name = (named) => named; (${instrument.toString()})()`);
  console.log(`${cpus().length} × ${cpus()[0].model}, Chromium ${lab.page.context().browser()?.version()}\n`);
  row("What", "Measured", "Target");
  row("---", "---", "---");
  const [stolenBefore, allBefore] = ticks();
  await download(lab);
  const chosen = process.argv.slice(2);
  for (const measure of [toggle, drag, animation, kernel, large])
    if (chosen.length === 0 || chosen.includes(measure.name)) await measure(lab, row);
  const [stolen, all] = ticks();
  if (stolen > 0)
    row(
      "Processor time lost to other virtual machines",
      `${((100 * (stolen - stolenBefore)) / (all - allBefore)).toFixed(0)}%`,
      "",
    );
});
