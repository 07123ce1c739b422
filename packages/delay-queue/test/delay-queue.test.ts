import { ascending, expectError, expectPending, expectRejection, range, threadTests } from "@threadq/contract";
import { setTimeout } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { DelayQueue } from "../dist/index.js";
import subjects from "./subjects.js";

const HOUR = 3_600_000;
const MONTHS = 200 * 24 * HOUR;
const onThreads = threadTests(subjects[0]);

/** Schedules each delay as its own element, and returns a check that an element is not early. */
function scheduleAll(queue, delays) {
  const start = performance.now();
  for (const ms of delays) queue.schedule(ms, ms);
  // The clocks differ only by their rounding.
  return (ms) => expect(performance.now() - start).toBeGreaterThanOrEqual(ms - 0.01);
}

test("peek, size and removal by value see unexpired elements; the polls and drainTo do not", async () => {
  const queue = new DelayQueue();
  queue.schedule("later", 2 * HOUR);
  queue.schedule("soon", HOUR);
  expect([queue.peek(), queue.size(), queue.isEmpty(), queue.contains("later")]).toEqual(["soon", 2, false, true]);
  expect([queue.poll(), queue.poll(2), await queue.pollAsync(2)]).toEqual([undefined, undefined, undefined]);
  expect([queue.pollMany(9), queue.drainTo([])]).toEqual([[], 0]);
  expectError(() => queue.remove(), "NoSuchElementError");
  queue.add("now");
  expect([queue.takeMany(9), queue.remove("soon"), queue.toArray()]).toEqual([["now"], true, ["later"]]);
  queue.clear();
  expect([queue.size(), queue.peekDelay()]).toEqual([0, undefined]);
});

test("elements leave in the order of their deadlines, and those of one delay first in, first out", () => {
  const queue = new DelayQueue({ delay: ({ hours }) => hours * HOUR });
  const elements = range(200).map((id) => ({ id, hours: ((id * 3) % 4) + 1 }));
  queue.offerMany(elements);
  for (const element of elements.toSorted((a, b) => a.hours - b.hours)) {
    expect([queue.peek(), queue.remove(element)]).toEqual([element, true]);
  }
});

test.each(["poll", "take", "takeAsync", "takeMany"])("%s never yields an element early", async (method) => {
  const queue = new DelayQueue();
  const notEarly = scheduleAll(queue, [21, 0.4, 7.7, 14, 3]);
  while (!queue.isEmpty())
    [(await queue[method](...(method === "takeMany" ? [9] : []))) ?? []].flat().forEach(notEarly);
});

test("a delay of 0 or less is due at once", () => {
  const queue = new DelayQueue();
  queue.schedule(1, -5);
  queue.schedule(2, 0);
  expect(queue.peekDelay()).toBeLessThanOrEqual(0);
  expect(queue.pollMany(9)).toEqual([1, 2]);
});

test("a bad delay is refused", () => {
  const queue = new DelayQueue({ delay: (element) => element.ms });
  expectError(() => queue.schedule(1, NaN), "RangeError");
  expectError(() => queue.schedule(1, "5"), "TypeError");
  expectError(() => queue.schedule(null, 5), "TypeError");
  for (const ms of [NaN, "5", undefined]) expectError(() => queue.add({ ms }), "TypeError");
  expect(queue.size()).toBe(0);
});

test("delay runs once an element, and schedule overrides it", () => {
  const delay = vi.fn(() => HOUR);
  const queue = new DelayQueue({ delay, items: ["initial"] });
  queue.put("put");
  queue.schedule("scheduled", 0);
  expect([queue.pollMany(9), queue.clone().size(), delay.mock.calls.flat()]).toEqual([
    ["scheduled"],
    2,
    ["initial", "put"],
  ]);
});

test("a thread without the queue's delay can take but not add", () => {
  const consumer = DelayQueue.attach(new DelayQueue({ delay: () => 0, items: [1] }).share());
  expect(expectError(() => consumer.add(2), "TypeError").message).toContain("delay");
  expect(consumer.pollMany(9)).toEqual([1]);
});

test("a clone keeps the deadlines", async () => {
  const queue = new DelayQueue();
  queue.schedule(1, HOUR);
  await setTimeout(3);
  const [before, cloned, after] = [queue.peekDelay(), queue.clone().peekDelay(), queue.peekDelay()];
  expect([after, cloned, before]).toEqual(ascending([after, cloned, before]));
  expect(before).toBeLessThan(HOUR - 1);
});

test("a jump of the wall clock moves no deadline", () => {
  const queue = new DelayQueue();
  queue.schedule(1, HOUR);
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 2 * HOUR });
  try {
    expect([queue.poll(), DelayQueue.attach(structuredClone(queue.share())).poll()]).toEqual([undefined, undefined]);
  } finally {
    vi.useRealTimers();
  }
});

test.each([MONTHS, Infinity])("a delay of %d ms neither overflows nor wakes an async taker", async (ms) => {
  const queue = new DelayQueue();
  queue.schedule("far", ms);
  const taken = queue.takeAsync();
  await expectPending(taken);
  expect(queue.peekDelay()).toBeGreaterThan(MONTHS - HOUR);
  queue.schedule("near", 2);
  expect([await taken, queue.size()]).toEqual(["near", 1]);
});

test("delays still run out after close", async () => {
  const queue = new DelayQueue();
  const notEarly = scheduleAll(queue, [10, 20, 30]);
  const takes = [queue.takeAsync(), queue.pollAsync(Infinity)];
  queue.close();
  expectError(() => queue.schedule(1, 1), "QueueClosedError");
  expect([...(await Promise.all(takes)), ...queue.consume()]).toEqual([10, 20, 30]);
  notEarly(30);
  await expectRejection(queue.takeAsync(), "QueueClosedError");
});

onThreads("a sleeper does not poll, and a sooner element cuts its wait short", async (attach) => {
  const queue = new DelayQueue();
  queue.schedule("far", MONTHS);
  const thread = await attach(queue);
  const { result } = await thread.wait("take");
  const sleeps = thread.sleeps;
  await setTimeout(60);
  expect(thread.sleeps - sleeps).toBeLessThanOrEqual(1);
  const notEarly = scheduleAll(queue, [15]);
  expect(await result).toBe(15);
  notEarly(15);
});

onThreads("several sleepers each get an element as it falls due", async (attach) => {
  const queue = new DelayQueue();
  const takes = [];
  for (const method of ["take", "takeAsync", "take"]) takes.push((await (await attach(queue)).wait(method)).result);
  const notEarly = scheduleAll(queue, [30, 10, 20]);
  const taken = await Promise.all(takes.map((take) => take.then((ms) => (notEarly(ms), ms))));
  expect(ascending(taken)).toEqual([10, 20, 30]);
});

onThreads("threads that started at different times share one clock", async (attach) => {
  const queue = new DelayQueue();
  const thread = await attach(queue);
  const start = performance.now();
  await thread.call("schedule", 1, HOUR);
  const readings = [HOUR, queue.peekDelay(), await thread.call("peekDelay"), queue.peekDelay()];
  readings.push(HOUR - (performance.now() - start));
  expect(readings.toReversed()).toEqual(ascending(readings));
});

onThreads("when the last element of a closed queue leaves, the other sleepers stop", async (attach) => {
  for (const leave of [(queue) => queue.remove("far"), (queue) => queue.clear()]) {
    const queue = new DelayQueue();
    queue.schedule("far", HOUR);
    queue.close();
    const { result } = await (await attach(queue)).wait("take");
    const pending = queue.takeAsync();
    leave(queue);
    await Promise.all([result, pending].map((take) => expectRejection(take, "QueueClosedError")));
  }
});
