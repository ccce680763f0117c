import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

const features = ["editor", "files", "lessons", "studies"];
const belowFeatures = ["picture", "inputs", "state", "engine", "storage", "ui"];

/** The folders of www that each may import. The shell and main.tsx may import all. */
const layers = {
  ...Object.fromEntries(features.map((feature) => [feature, belowFeatures])),
  picture: ["inputs", "state", "engine", "ui"],
  inputs: ["state", "engine", "ui"],
  state: ["engine", "ui"],
  engine: [],
  storage: [],
  ui: [],
};

const layerRules = Object.entries(layers).map(([folder, allowed]) => {
  const forbidden = ["shell", ...Object.keys(layers)].filter((name) => ![folder, ...allowed].includes(name));
  // The selector matches dynamic imports too, which no-restricted-imports does not.
  const source = `/^(\\.\\.\\x2f)+(${forbidden.join("|")})(\\x2f|$)/`;
  const message = `www/${folder} may import only: ${allowed.join(", ") || "itself"}. See docs/architecture.md.`;
  return {
    files: [`www/${folder}/**/*.{ts,tsx}`],
    rules: { "no-restricted-syntax": ["error", { selector: `Literal.source[value=${source}]`, message }] },
  };
});

export default defineConfig(
  globalIgnores(["dist", "pkg", "**/target", "test-results"]),
  js.configs.recommended,
  { files: ["**/*.js", "**/*.mjs"], languageOptions: { globals: globals.node } },
  {
    files: ["**/*.ts", "**/*.tsx"],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/no-floating-promises": [
        "error",
        { allowForKnownSafeCalls: [{ from: "package", package: "node:test", name: ["test", "describe"] }] },
      ],
    },
  },
  layerRules,
);
