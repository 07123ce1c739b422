// Elements that arrive in a burst are indexed together, as a sorted chain.
import { expectError, range, SEED } from "@threadq/contract";
import { BatchSorter } from "@threadq/queue-api";
import { RecordBuffer } from "@threadq/shared-memory-core/internal";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { PriorityBlockingQueue } from "../dist/index.js";

const BATCH = BatchSorter.CAPACITY;
const scattered = (id) => (id * 7919) % 100_003;
const SPREADS = [
  scattered,
  (id) => id,
  (id) => -id,
  (id) => scattered(id) % 3,
  (id) => [Infinity, scattered(id) % 50, -Infinity][id % 3],
  (id) => 2 ** ((scattered(id) % 2000) - 1000),
];

/** A queue of consecutive ids, used through two attachments in turn, beside the array that it must agree with. */
function modelled(options) {
  const ranks = [];
  const priority = (id) => ranks[id];
  const queue = new PriorityBlockingQueue({ ...options, priority });
  const ends = [queue, PriorityBlockingQueue.attach(queue.share(), { priority })];
  const end = () => ends.reverse()[0];
  const precedes = (a, b) => (ranks[a] === ranks[b] ? a < b : ranks[a] < ranks[b]);
  const model = [];
  const record = (id) => {
    let [low, high] = [0, model.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (precedes(model[middle], id)) low = middle + 1;
      else high = middle;
    }
    model.splice(low, 0, id);
  };
  const mint = (spread) => ranks.push(spread(ranks.length)) - 1;
  const calls = {
    add(count, spread) {
      for (let i = 0; i < count; i++) {
        const id = mint(spread);
        end().add(id);
        record(id);
      }
    },
    putAll(count, spread) {
      const ids = range(count).map(() => mint(spread));
      end().putAll(ids);
      ids.forEach(record);
    },
    poll(count) {
      const expected = model.splice(0, count);
      expect(expected.map(() => end().poll()).join()).toBe(expected.join());
    },
    pollMany(count) {
      expect(end().pollMany(count).join()).toBe(model.splice(0, count).join());
    },
    churn(count, spread) {
      for (let i = 0; i < count; i++) {
        calls.add(1, spread);
        const [polled, expected] = [end().poll(), model.shift()];
        if (polled !== expected) expect.fail(`Polled ${polled}, not ${expected}.`);
      }
    },
    peek() {
      expect([end().size(), end().peek()]).toEqual([model.length, model[0]]);
    },
    remove(place) {
      const [victim] = model.splice(place, 1);
      expect(end().remove(victim)).toBe(victim !== undefined);
    },
    removeIf(count) {
      const doomed = (id) => id % ((count % 7) + 2) === 0;
      end().removeIf(doomed);
      model.splice(0, Infinity, ...model.filter((id) => !doomed(id)));
    },
  };
  return calls;
}

test.each([
  [60, 150],
  [2 * BATCH, 12],
])("bursts of up to %d calls agree with a stably sorted array", (max, numRuns) => {
  const method = fc.constantFrom(
    "add",
    "add",
    "putAll",
    "poll",
    "pollMany",
    "churn",
    "peek",
    "peek",
    "remove",
    "removeIf",
  );
  const call = fc.tuple(method, fc.integer({ min: 1, max }), fc.nat(SPREADS.length - 1));
  const agrees = (calls) => {
    const queue = modelled();
    for (const [name, count, spread] of calls) queue[name](count, SPREADS[spread]);
    queue.pollMany(Infinity);
  };
  fc.assert(fc.property(fc.array(call, { maxLength: 30, size: "max" }), agrees), { seed: SEED, numRuns });
});

test("equal ranks leave first in, first out, within a chain and across chains", () => {
  const queue = modelled();
  queue.add(5 * BATCH + 7, SPREADS[3]);
  queue.poll(Infinity);
});

test("half-read chains survive the growth of the index", () => {
  const queue = modelled();
  for (let burst = 20; burst < 4 * BATCH; burst *= 2) {
    queue.add(burst, scattered);
    queue.poll(7);
  }
  queue.poll(Infinity);
});

test("single insertions take back the memory of chains that are still unread", () => {
  const queue = modelled();
  queue.add(500, (id) => 1e6 + scattered(id));
  for (let i = 0; i < 1500; i++) {
    queue.peek();
    queue.add(1, scattered);
  }
  queue.poll(Infinity);
});

test("many chains, each kept by two late elements, do not overrun the heap", () => {
  const queue = modelled();
  for (let i = 0; i < 300; i++) {
    queue.add(98, scattered);
    queue.add(2, (id) => 1e6 + scattered(id));
    queue.poll(98);
  }
  queue.poll(Infinity);
});

test("a queue that is filled to maxBytes, again and again, keeps its order", () => {
  const queue = modelled({ maxBytes: 2 ** 17 });
  for (const spread of SPREADS) {
    expectError(() => queue.add(10_000, spread), "QueueMemoryError");
    queue.poll(1000);
  }
  queue.poll(Infinity);
});

test("strings are ordered after a burst of numbers, and numbers after them", () => {
  const queue = new PriorityBlockingQueue();
  const numbers = range(100).map(scattered);
  const words = numbers.map((n) => `one prefix ${n}`);
  for (const elements of [numbers, words, numbers]) {
    queue.addAll(elements);
    expect(queue.pollMany(Infinity)).toEqual(elements.toSorted((a, b) => (a < b ? -1 : 1)));
  }
});

test("a stack overflow in any call on the record buffer leaves each element of a batch with its own rank", () => {
  const methods = Object.getOwnPropertyNames(RecordBuffer.prototype).filter((name) => name !== "constructor");
  let overflows = 0;
  for (const method of methods) {
    const queue = new PriorityBlockingQueue({ priority: ({ rank }) => rank });
    const original = RecordBuffer.prototype[method];
    let armed = false;
    const spy = vi.spyOn(RecordBuffer.prototype, method).mockImplementation(function (...args) {
      if (!armed) return original.apply(this, args);
      armed = false;
      overflows++;
      throw new RangeError("Maximum call stack size exceeded");
    });
    const arming = {
      get rank() {
        armed = true;
        return 2;
      },
    };
    try {
      queue.offerMany([{ rank: 1 }, { rank: 3 }, arming, { rank: 4 }]);
    } catch (error) {
      expect(error).toBeInstanceOf(RangeError);
    } finally {
      spy.mockRestore();
    }
    const ranks = queue.pollMany(Infinity).map(({ rank }) => rank);
    expect(ranks, method).toEqual(ranks.toSorted());
  }
  expect(overflows).toBeGreaterThan(0);
});
