import { createRequire } from "node:module";
import { clock } from "@threadq/blocking-api";
import { bytesOf, expectError, range } from "@threadq/contract";
import { expect, onTestFinished, test, vi } from "vitest";
import { ArrayBlockingQueue } from "../dist/index.js";

test("fair must be a boolean", () => {
  expectError(() => new ArrayBlockingQueue({ capacity: 1, fair: "yes" }), "TypeError");
});

test("attachments and clones of a fair queue are fair", async () => {
  const original = new ArrayBlockingQueue({ capacity: 1, fair: true });
  for (const queue of [ArrayBlockingQueue.attach(structuredClone(original.share())), original.clone()]) {
    const taken = queue.takeAsync();
    expect([queue.offer(1), queue.poll()]).toEqual([true, undefined]);
    expect(await taken).toBe(1);
  }
});

test("a large ring is kept exactly, and wraps", () => {
  const capacity = 100_003;
  const queue = new ArrayBlockingQueue(capacity);
  expect(queue.offerMany(range(capacity + 5))).toBe(capacity);
  const bytes = bytesOf(queue);
  queue.pollMany(70_000);
  expect(queue.offerMany(range(capacity, capacity))).toBe(70_000);
  expect(queue.pollMany(Infinity)).toEqual(range(capacity, 70_000));
  expect(bytesOf(queue)).toBe(bytes);
});

test("a fair waiter that is overtaken at its deadline does not take a later element", async () => {
  const queue = new ArrayBlockingQueue({ capacity: 4, fair: true });
  // A call of the same copy of the package would take the parked one for a call that was cut short.
  const other = createRequire(import.meta.url)("../dist/index.cjs").ArrayBlockingQueue.attach(queue.share());
  const { compareExchange, wait } = Atomics;
  let behind;
  onTestFinished(() => void vi.restoreAllMocks());
  // The clock stands still until the waiter sleeps, so a slow machine cannot time it out before it has registered.
  const stopped = vi.spyOn(clock, "now").mockReturnValue(clock.now());
  vi.spyOn(Atomics, "wait").mockImplementation((...args) => {
    stopped.mockRestore();
    behind ??= other.takeAsync();
    return wait(...args);
  });
  // A waiter withdraws by changing its state from 0 to 4.
  vi.spyOn(Atomics, "compareExchange").mockImplementation((words, at, from, to) => {
    const seen = compareExchange(words, at, from, to);
    if (behind && seen === 0 && to === 4) {
      vi.restoreAllMocks();
      queue.addAll([1, 2]);
    }
    return seen;
  });
  expect(queue.poll(200)).toBeUndefined();
  expect([await behind, queue.toArray()]).toEqual([1, [2]]);
});
