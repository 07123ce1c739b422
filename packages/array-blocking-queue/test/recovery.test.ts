import { range, threadTests } from "@threadq/contract";
import { expect, test, vi } from "vitest";
import { ArrayBlockingQueue } from "../dist/index.js";
import subjects from "./subjects.js";

const onThreads = threadTests(subjects[0]);

// Word offsets in the core's layout, which is not exported.
const PUT_LOCK = 32;
const TAKE_LOCK = 64;
const ABANDONED = 2;

/** Leaves a lock as a dead owner does, with no new recovery epoch to come that would wake the waiters anyway. */
function abandon(queue, lock) {
  Atomics.store(new Int32Array(queue.share().buffer), lock, ABANDONED);
}

test("a poll that repairs the queue wakes the waiting putter", async () => {
  const queue = new ArrayBlockingQueue({ capacity: 2, items: [0, 1] });
  queue.add(queue.poll() + 2);
  const put = queue.putAsync(3);
  abandon(queue, TAKE_LOCK);
  expect([queue.poll(), await put, ...queue]).toEqual([1, undefined, 2, 3]);
});

test("an offer that repairs the queue wakes the waiting taker", async () => {
  const queue = new ArrayBlockingQueue({ capacity: 2 });
  const taken = queue.takeAsync();
  abandon(queue, PUT_LOCK);
  expect([queue.offer(1), await taken]).toEqual([true, 1]);
});

test.each(["offer", "poll"])("a stack overflow in %s with outgrown views frees the lock", (method) => {
  const calls = range(60).map(() => {
    const queue = new ArrayBlockingQueue({ capacity: 8, maxBytes: 2 ** 20 });
    const stale = ArrayBlockingQueue.attach(queue.share());
    queue.addAll([1, 2, "x".repeat(140_000)]);
    queue.poll();
    return { queue, call: stale[method].bind(stale, 0) };
  });
  let next = 0;
  const descend = (limit) => {
    try {
      if (limit > 0) descend(limit - 1);
    } catch {
      // The end of the stack.
    }
    if (next < calls.length) calls[next++].call();
  };
  // Compiling takes much stack, so the first call has plenty.
  descend(0);
  descend(Infinity);
  for (const { queue } of calls) expect(queue.size()).toBeGreaterThan(0);
});

onThreads("a thread that sleeps on a lock gets it after the holder's release overflows the stack", async (attach) => {
  const queue = new ArrayBlockingQueue({ capacity: 4 });
  const thread = await attach(queue);
  let offered;
  const release = vi.spyOn(Atomics, "exchange").mockImplementationOnce(() => {
    const { sleeps } = thread;
    offered = thread.call("offer", 2);
    // The lock is held, so this cannot await.
    for (const end = Date.now() + 10_000; thread.sleeps === sleeps;) {
      if (Date.now() > end) throw new Error("The thread never slept on the lock.");
    }
    throw new RangeError("Maximum call stack size exceeded");
  });
  expect(queue.offer(1)).toBe(true);
  release.mockRestore();
  expect([await offered, ...queue]).toEqual([true, 1, 2]);
});
