import assert from "node:assert/strict";
import { test } from "node:test";
import { budgetFor, enforceBudget } from "../../www/engine/memory";

const MIB = 2 ** 20;
const worker = (mebibytes: number, isIdle: boolean) => ({
  memory: mebibytes * MIB,
  isIdle,
  cancel() {
    this.memory = 0;
  },
});

test("a phone gets a smaller budget than a laptop", () => {
  const budgets = [
    budgetFor(undefined, true),
    budgetFor(2, true),
    budgetFor(undefined, false),
    budgetFor(4, false),
  ];
  assert.deepEqual(
    budgets.map((bytes) => bytes / MIB),
    [512, 256, 4096, 2048],
  );
});

test("idle workers make room for a busy one, the largest first", () => {
  const workers = [worker(100, true), worker(300, false), worker(200, true), worker(2, true)];
  assert.equal(enforceBudget(workers, 512 * MIB), undefined);
  assert.deepEqual(
    workers.map(({ memory }) => memory / MIB),
    [100, 300, 0, 2],
  );
});

test("busy workers count together, and nothing is stopped in vain", () => {
  const workers = [worker(300, false), worker(300, false), worker(100, true)];
  assert.match(enforceBudget(workers, 512 * MIB) ?? "", /about 600 MiB .* 512 MiB/);
  assert.equal(workers[2].memory, 100 * MIB);
});
