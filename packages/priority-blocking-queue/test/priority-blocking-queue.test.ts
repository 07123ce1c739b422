import { ascending, expectError, failingOn, range, SEED, threadTests, thrownBy } from "@threadq/contract";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { PriorityBlockingQueue } from "../dist/index.js";
import { compare } from "./by-compare.js";
import { priority } from "./by-priority.js";
import subjects from "./subjects.js";

const onThreads = threadTests(subjects[0]);
const jobs = (ranks) => ranks.map((rank, id) => ({ rank, id }));
const scrambled = range(31).map((i) => (i * 12) % 31);
const descending = (a, b) => b - a;

describe("natural order", () => {
  test.each([
    ["numbers", [-Infinity, -(2 ** 40), -1, 0.5, 2, 10, 2 ** 31, Infinity]],
    ["bigints", [-(2n ** 70n), 2n, 10n, 2n ** 70n, 2n ** 70n + 1n]],
    ["strings", ["", "10", "2", "B", "a", "long prefix 1", "long prefix 2", "😀", "\uffff"]],
    ["dates", [new Date(-5), new Date(2), new Date(10)]],
  ])("%s leave least first", (_, sorted) => {
    const queue = new PriorityBlockingQueue(sorted.toReversed());
    expect([queue.comparator(), queue.pollMany(Infinity)]).toEqual([undefined, sorted]);
  });

  test("a value without one is a TypeError, even in an empty queue", () => {
    const queue = new PriorityBlockingQueue();
    for (const value of [{}, [1], true, NaN, new Date(NaN)]) expectError(() => queue.add(value), "TypeError");
    expect(queue.size()).toBe(0);
  });

  test.each([
    [1, "a"],
    ["a", 1],
    [1, new Date(1)],
  ])("among elements like %o, %o is refused when there is memory to spare", (held, offered) => {
    const queue = new PriorityBlockingQueue(Array(10).fill(held));
    queue.pollMany(8);
    expectError(() => queue.add(offered), "TypeError");
    expect([...queue]).toEqual([held, held]);
  });

  test("integers go through a custom codec", () => {
    const codec = { name: "doubling", encode: (n) => Uint8Array.of(n), decode: ([n]) => n * 2 };
    const queue = new PriorityBlockingQueue({ codec });
    for (const n of range(9).reverse()) queue.add(n);
    expect(range(9).map(() => queue.poll())).toEqual(range(9).map((n) => n * 2));
  });

  test("a mix is a TypeError, in any attachment, until the queue has emptied", () => {
    const kinds = [1, 1n, "1", new Date(1)];
    const queue = new PriorityBlockingQueue();
    const other = PriorityBlockingQueue.attach(structuredClone(queue.share()));
    for (const first of kinds) {
      queue.add(first);
      for (const second of kinds.filter((kind) => kind !== first)) expectError(() => other.add(second), "TypeError");
      expect(queue.pollMany(9)).toEqual([first]);
    }
    expect([queue.offerMany([2, 1, "0"]), queue.pollMany(9)]).toEqual([2, [1, 2]]);
  });
});

describe.each([
  ["priority", { priority }],
  ["compare", { compare }],
])("with %s", (name, ordering) => {
  test("random calls agree with a stably sorted array, so ties leave first in, first out", () => {
    const call = fc.tuple(fc.constantFrom("add", "add", "add", "offerMany", "poll", "remove", "clone"), fc.nat(60));
    const agrees = (calls) => {
      let queue = new PriorityBlockingQueue(ordering);
      const model = [];
      let id = 0;
      const job = (rank) => model[model.push({ rank: rank % 5, id: id++ }) - 1];
      for (const [method, n] of calls) {
        if (method === "add") queue.add(job(n));
        else if (method === "offerMany") queue.offerMany(range(n % 9, n).map(job));
        else if (method === "poll") expect(queue.poll()).toEqual(model.shift());
        else if (method === "clone") queue = queue.clone();
        else if (model.length > 0) expect(queue.remove(model.splice(n % model.length, 1)[0])).toBe(true);
        model.sort(compare);
      }
      expect(queue.pollMany(Infinity)).toEqual(model);
    };
    fc.assert(fc.property(fc.array(call, { maxLength: 60, size: "max" }), agrees), { seed: SEED, numRuns: 60 });
  });

  test("a queue built from another inherits its ordering unless given one", () => {
    const items = jobs([2, 3, 1]);
    const source = new PriorityBlockingQueue({ items, ...ordering });
    const ranks = (queue) => queue.pollMany(9).map((job) => job.rank);
    expect(ranks(new PriorityBlockingQueue(source))).toEqual([1, 2, 3]);
    expect(ranks(new PriorityBlockingQueue({ items: source, priority: (job) => -job.rank }))).toEqual([3, 2, 1]);
    expect(items.toSorted(source.comparator())).toEqual(source.pollMany(9));
  });

  test("a NaN result is a TypeError and loses nothing", () => {
    const queue = new PriorityBlockingQueue({ items: jobs([2, 1]), ...ordering });
    expectError(() => queue.add({ rank: NaN }), "TypeError");
    expect(queue.pollMany(9)).toEqual(jobs([2, 1]).toReversed());
  });

  onThreads("threads that insert at the same time share one order", async (attach) => {
    const queue = new PriorityBlockingQueue(ordering);
    const threads = await Promise.all(range(2).map(() => attach(queue, new URL(`./by-${name}.js`, import.meta.url))));
    const batch = jobs(range(600).map((i) => (i * 12) % 31));
    await Promise.all(
      threads.map((thread, from) =>
        thread.call(
          "addAll",
          batch.map((job) => ({ ...job, from })),
        ),
      ),
    );
    const drained = await threads[0].call("takeMany", Infinity);
    expect(drained.map(priority)).toEqual(ascending([...batch, ...batch].map(priority)));
    for (const from of range(2)) {
      expect(drained.filter((job) => job.from === from)).toMatchObject(batch.toSorted(compare));
    }
  });
});

describe("the functions of an ordering", () => {
  test("giving both is a TypeError", () => {
    expectError(() => new PriorityBlockingQueue({ compare, priority }), "TypeError");
  });

  test("attaching without the queue's compare is a TypeError that names it", () => {
    const handle = new PriorityBlockingQueue({ compare }).share();
    for (const options of [undefined, { priority }]) {
      expect(expectError(() => PriorityBlockingQueue.attach(handle, options), "TypeError").message).toContain(
        "compare",
      );
    }
    expect(PriorityBlockingQueue.attach(handle, { compare }).comparator()).toBe(compare);
  });

  test("a thread without the queue's priority can take but not insert", () => {
    const queue = new PriorityBlockingQueue({ items: jobs([2, 1]), priority });
    const consumer = PriorityBlockingQueue.attach(queue.share());
    for (const element of [{ rank: 0 }, 0]) {
      expect(expectError(() => consumer.add(element), "TypeError").message).toContain("priority");
    }
    expect([consumer.take().rank, consumer.clone().take().rank, consumer.take().rank]).toEqual([1, 2, 2]);
  });

  test("priority runs once an element, and nothing is decoded to compare", () => {
    const calls = { priority: 0, decode: 0 };
    const codec = { name: "byte", encode: (n) => Uint8Array.of(n), decode: ([n]) => (calls.decode++, n) };
    const ranked = new PriorityBlockingQueue({ codec, items: scrambled, priority: (n) => (calls.priority++, n) });
    const natural = new PriorityBlockingQueue({ codec, items: scrambled });
    expect([ranked.pollMany(99), natural.pollMany(99)]).toEqual([range(31), range(31)]);
    expect(calls).toEqual({ priority: 31, decode: 62 });
  });

  test("a priority that throws or gives no number inserts nothing", () => {
    const error = new Error("priority");
    const queue = new PriorityBlockingQueue({ priority: failingOn(1, error, priority) });
    expect(thrownBy(() => queue.add({ rank: 1 }))).toBe(error);
    for (const rank of ["1", undefined, 1n]) expectError(() => queue.add({ rank }), "TypeError");
    expect(queue.size()).toBe(0);
  });

  test("a comparator is not shown elements that were removed", () => {
    const shown = new Set();
    const queue = new PriorityBlockingQueue({ items: range(10), compare: (a, b) => (shown.add(a).add(b), a - b) });
    queue.removeIf((e) => e < 9);
    shown.clear();
    queue.add(10);
    expect(shown).toEqual(new Set([9, 10]));
  });

  const CALLS = {
    add: (queue, held) => queue.add(99) && held.add(99),
    "add after a poll": (queue, held) => held.delete(queue.poll()) && queue.add(99) && held.add(99),
    offerMany: (queue, held) => range(queue.offerMany(range(3, 97)), 97).forEach((e) => held.add(e)),
    poll: (queue, held) => held.delete(queue.poll()),
    pollMany: (queue, held) => queue.pollMany(3).forEach((e) => held.delete(e)),
    "remove(e)": (queue, held) => queue.remove(29) && held.delete(29),
  };
  test.each(Object.entries(CALLS))("a comparator that throws at any point of %s loses nothing", (_, call) => {
    const error = new Error("compare");
    for (const nth of range(24, 1)) {
      const queue = new PriorityBlockingQueue({ items: scrambled, compare: descending });
      const held = new Set(scrambled);
      try {
        call(PriorityBlockingQueue.attach(queue.share(), { compare: failingOn(nth, error, descending) }), held);
      } catch (thrown) {
        expect(thrown).toBe(error);
      }
      expect(queue.pollMany(Infinity)).toEqual([...held].sort(descending));
    }
  });

  test.each(["size", "peek", "poll"])("a comparator that calls %s works or fails clearly, at once", (method) => {
    const queue = new PriorityBlockingQueue({ items: scrambled, compare: descending });
    const inner = PriorityBlockingQueue.attach(structuredClone(queue.share()), { compare: descending });
    const held = new Set(scrambled);
    let calls = 0;
    const meddling = (a, b) => {
      const result = calls++ === 0 && inner[method]();
      if (method === "poll") held.delete(result);
      return b - a;
    };
    try {
      PriorityBlockingQueue.attach(queue.share(), { compare: meddling }).add(99);
      held.add(99);
    } catch (error) {
      expect(error.name).toBe("IllegalStateError");
    }
    expect(queue.pollMany(Infinity)).toEqual([...held].sort(descending));
  });
});

test.each([100, 1000, 10_000])("after a burst of %d-byte elements it holds as many integers as when new", (length) => {
  let seed = 1;
  const create = () =>
    new PriorityBlockingQueue({ maxBytes: 2 ** 20, priority: () => (seed = (seed * 48_271) % 65_537) });
  const fill = (queue, element) => {
    queue.offerMany(Array(20_000).fill(element));
    expectError(() => queue.add(element), "QueueMemoryError");
    return queue.pollMany(Infinity).length;
  };
  const used = create();
  fill(used, "x".repeat(length));
  expect(fill(used, 1)).toBeGreaterThanOrEqual(fill(create(), 1) * 0.9);
});

test("single insertions after a burst also find the memory that it left", () => {
  let seed = 1;
  const create = () =>
    new PriorityBlockingQueue({ maxBytes: 2 ** 20, priority: () => (seed = (seed * 48_271) % 65_537) });
  const fill = (queue, element) => {
    expectError(() => range(40_000).forEach(() => queue.add(element)), "QueueMemoryError");
    return queue.pollMany(Infinity).length;
  };
  const used = create();
  fill(used, "x".repeat(1000));
  expect(fill(used, 1)).toBeGreaterThanOrEqual(fill(create(), 1) * 0.9);
});
