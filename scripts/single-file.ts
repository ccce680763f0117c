// Writes dist/ldg-lab.html: the whole lab in one file, which runs without a server or a network.
import { readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build, normalizePath, type Plugin, type Rolldown } from "vite";

const selfContained = (): Plugin => ({
  name: "self-contained",
  enforce: "pre",
  async resolveId(source, importer) {
    const found = source.endsWith("/load") && (await this.resolve(source, importer));
    return found && found.id.endsWith("www/engine/load.ts")
      ? normalizePath(resolve("www/engine/load-inline.ts"))
      : null;
  },
  // The bindings name the module too, and each mention would embed another copy. So would a font's older forms.
  transform(code, id) {
    if (id.endsWith("pkg/ldg_lab.js")) return code.replace(/new URL\([^)]*\.wasm[^)]*\)/, "undefined");
    return id.endsWith(".css") ? code.replace(/,\s*url\([^)]*\.(woff|ttf)\)\s*format\([^)]*\)/g, "") : null;
  },
});

const { output } = (await build({
  configFile: false,
  mode: "single-file",
  logLevel: "warn",
  base: "./",
  plugins: [selfContained()],
  worker: { plugins: () => [selfContained()] },
  build: {
    write: false,
    target: "es2022",
    assetsInlineLimit: () => true,
    chunkSizeWarningLimit: Infinity,
    cssCodeSplit: false,
    modulePreload: false,
    rolldownOptions: { input: "www/main.tsx", output: { codeSplitting: false } },
  },
})) as Rolldown.RolldownOutput;

const [script, ...assets] = output;
const styles = assets.map((asset) => {
  if (asset.type !== "asset" || !asset.fileName.endsWith(".css"))
    throw new Error(`${asset.fileName} is not embedded.`);
  return `<style>${asset.source.toString()}</style>`;
});
// Inside a script element these would end it, or change how its end is found.
const code = script.code.replace(/<(?=\/script|!--)/gi, "\\x3C");
const icon = `data:image/svg+xml,${encodeURIComponent(readFileSync("www/icon.svg", "utf8"))}`;

const page = readFileSync("index.html", "utf8")
  .replace(/\s*<link rel="(module)?preload"[^>]*>/g, "")
  .replace("www/icon.svg", () => icon)
  .replace("</head>", () => `${styles.join("")}</head>`)
  .replace(/<script type="module" src="[^"]*">/, () => `<script type="module">${code}`);
writeFileSync("dist/ldg-lab.html", page);
