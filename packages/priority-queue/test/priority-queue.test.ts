import { ConcurrentModificationError, PriorityQueue } from "@threadq/priority-queue";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { heapUsed, range } from "../../queue-api/test/support.js";

const ascending = (a, b) => a - b;
const shuffled = (length) => range(length).map((i) => (i * 7919) % length);
const drain = (queue) => queue.pollMany(Infinity);

test.each([
  [[-Infinity, -1.5, 2, 10, Infinity]],
  [[-1n, 2n, 10n, 2n ** 80n]],
  [["", "10", "2", "B", "a"]],
  [[new Date(-1), new Date(2), new Date(10)]],
])("%o is in natural order, whether given, offered or cloned", (sorted) => {
  const offered = new PriorityQueue();
  offered.addAll(sorted.toReversed());
  for (const queue of [offered.clone(), offered, new PriorityQueue(sorted.toReversed())]) {
    expect(queue.comparator()).toBeUndefined();
    expect(drain(queue)).toEqual(sorted);
  }
});

test.each([NaN, true, {}, [1], new Date(NaN)].map((value) => [value]))(
  "%o has no natural order, even alone",
  (value) => {
    expect(() => new PriorityQueue().offer(value)).toThrow(/no natural order/);
    expect(() => new PriorityQueue([value])).toThrow(TypeError);
  },
);

test("kinds do not mix, but an emptied queue takes another kind", () => {
  const kinds = [1, "a", 2, 1n, new Date(1)];
  const queue = new PriorityQueue();
  for (const resident of kinds) {
    queue.add(resident);
    for (const other of kinds.filter((value) => typeof value !== typeof resident)) {
      expect(() => queue.offer(other)).toThrow(TypeError);
      expect(() => queue.clone().offer(other)).toThrow(TypeError);
      expect(() => new PriorityQueue([resident, other])).toThrow(TypeError);
    }
    expect(drain(queue)).toEqual([resident]);
  }
});

test("the ordering of the items is inherited unless one is given", () => {
  const compare = (a, b) => b - a;
  const source = new PriorityQueue({ items: [1, 3, 2], compare });
  expect(new PriorityQueue(source).comparator()).toBe(compare);
  expect(drain(new PriorityQueue({ items: source }))).toEqual([3, 2, 1]);
  expect(drain(new PriorityQueue({ items: source, compare: ascending }))).toEqual([1, 2, 3]);
  expect(new PriorityQueue(Object.assign([1], { comparator: () => compare })).comparator()).toBe(compare);
});

test("construction and bulk removal make a linear number of comparisons", () => {
  const compare = vi.fn(ascending);
  const queue = new PriorityQueue({ items: range(20_000).reverse(), compare });
  expect(compare.mock.calls.length).toBeLessThan(2 * 20_000);
  compare.mockClear();
  queue.removeIf((e) => e % 2 === 0);
  expect(compare.mock.calls.length).toBeLessThan(2 * 10_000);
  expect(queue.pollMany(3)).toEqual([1, 3, 5]);
});

test("an iterator that removes yields every element once and leaves a heap", () => {
  const entries = fc.array(fc.record({ key: fc.nat(50), doomed: fc.boolean() }), { maxLength: 150, size: "max" });
  const holds = (items) => {
    const queue = new PriorityQueue({ items, compare: (a, b) => a.key - b.key });
    const iterator = queue.iterator();
    const seen = [];
    for (const item of iterator) {
      seen.push(item);
      if (item.doomed) iterator.remove();
    }
    expect([seen.length, new Set(seen).size]).toEqual([items.length, items.length]);
    const kept = items.filter((item) => !item.doomed).sort((a, b) => a.key - b.key);
    expect(drain(queue)).toEqual(kept);
  };
  fc.assert(fc.property(entries, holds), { seed: 1, numRuns: 300 });
});

test.each([
  ["offer", (queue) => queue.offer(-1)],
  ["poll", (queue) => queue.poll()],
  ["remove", (queue) => queue.remove(1)],
  ["removeIf", (queue) => queue.removeIf((e) => e % 3 === 0)],
])("%s has no effect, whichever of its comparisons throws", (_, operate) => {
  let fuse = Infinity;
  const compare = (a, b) => {
    if (fuse-- === 0) throw new Error("blown");
    return a - b;
  };
  const make = () => new PriorityQueue({ items: shuffled(100), compare });
  const counted = make();
  fuse = -1;
  operate(counted);
  const comparisons = -1 - fuse;
  expect(comparisons).toBeGreaterThan(2);
  for (const nth of range(comparisons)) {
    const queue = make();
    fuse = nth;
    expect(() => operate(queue)).toThrow("blown");
    expect(drain(queue)).toEqual(range(100));
  }
});

test.each([NaN, true, undefined, "1"])("a compare that returns %o is a TypeError", (result) => {
  const queue = new PriorityQueue({ items: [1], compare: () => result });
  expect(() => queue.offer(2)).toThrow(TypeError);
  expect(queue.toArray()).toEqual([1]);
});

test("compare finds the queue whole, and gets an error for changing it", () => {
  let during;
  const compare = (a, b) => {
    const action = during;
    during = undefined;
    action?.();
    return a - b;
  };
  const queue = new PriorityQueue({ items: shuffled(30), compare });
  let seen;
  during = () => (seen = queue.toArray().sort(ascending));
  expect([queue.poll(), seen]).toEqual([0, range(30)]);

  during = () => queue.offer(0);
  expect(() => queue.poll()).toThrow(ConcurrentModificationError);
  expect(drain(queue.clone())).toEqual(range(30));

  during = () => queue.clear();
  expect(() => queue.offer(5)).toThrow(ConcurrentModificationError);
  expect(queue.size()).toBe(0);
});

test("storage is given back after a burst", () => {
  const queue = new PriorityQueue();
  const before = heapUsed();
  for (let i = 0; i < 500_000; i++) queue.add(i);
  expect(heapUsed() - before).toBeGreaterThan(1_500_000);
  while (queue.size() > 1) queue.poll();
  expect(heapUsed() - before).toBeLessThan(500_000);
  expect(queue.peek()).toBe(499_999);
});
