// The npm package, installed outside the checkout, with the example of docs/library.md.
import assert from "node:assert/strict";
import { execFileSync, execSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { test } from "node:test";

test("the tarball solves a scene in Node, with types", (context) => {
  const cwd = mkdtempSync(join(tmpdir(), "ldg-lab-"));
  context.after(() => rmSync(cwd, { recursive: true }));
  const tarball = execSync(`npm pack --silent --ignore-scripts --pack-destination "${cwd}"`, {
    encoding: "utf8",
  });
  writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
  execSync(`npm install --offline --no-audit ./${tarball.trim()}`, { cwd });
  const node = (...args: string[]) => execFileSync(process.execPath, args, { cwd, encoding: "utf8" });

  const [, example] = /```js\n([^]*?)```/.exec(readFileSync("docs/library.md", "utf8"))!;
  writeFileSync(join(cwd, "example.js"), example);
  assert.equal(node("example.js").trim(), /\/\/ (.*)\n$/.exec(example)![1]);

  writeFileSync(
    join(cwd, "example.ts"),
    `${example}// @ts-expect-error The scene must be text.\nsolve(scene);\n`,
  );
  node(
    resolve("node_modules/typescript/bin/tsc"),
    "--strict",
    "--noEmit",
    "--module",
    "nodenext",
    "example.ts",
  );
});
