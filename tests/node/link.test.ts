import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { deflateSync } from "node:zlib";
import { hasScene, packLink, unpackLink } from "../../www/storage/link";
import { wasm } from "./wasm";

const link = readFileSync("tests/files/version-1.link", "utf8").trim();
const json = await unpackLink(link);

test("a link of version 1 opens", () => {
  const report = JSON.parse(wasm.solve(json)) as { unknowns: number; errorL2: number };
  assert.ok(hasScene(link) && report.unknowns === 18 && report.errorL2 < 1e-10);
});

test("any text survives, in a link that needs no escaping and ends in a letter or digit", async () => {
  for (let length = 1; length < 300; length++) {
    const text = Array.from({ length }, (_, i) => String.fromCodePoint(32 + ((i * i * 7919) % 5000))).join(
      "",
    );
    const packed = await packLink(text);
    assert.match(packed, /^#scene=[\w&-]*[A-Za-z\d]$/);
    assert.equal(await unpackLink(packed), text);
  }
});

test("line breaks and a sentence's punctuation do no harm", async () => {
  assert.equal(await unpackLink(`${link.slice(0, 70)}%0D%0A%20${link.slice(70)}).`), json);
});

test("a link cut off anywhere says so", async () => {
  for (let length = "#scene=".length; length < link.length; length++) {
    await assert.rejects(unpackLink(link.slice(0, length)), /cut off/);
  }
});

test("a changed character is noticed, or changes nothing", async () => {
  for (let at = "#scene=".length; at < link.length; at++) {
    const mutated = link.slice(0, at) + "Ab9_-%é<"[at % 8] + link.slice(at + 1);
    const outcome = await unpackLink(mutated).catch((error: Error) => error.message);
    assert.ok(outcome === json || outcome.includes("damaged"), `character ${at}`);
  }
});

test("a link that unpacks past 64 MB is refused", async () => {
  const data = deflateSync(Buffer.alloc(65 * 2 ** 20, " ")).toString("base64url");
  await assert.rejects(unpackLink(`#scene=${data}`), /64 MB/);
});
