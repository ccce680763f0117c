// A Vite plugin that adds the service worker, with the list of the files that it keeps.
import { createHash } from "node:crypto";
import { build, type Plugin, type Rolldown } from "vite";

/** Every browser that runs the lab takes the WOFF2 form of a font. */
const isNeeded = (name: string) => name.startsWith("assets/") && !/\.(ttf|woff|map)$/.test(name);

export function offlineSite(): Plugin {
  return {
    name: "offline-site",
    apply: "build",
    enforce: "post",
    async generateBundle(_, bundle) {
      const files = ["./", ...Object.keys(bundle).filter(isNeeded).sort()];
      const page = bundle["index.html"] as Rolldown.OutputAsset;
      const version = createHash("sha256")
        .update(page.source)
        .update(files.join())
        .digest("hex")
        .slice(0, 12);
      const [{ output }] = (await build({
        configFile: false,
        logLevel: "warn",
        define: { SITE: JSON.stringify({ version, files }) },
        build: {
          write: false,
          lib: { entry: "www/storage/service-worker.ts", formats: ["iife"], name: "worker" },
        },
      })) as Rolldown.RolldownOutput[];
      this.emitFile({ type: "asset", fileName: "service-worker.js", source: output[0].code });
    },
  };
}
