import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { expectPending } from "@threadq/contract";
import { expect, onTestFinished, test } from "vitest";
import { ReliableQueue } from "../dist/index.js";

function start(queue, options = {}) {
  const workerData = { handle: queue.share(), ...options };
  const worker = new Worker(new URL("holder.js", import.meta.url), { workerData }).on("error", () => {});
  onTestFinished(async () => void (await worker.terminate()));
  return worker;
}

async function holder(queue, count = 1) {
  const worker = start(queue, { count });
  await once(worker, "message");
  return worker;
}

test("a dead worker's leases return to the head in their order, and a living one's stay out", async () => {
  const queue = new ReliableQueue([1, 2, 3, 4]);
  const mine = queue.takeLease();
  await (await holder(queue, 2)).terminate();
  expect(queue.stats()).toMatchObject({ size: 3, leased: 1 });
  expect(queue.takeLeases(9).map(({ value, attempt }) => `${value}:${attempt}`)).toEqual(["2:2", "3:2", "4:1"]);
  expect(mine.ack()).toBe(true);
});

test.each([
  [0, 1],
  [1, 0],
])("the leases of workers that end unnoticed, %i before %i, return in the order of leasing", async (...order) => {
  const queue = new ReliableQueue([1, 2, 3]);
  const holders = [await holder(queue), await holder(queue)];
  for (const index of order) await holders[index].terminate();
  expect(queue.toArray()).toEqual([1, 2, 3]);
});

test("a death wakes a taker of a closed queue, and on the last attempt a putter and a join", async () => {
  const closed = new ReliableQueue([1]);
  const full = new ReliableQueue({ items: [1], capacity: 1, maxAttempts: 1 });
  const joined = new ReliableQueue({ items: [1], maxAttempts: 1 });
  const workers = await Promise.all([closed, full, joined].map((queue) => holder(queue)));
  closed.close();
  const calls = [closed.takeAsync(), full.putAsync(2), joined.joinAsync()];
  await expectPending(Promise.race(calls));
  await Promise.all(workers.map((worker) => worker.terminate()));
  expect(await Promise.all(calls)).toEqual([1, undefined, true]);
  const reason = { message: expect.stringContaining("ended without settling") };
  expect(full.drainDeadLetters()).toMatchObject([{ value: 1, attempts: 1, reason }]);
});

test.for(["throw", "exit", "return"])("a blocked parent gets the job of a worker that ends by %s", (ending) => {
  const queue = new ReliableQueue(["job"]);
  const hasLeased = new Int32Array(new SharedArrayBuffer(4));
  start(queue, { ending, hasLeased });
  Atomics.wait(hasLeased, 0, 0, 15_000);
  expect(queue.pollLease(15_000)).toMatchObject({ value: "job", attempt: 2 });
});
