// The lab without a network: as one file, and as a site that was visited once.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { preview } from "vite";
import { Lab } from "./lab";
import { exported, pick, reload, savedScene } from "./scenes";

/** Uses the worker, and parts that load late. */
async function exercise(lab: Lab) {
  await expect(lab.verdict).toContainText("2.49");
  await lab.lift("k+1");
  await expect(lab.verdict).toContainText("4.22");
  await pick(lab, "house.mesh");
  expect(await exported(lab, "Matrix")).toMatch(/^9 9 \d+$/m);
  await reload(lab);
  expect((await savedScene(lab)).mesh.cells).toHaveLength(3);
}

test("the single file runs alone, and fetches nothing", async ({ page, context }, info) => {
  cpSync("dist/ldg-lab.html", info.outputPath("lab.html"));
  const address = pathToFileURL(info.outputPath("lab.html")).href;
  const trouble: string[] = [];
  page.on("pageerror", (error) => trouble.push(error.message));
  context.on("request", (request) => {
    if (request.url() !== address && !/^(data|blob):/.test(request.url())) trouble.push(request.url());
  });
  await page.goto(address);
  await exercise(new Lab(page));
  expect(trouble).toEqual([]);
});

test("the site works offline after one visit, and picks up a new version", async ({ page }, info) => {
  const outDir = info.outputPath("site");
  cpSync("dist", outDir, { recursive: true });
  const serve = (port: number) =>
    preview({ configFile: false, base: "/notes/", build: { outDir }, preview: { port } });
  const cachedVersions = () => page.evaluate(() => caches.keys());
  let server = await serve(0);
  const address = server.resolvedUrls!.local[0];
  await page.goto(address);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await server.close();
  await page.reload();
  await exercise(new Lab(page));

  const edit = (name: string, from: string, to: string) =>
    writeFileSync(`${outDir}/${name}`, readFileSync(`${outDir}/${name}`, "utf8").replace(from, to));
  edit("index.html", "<title>", "<title>New ");
  edit("service-worker.js", (await cachedVersions())[0].split(" ").at(-1)!, "next");
  server = await serve(Number(new URL(address).port));
  await page.reload();
  await expect(page).toHaveTitle(/^New/);
  await expect.poll(cachedVersions).toHaveLength(2);
  const isActive = async () => {
    const { installing, waiting, active } = await navigator.serviceWorker.ready;
    return !installing && !waiting && active?.state === "activated";
  };
  await expect.poll(() => page.evaluate(isActive)).toBe(true);
  await server.close();
  await page.reload();
  await expect(page).toHaveTitle(/^New/);
});
