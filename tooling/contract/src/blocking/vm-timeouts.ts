import { setImmediate as nextTurn } from "node:timers/promises";
import { expect, test } from "vitest";
import { invoke, type AnyQueue, type Actions } from "../any-queue.js";
import { cutShort } from "../cut-short.js";
import { expectError } from "../expectations.js";
import type { PreparedSubject } from "../subject.js";
import { waits } from "./calls.js";

/** Returns the queue of a blocking call that was stopped as it fell asleep. */
function cutAsleep(open: () => AnyQueue, call: (queue: AnyQueue) => unknown): AnyQueue {
  const { wait } = Atomics;
  try {
    return cutShort((hang) => {
      const queue = open();
      // Only a call that has registered sleeps with no timeout.
      Atomics.wait = ((words: Int32Array, index: number, value: number, ms?: number) => {
        if (ms === Infinity) hang();
        return wait(words, index, value, ms);
      }) as typeof wait;
      return [queue, () => call(queue)];
    });
  } finally {
    Atomics.wait = wait;
  }
}

/** A `vm` timeout stops a script inside a call, and the same thread goes on to use the queue. */
export function vmTimeouts(subject: PreparedSubject): void {
  const untimed = waits(subject).filter(({ timed, method }) => !timed && !/First|Last/.test(method));

  test.each(untimed)("a $method that was stopped in its sleep has no effect", ({ open, method, args, residents }) => {
    const queue = cutAsleep(open, (queue) => invoke(queue, method, ...args(Infinity)));
    expect(queue.pollMany(9)).toEqual(residents);
    expect([queue.offer(5), queue.poll()]).toEqual(subject.stores ? [true, 5] : [false, undefined]);
  });

  test("a take that was stopped in its sleep is not handed the next call's element", async () => {
    const queue = cutAsleep(subject.create, (queue) => queue.take());
    expect(await Promise.all([queue.putAsync(1), queue.takeAsync()])).toEqual([undefined, 1]);
  });

  test("async calls go on after a putAllAsync was stopped in its generator", async () => {
    const queue = cutShort((hang) => {
      const queue = subject.create();
      function* items(): Generator<number> {
        hang();
        yield 9;
      }
      return [queue, () => queue.putAllAsync(items())];
    });
    expect(await Promise.all([queue.putAsync(1), queue.takeAsync()])).toEqual([undefined, 1]);
  });

  if (subject.fills) {
    test("a new call does not run an earlier call's generator, which a timeout could then stop", async () => {
      const queue = subject.createFull();
      let resumed = false;
      function* items(): Generator<number> {
        yield 1;
        resumed = true;
      }
      const earlier = queue.putAllAsync(items());
      queue.poll();
      const later = queue.offerAsync(2);
      expect(resumed).toBe(false);
      await Promise.all([earlier, later]);
    });
  }

  if (!subject.stores) return;

  const cutInEquals = (method: "contains" | "remove", inEquals = (_: AnyQueue): unknown => 0): AnyQueue =>
    cutShort((hang) => {
      const queue: AnyQueue = subject.create({ items: [1, 2], equals: (a, b) => (hang(), inEquals(queue), a === b) });
      return [queue, () => queue[method](2)];
    });

  const NEXT_CALLS: Actions = {
    poll: (queue) => expect(queue.poll()).toBe(1),
    "a timed offer": (queue) => expect(queue.offer(3, 5000)).toBe(true),
    size: (queue) => expect(queue.size()).toBe(2),
    takeAsync: async (queue) => expect(await queue.takeAsync()).toBe(1),
    "another attachment": (queue) => expect(subject.reopen(queue).peek()).toBe(1),
    "a call in a later turn": async (queue) => expect((await nextTurn(), queue.take())).toBe(1),
  };
  test.each(Object.entries(NEXT_CALLS))("%s works after a search was stopped under the lock", async (_, call) => {
    await call(cutInEquals("contains"));
  });

  test("a removal by value that was stopped under the lock removes nothing", () => {
    const queue = cutInEquals("remove");
    expect([queue.remove(2), ...queue]).toEqual([true, 1]);
  });

  test("a callback that calls its queue is still refused after a call was stopped", () => {
    const queue = cutInEquals("contains", (queue) => queue.size());
    expectError(() => queue.contains(1), "IllegalStateError");
    expect(queue.pollMany(9)).toEqual([1, 2]);
  });

  test("a callback that is deep in its own calls, with stack traces off, is still refused", () => {
    const descend = (depth: number): number => (depth === 0 ? queue.size() : descend(depth - 1) + 1);
    const queue: AnyQueue = subject.create({ items: [1], equals: () => descend(200) > 0 });
    const { stackTraceLimit } = Error;
    try {
      for (const limit of [stackTraceLimit, 0]) {
        Error.stackTraceLimit = limit;
        expectError(() => queue.contains(1), "IllegalStateError");
      }
    } finally {
      Error.stackTraceLimit = stackTraceLimit;
    }
  });

  if (subject.order !== "priority") return;

  test.each(["offer", "poll"] as const)("order is kept after %s was stopped in compare", (method) => {
    const queue = cutShort((hang) => {
      const queue = subject.create({ items: [5, 1, 4, 2], compare: (a, b) => (hang(), a - b) });
      return [queue, () => (method === "offer" ? queue.offer(1) : queue.poll())];
    });
    queue.add(3);
    // The stopped call may have taken effect or not.
    expect(queue.pollMany(9).join("")).toMatch(method === "offer" ? /^11?2345$/ : /^1?2345$/);
  });

  test("a compare that calls its queue is refused", () => {
    const queue: AnyQueue = subject.create({ items: [1], compare: (a, b) => (queue.size(), a - b) });
    expectError(() => queue.add(2), "IllegalStateError");
  });
}
