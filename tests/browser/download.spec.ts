// What a first visit costs.
import { gzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import { Lab } from "./lab";

test.use({ serviceWorkers: "block" });

test("the first screen needs at most 600 kB compressed, all from its own host", async ({ page, baseURL }) => {
  test.skip(Boolean(process.env.QUICK), "A quick build is not pruned.");
  const addresses = new Set<string>();
  page.context().on("request", (request) => addresses.add(request.url()));
  const lab = new Lab(page);
  await lab.open();
  await expect(lab.verdict).toContainText("2.49");

  let bytes = 0;
  for (const address of [...addresses].filter((address) => address.startsWith("http"))) {
    expect(address).toContain(baseURL);
    bytes += gzipSync(await (await page.request.get(address)).body()).length;
  }
  expect(bytes, [...addresses].join("\n")).toBeLessThanOrEqual(600_000);
  expect([...addresses].filter((address) => address.endsWith(".wasm"))).toHaveLength(1);
});
