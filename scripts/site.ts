// The built site in a browser, for the screenshot and the benchmark.
import { type BrowserContextOptions, chromium } from "@playwright/test";
import { preview } from "vite";
import { Lab } from "../tests/browser/lab";
import { chromiumOptions } from "./browsers.mjs";

export async function withSite(options: BrowserContextOptions, use: (lab: Lab) => Promise<void>) {
  const server = await preview({ preview: { strictPort: false }, logLevel: "error" });
  const browser = await chromium.launch(chromiumOptions());
  try {
    const baseURL = server.resolvedUrls?.local[0];
    await use(new Lab(await browser.newPage({ baseURL, serviceWorkers: "block", ...options })));
  } finally {
    await browser.close();
    await server.close();
  }
}
