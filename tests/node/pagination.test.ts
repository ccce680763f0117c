import assert from "node:assert/strict";
import { test } from "node:test";
import { pageNames, paginate } from "../../www/studies/parts/pagination";

const picture = { kind: "picture", width: 100, height: 100 } as const;
const chart = { kind: "chart", width: 200, height: 100 } as const;
const panels = [picture, picture, picture, chart, chart];
const layOut = (width: number, height: number) => paginate(panels, { width, height }, 10);
const sizes = (width: number, height: number) =>
  layOut(width, height).map(({ placed }) =>
    placed.map(({ size }) => `${Math.round(size.width)}×${Math.round(size.height)}`).join(" "),
  );

test("panels that fit fill one page, with the pictures in one row", () => {
  assert.deepEqual(sizes(620, 410), ["200×200 200×200 200×200 305×200 305×200"]);
});

test("panels that do not fit go on to further pages, and pictures stay together", () => {
  assert.deepEqual(sizes(500, 150), ["160×150 160×150 160×150", "245×150 245×150"]);
  assert.deepEqual(pageNames(layOut(500, 150)), ["Pictures", "Charts"]);
  assert.deepEqual(pageNames(layOut(350, 150)), ["Pictures", "Chart 1", "Chart 2"]);
});

test("no panel is lost in an area that is too small for any", () => {
  assert.deepEqual(sizes(50, 40), Array(5).fill("50×40"));
});
