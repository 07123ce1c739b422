// A queue of more than a batch of numbers keeps most of them in sorted runs.
import { ConcurrentModificationError, PriorityQueue } from "@threadq/priority-queue";
import { BatchSorter } from "@threadq/queue-api";
import fc from "fast-check";
import { expect, test } from "vitest";
import { heapUsed, range } from "../../queue-api/test/support.js";

const BATCH = BatchSorter.CAPACITY;
const scattered = (i) => (i * 7919) % 100_003;
const sorted = (numbers) => [...Float64Array.from(numbers).sort()];

function offered(numbers) {
  const queue = new PriorityQueue();
  queue.addAll(numbers);
  return queue;
}

const SPREADS = [
  scattered,
  (i) => i,
  (i) => -i - 1,
  (i) => scattered(i) % 3,
  (i) => scattered(i) / 7,
  (i) => [Infinity, scattered(i), -Infinity][i % 3],
  (i) => 2 ** ((scattered(i) % 2000) - 1000),
];

test("bursts of calls agree with a sorted array", () => {
  const method = fc.constantFrom("add", "add", "add", "poll", "poll", "churn", "remove", "removeIf", "clone", "clear");
  const call = fc.tuple(method, fc.integer({ min: 1, max: 3 * BATCH }), fc.nat(SPREADS.length - 1));
  const agrees = (calls) => {
    let queue = new PriorityQueue();
    let model = [];
    for (const [name, n, spread] of calls) {
      if (name === "add") {
        const numbers = range(n).map(SPREADS[spread]);
        queue.addAll(numbers);
        model = sorted([...model, ...numbers]);
      } else if (name === "poll") expect(queue.pollMany(n).join()).toBe(model.splice(0, n).join());
      else if (name === "churn") {
        const moved = range(Math.min(n, model.length)).map((i) => {
          const least = queue.poll();
          queue.add(Infinity);
          return least === model[i];
        });
        expect(moved).not.toContain(false);
        model = [...model.slice(moved.length), ...moved.map(() => Infinity)];
      } else if (name === "remove") {
        const [victim] = model.splice(n, 1);
        expect(queue.remove(victim)).toBe(victim !== undefined);
      } else if (name === "removeIf") {
        queue.removeIf((e) => e % 2 === 0);
        model = model.filter((e) => e % 2 !== 0);
      } else if (name === "clone") queue = queue.clone();
      else {
        queue.clear();
        model = [];
      }
      expect([queue.size(), queue.peek()]).toEqual([model.length, model[0]]);
    }
    expect(queue.pollMany(Infinity).join()).toBe(model.join());
  };
  fc.assert(fc.property(fc.array(call, { maxLength: 12, size: "max" }), agrees), { seed: 1, numRuns: 60 });
});

test("each zero keeps its sign", () => {
  const zeros = offered(range(3 * BATCH).map((i) => (i % 3 ? 0 : -0))).pollMany(Infinity);
  expect([zeros.length, zeros.filter((zero) => Object.is(zero, -0)).length]).toEqual([3 * BATCH, BATCH]);
});

test("iterators and toArray see every number, in one order, and do not disturb each other", () => {
  const numbers = range(3 * BATCH).map(scattered);
  const queue = offered(numbers);
  const [first, second] = [queue.iterator(), queue.iterator()];
  const array = queue.toArray();
  expect([[...first], [...second], sorted(array)]).toEqual([array, array, sorted(numbers)]);
  expect(sorted(offered(numbers).toArray())).toEqual(sorted(numbers));
});

test("an iterator fails fast after the insertion that fills a batch", () => {
  const queue = offered(range(BATCH));
  const iterator = queue.iterator();
  queue.add(-1);
  expect(() => iterator.next()).toThrow(ConcurrentModificationError);
});

test("another kind is refused while only the runs hold numbers, and accepted once they are gone", () => {
  const queue = offered([...range(BATCH), -1]);
  expect(queue.poll()).toBe(-1);
  expect(() => queue.add("a")).toThrow(TypeError);
  expect(queue.pollMany(Infinity)).toEqual(range(BATCH));
  const words = range(2 * BATCH).map(String);
  queue.addAll(words);
  expect(queue.pollMany(Infinity)).toEqual(words.sort());
});

test("one late number in each run does not hold the runs' storage", () => {
  const before = heapUsed();
  const queue = new PriorityQueue();
  for (let i = 0; i < 250 * BATCH; i++) queue.add(i % BATCH ? i : 1e9 + i);
  while (queue.peek() < 1e9) queue.poll();
  expect(heapUsed() - before).toBeLessThan(500_000);
  expect(queue.pollMany(Infinity)).toEqual(range(250).map((i) => 1e9 + i * BATCH));
});
