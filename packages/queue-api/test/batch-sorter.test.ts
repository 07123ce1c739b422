import { BatchSorter } from "@threadq/queue-api";
import fc from "fast-check";
import { expect, test } from "vitest";
import { range } from "./support.js";

const scattered = (i) => (i * 7919) % 10_007;

/** The ids as the sorter orders them, or `undefined` if it declines. Either way each must still be beside its rank. */
function sortedIds(given) {
  const sorter = BatchSorter.get();
  sorter.ranks.set(given);
  sorter.ids.set(range(given.length));
  const sorted = sorter.sort(given.length);
  const ids = [...sorter.ids.subarray(0, given.length)];
  expect([...sorter.ranks.subarray(0, given.length)]).toEqual(ids.map((id) => given[id]));
  expect(new Set(ids).size).toBe(given.length);
  return sorted ? ids : undefined;
}

const stableOrder = (ranks) => range(ranks.length).sort((a, b) => (ranks[a] < ranks[b] ? -1 : +(ranks[a] > ranks[b])));

test.each([
  ["scattered ranks", scattered],
  ["descending ranks", (i) => -i],
  ["a few levels", (i) => scattered(i) % 5],
  ["zeros of both signs", (i) => [0, -0, 1][i % 3]],
  ["one infinity throughout", () => Infinity],
  ["timestamps with an outlier", (i) => (i === 7 ? 0 : 1.8e12 + scattered(i) / 8)],
  ["five orders of magnitude", (i) => 10 ** (scattered(i) / 2000)],
])("it sorts %s, stably", (_, rank) => {
  for (const length of [0, 1, 2, 13, 300, BatchSorter.CAPACITY]) {
    const ranks = range(length).map(rank);
    expect(sortedIds(ranks)).toEqual(stableOrder(ranks));
  }
});

test.each([
  ["an infinity among others", [2, Infinity, 1]],
  ["a span that overflows", [Number.MAX_VALUE, -Number.MAX_VALUE, 0]],
  ["a span too small to divide by", [Number.MIN_VALUE, 0]],
  ["hundreds of orders of magnitude", range(600).map((i) => 10 ** (300 - i))],
])("it declines %s", (_, ranks) => {
  expect(sortedIds(ranks)).toBeUndefined();
});

test("whatever it does not decline is in stable order", () => {
  const rank = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.integer(), fc.double({ noNaN: true, max: 1e9, min: -1e9 }));
  let sorted = 0;
  const holds = (ranks) => {
    const ids = sortedIds(ranks);
    if (ids === undefined) return;
    sorted++;
    expect(ids).toEqual(stableOrder(ranks));
  };
  fc.assert(fc.property(fc.array(rank, { maxLength: 120, size: "max" }), holds), { seed: 1, numRuns: 300 });
  expect(sorted).toBeGreaterThan(50);
});
