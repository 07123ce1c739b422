// An element that is removed from the middle leaves a tombstone in the index.
import { bytesOf, expectError, range, SEED } from "@threadq/contract";
import { RankedStore } from "@threadq/shared-memory-core/internal";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { PriorityBlockingQueue } from "../dist/index.js";

const scattered = (id) => (id * 7919) % 100_003;
const REMOVALS = {
  "the oldest by value": (queue, oldest) => queue.remove(oldest),
  "the head by value": (queue) => queue.remove(queue.peek()),
  "the oldest by iterator": (queue) => {
    const iterator = queue.iterator();
    iterator.next();
    iterator.remove();
  },
};

test.each(Object.entries(REMOVALS))("removing %s between other calls takes logarithmic comparisons", (_, remove) => {
  const size = 512;
  let comparisons = 0;
  const queue = new PriorityBlockingQueue({
    items: range(size).map(scattered),
    compare: (a, b) => (comparisons++, a - b),
  });
  comparisons = 0;
  for (const id of range(2 * size)) {
    remove(queue, scattered(id));
    queue.peek();
    queue.add(scattered(size + id));
  }
  expect(queue.size()).toBe(size);
  expect(comparisons / (2 * size)).toBeLessThan(3 * Math.log2(size));
});

test.each(Object.entries(REMOVALS))("removing %s until none is left seldom rebuilds the index", (_, remove) => {
  const items = range(512).map(scattered);
  const queue = new PriorityBlockingQueue(items);
  // Only a rebuild asks for the start of the list.
  const rebuilds = vi.spyOn(RankedStore.prototype, "firstNode");
  onTestFinished(() => rebuilds.mockRestore());
  for (const oldest of items) {
    remove(queue, oldest);
    queue.peek();
  }
  expect(queue.size()).toBe(0);
  expect(rebuilds.mock.calls.length).toBeGreaterThan(0);
  expect(rebuilds.mock.calls.length).toBeLessThanOrEqual(Math.log2(items.length));
});

const job = (rank, id) => ({ rank, id });
const byRank = (a, b) => a.rank - b.rank;
test.each([
  ["priority", { priority: ({ rank }) => rank }, job, byRank],
  ["compare", { compare: byRank }, job, byRank],
  // The first three characters are the rank, so some ties need decoding and others do not.
  ["strings", {}, (rank, id) => `${rank % 3}--${rank} ${id}`, (a, b) => (a < b ? -1 : 1)],
])("with %s, calls among many tombstones agree with a stably sorted array", (_, ordering, create, order) => {
  const method = fc.constantFrom("add", "add", "burst", "poll", "peek", "remove", "remove", "removeHead", "iterate");
  const agrees = (calls) => {
    const queue = new PriorityBlockingQueue(ordering);
    let model = [];
    let id = 0;
    const add = (n) => queue.add(model[model.push(create(scattered(n) % 8, id++)) - 1]);
    for (const [name, n] of calls) {
      if (name === "add") add(n);
      else if (name === "burst") range(n % 40, n).forEach(add);
      else if (name === "poll") expect(queue.pollMany(n % 8)).toEqual(model.splice(0, n % 8));
      else if (name === "peek") expect(queue.peek()).toEqual(model[0]);
      else if (name === "iterate") {
        const iterator = queue.iterator();
        let turn = n;
        for (const element of iterator) {
          if (turn++ % 4 !== 0) continue;
          iterator.remove();
          model = model.filter((kept) => (kept.id ?? kept) !== (element.id ?? element));
        }
      } else if (model.length > 0) {
        expect(queue.remove(model.splice(name === "remove" ? n % model.length : 0, 1)[0])).toBe(true);
      }
      model.sort(order);
    }
    expect(queue.pollMany(Infinity)).toEqual(model);
  };
  const calls = fc.array(fc.tuple(method, fc.nat(999)), { maxLength: 80, size: "max" });
  fc.assert(fc.property(calls, agrees), { seed: SEED, numRuns: 60 });
});

test("a comparator is not shown the element of a tombstone", () => {
  const shown = new Set();
  const queue = new PriorityBlockingQueue({ items: range(99), compare: (a, b) => (shown.add(a).add(b), a - b) });
  queue.removeIf((e) => e % 3 === 0);
  shown.clear();
  queue.add(-1);
  expect(queue.pollMany(Infinity)).toHaveLength(67);
  expect([...shown].filter((e) => e % 3 === 0)).toEqual([]);
});

test("tombstones that never reach the head do not pile up", () => {
  const queue = new PriorityBlockingQueue(range(10));
  const bytes = bytesOf(queue);
  for (const element of range(10_000, 10)) {
    queue.add(element);
    queue.remove(element);
  }
  expect([bytesOf(queue), queue.pollMany(99)]).toEqual([bytes, range(10)]);
});

test("at maxBytes, a removal from the middle makes room", () => {
  const queue = new PriorityBlockingQueue({ maxBytes: 2 ** 14 });
  expectError(() => range(1000).forEach((e) => queue.add(e)), "QueueMemoryError");
  const size = queue.size();
  for (const element of range(50, 1)) expect([queue.remove(element), queue.add(-element)]).toEqual([true, true]);
  expect([queue.size(), queue.peek()]).toEqual([size, -50]);
});
