// Heat and waves in motion: frames a second in both pictures at once, and whether memory grows.
import { setTimeout } from "node:timers/promises";
import type { Lab } from "../tests/browser/lab";

type Row = (what: string, found: string, target: string) => void;

const PICTURES = ["time-k", "time-k+1"];
const SECONDS = { warmUp: 3, rate: 2, fill: 8, memory: 30 };

/** The screen's frames in which each picture had new pixels, a second, for the picture that had fewer. */
function frameRate(lab: Lab): Promise<number> {
  return lab.page.evaluate(
    async ({ pictures, seconds }) => {
      const context = CanvasRenderingContext2D.prototype;
      const drawImage = Reflect.get(context, "drawImage") as () => void;
      const painted = new Set<string | undefined>();
      context.drawImage = function (this: CanvasRenderingContext2D, ...args: unknown[]) {
        painted.add(this.canvas.closest<HTMLElement>(".picture")?.dataset.picture);
        Reflect.apply(drawImage, this, args);
      };
      const [counts, start] = [pictures.map(() => 0), performance.now()];
      while (performance.now() - start < 1000 * seconds) {
        await new Promise(requestAnimationFrame);
        pictures.forEach((name, index) => (counts[index] += Number(painted.delete(name))));
      }
      context.drawImage = drawImage;
      return (1000 * Math.min(...counts)) / (performance.now() - start);
    },
    { pictures: PICTURES, seconds: SECONDS.rate },
  );
}

/** A module's memory is out of a script's reach, but the module's glue asks it for its buffer at each call. */
function watchModuleMemory() {
  const { prototype } = WebAssembly.Memory;
  const buffer = Object.getOwnPropertyDescriptor(prototype, "buffer")!;
  Object.defineProperty(prototype, "buffer", {
    get(this: WebAssembly.Memory) {
      const found = buffer.get!.call(this) as ArrayBuffer;
      Object.assign(globalThis, { moduleBytes: found.byteLength });
      return found;
    },
  });
}

/** The page and its workers. One that has ended meanwhile counts as 0. */
function inEachThread({ page }: Lab, script: string): Promise<number[]> {
  const inWorkers = page.workers().map((worker) => worker.evaluate<number>(script).catch(() => 0));
  return Promise.all([page.evaluate<number>(script), ...inWorkers]);
}

/** In MB: the page's heap and arrays after a collection, and the memories of the modules that are at work. */
async function memory(lab: Lab): Promise<string> {
  const protocol = await lab.page.context().newCDPSession(lab.page);
  await protocol.send("HeapProfiler.collectGarbage");
  const { usedSize, backingStorageSize } = await protocol.send("Runtime.getHeapUsage");
  const modules = await inEachThread(lab, "globalThis.moduleBytes ?? 0");
  const megabytes = (parts: number[]) => (parts.reduce((sum, bytes) => sum + bytes) / 1e6).toFixed(1);
  return `${megabytes([usedSize, backingStorageSize])} + ${megabytes(modules)} MB`;
}

export async function animation(lab: Lab, row: Row) {
  const { page } = lab;
  await page.setViewportSize({ width: 1920, height: 1080 });
  await lab.example("A smooth solution", 32);
  await lab.choose("Studies", "Heat and waves");
  await page.getByRole("button", { name: "Settings" }).click();
  await page.getByRole("radio", { name: "Formula" }).check();
  await page.keyboard.press("Escape");
  for (const equation of ["Heat", "Wave"]) {
    // Heat stops once it has settled, which at this speed takes longer than the measurement.
    await page.getByLabel("Speed").fill(equation === "Heat" ? "-1" : "0");
    await page.getByRole("radio", { name: equation }).check();
    await lab.settled();
    await setTimeout(1000 * SECONDS.warmUp);
    // As heat fades, more and more frames change no pixel, and those are not drawn.
    await page.getByRole("button", { name: "Restart" }).click();
    const rate = await frameRate(lab);
    row(
      `${equation} under both liftings, 2,048 triangles, 1920 × 1080`,
      `${rate.toFixed(0)} a second`,
      "30 a second",
    );
  }
  await inEachThread(lab, `globalThis.__name = (named) => named; (${watchModuleMemory.toString()})()`);
  // By then the chart's history and the painter's copies are full.
  await setTimeout(1000 * SECONDS.fill);
  const before = await memory(lab);
  await setTimeout(1000 * SECONDS.memory);
  const after = await memory(lab);
  row(
    `Memory of the page + the modules, over ${SECONDS.memory} s of the wave`,
    `${before}, then ${after}`,
    "no growth",
  );
  await page.getByRole("button", { name: "Pictures" }).click();
}
