// Which scale a field gets.
import assert from "node:assert/strict";
import { test } from "node:test";
import { contourStep, heightsOf, scalarScale, ticksOf, valueOffScale } from "../../www/picture/scale";
import { readView } from "../../www/state/view";
import { readNumber } from "../../www/ui/read-number";

function ends(least: number, greatest: number) {
  const { low, high } = scalarScale([least, greatest]);
  return [low, high];
}

test("a field of one sign has its own range, and one of both signs a scale centred on 0", () => {
  assert.deepEqual(ends(293, 298), [293, 298]);
  assert.deepEqual(ends(-298, -293.2), [-298, -293]);
  assert.deepEqual(ends(-1e-17, 0.0737), [0, 0.075]);
  assert.deepEqual(ends(-0.004, 0.0737), [-0.005, 0.075]);
  assert.deepEqual(ends(-0.3, 0.67), [-0.7, 0.7]);
  assert.deepEqual(ends(1, 1 + 4e-16), [0, 1]);
  assert.deepEqual(
    [ends(3, 3), ends(-3, -3), ends(0, 0)],
    [
      [0, 3],
      [-3, 0],
      [-1, 1],
    ],
  );
});

test("at any size and offset, the field fills most of its scale and the ticks can be told apart", () => {
  for (const size of [1e-200, 1e-7, 0.3, 1, 77, 1e9, 1e200]) {
    for (const offset of [0, 0.37, -1, -12, 293, -4e4, 1e8]) {
      const range = [offset * size, (offset + 1) * size] as const;
      const scale = scalarScale(range);
      const label = `${range.join(" to ")}: ${ticksOf(scale).join()}`;
      assert.equal(valueOffScale(scale, range), undefined, label);
      assert.ok(scale.high - scale.low < 1.3 * size, label);
      assert.equal(new Set(ticksOf(scale)).size, 3, label);
      const levels = (scale.high - scale.low) / contourStep(scale);
      assert.ok(levels > 7.9 && levels < 20.1, label);
    }
  }
});

test("the end that a field passes is named, and a relief stands on the value nearest 0", () => {
  const warm = scalarScale([293, 298]);
  assert.deepEqual(ticksOf(warm), ["293", "295.5", "298"]);
  assert.deepEqual([valueOffScale(warm, [290, 299]), valueOffScale(warm, [293, 299])], [290, 299]);
  assert.deepEqual([warm, scalarScale([-5, -1]), scalarScale([-2, 2])].map(heightsOf), [
    [0, 1],
    [-1, 0],
    [-1, 1],
  ]);
});

test("stored limits and lines that make no sense are dropped, and typed ones are read strictly", () => {
  const sound = { valueLimits: [1, 2], gradientLimit: 3, line: { from: [0, 0, 0], to: [1, 1, 1] } };
  assert.deepEqual(readView(sound), { ...readView({}), ...sound });
  for (const valueLimits of [[2, 1], [1, 1], [1], ["1", "2"], [-1e308, 1e308]])
    assert.deepEqual(
      readView({ valueLimits, gradientLimit: 0, line: { from: [0, 0], to: [1] } }),
      readView({}),
    );
  assert.deepEqual(["−1.5", " 2e-3", ".5", "", "1,5", "0x10", "1e999"].map(readNumber), [
    -1.5,
    0.002,
    0.5,
    NaN,
    NaN,
    NaN,
    NaN,
  ]);
});
