import { defineConfig } from "vite";
import { offlineSite } from "./scripts/offline-site.ts";

const port = process.env.PORT ? Number(process.env.PORT) : undefined;

export default defineConfig({
  base: "./",
  plugins: [offlineSite()],
  server: { port, watch: { ignored: ["**/target/**", "**/test-results/**"] } },
  preview: { port, strictPort: true },
  optimizeDeps: { entries: ["index.html"] },
  build: {
    target: ["chrome111", "firefox115", "safari16.4"],
    reportCompressedSize: false,
    modulePreload: { polyfill: false },
  },
});
