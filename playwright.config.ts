import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "./scripts/browsers.mjs";

// The tests run against dist/ under a sub-path, as a course's web space would serve it.
const port = Number(process.env.PORT ?? 4197);
const baseURL = `http://localhost:${port}/course/lab/`;

export default defineConfig({
  testDir: "tests/browser",
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: 1,
  reporter: "list",
  use: {
    baseURL,
    viewport: { width: 1280, height: 800 },
    launchOptions: chromiumOptions(),
    actionTimeout: 30_000,
    screenshot: "only-on-failure",
  },
  webServer: { command: `npx vite preview --port ${port} --base /course/lab/`, url: baseURL },
});
