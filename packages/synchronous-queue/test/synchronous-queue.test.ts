import { ascending, bytesOf, expectError, expectPending, range, threadTests } from "@threadq/contract";
import { describe, expect, test } from "vitest";
import { SynchronousQueue } from "../dist/index.js";
import subjects from "./subjects.js";

describe.each([false, true])("fair: %s", (fair) => {
  const create = () => new SynchronousQueue({ fair });
  const onThreads = threadTests(subjects[0]);

  test("with nobody waiting, the plain forms fail", () => {
    const queue = create();
    expect([queue.offer(1), queue.offerMany([1]), queue.poll(), queue.pollMany(9)]).toEqual([false, 0, undefined, []]);
    expectError(() => queue.add(1), "QueueFullError");
    expectError(() => queue.remove(), "NoSuchElementError");
  });

  test("it is an empty collection, even while a putter waits", async () => {
    const queue = create();
    const put = queue.putAsync(1);
    expect([queue.size(), queue.isEmpty(), queue.remainingCapacity(), queue.peek()]).toEqual([0, true, 0, undefined]);
    expect([queue.toArray(), [...queue], queue.toString(), queue.clone().poll()]).toEqual([[], [], "[]", undefined]);
    expect([queue.contains(1), queue.remove(1), queue.removeIf(() => true)]).toEqual([false, false, false]);
    expectError(() => queue.element(), "NoSuchElementError");
    queue.clear();
    await expectPending(put);
    expect([queue.poll(), await put]).toEqual([1, undefined]);
  });

  test("a blocking call meets an async one of the same thread", async () => {
    const queue = create();
    const taken = queue.takeAsync();
    queue.put("to the promise");
    expect(await taken).toBe("to the promise");
    const put = queue.putAsync("from the promise");
    expect([queue.take(), await put]).toEqual(["from the promise", undefined]);
  });

  test("a batch meets as many waiters as there are", async () => {
    const queue = create();
    const takes = range(3).map(() => queue.takeAsync());
    expect([queue.offerMany(range(5)), await Promise.all(takes)]).toEqual([3, range(3)]);
    const puts = range(3).map((e) => queue.putAsync(e));
    const drained = [];
    expect([queue.drainTo(drained, 2), drained, queue.takeMany(9)]).toEqual([2, [0, 1], [2]]);
    await Promise.all(puts);
  });

  test("a match is final, whatever follows before the waiter's event loop runs", async () => {
    const queue = create();
    const controller = new AbortController();
    const offered = queue.offerAsync(1, Infinity, controller);
    expect(queue.poll()).toBe(1);
    const taken = queue.takeAsync(controller);
    expect(queue.offer(2)).toBe(true);
    controller.abort();
    queue.interrupt();
    queue.close();
    expect([await offered, await taken]).toEqual([true, 2]);
  });

  test("offers that nobody takes leave nothing in memory", async () => {
    const queue = create();
    const text = "x".repeat(5000);
    const fail = async () => {
      const controller = new AbortController();
      const aborted = queue.putAsync(text, controller).catch(() => false);
      controller.abort("unwanted");
      expect([await aborted, queue.offer(text), queue.offer(text, 0.01)]).toEqual([false, false, false]);
    };
    await fail();
    const bytes = bytesOf(queue);
    for (let i = 0; i < 200; i++) await fail();
    expect(bytesOf(queue)).toBe(bytes);
  });

  onThreads("blocking and async callers meet across threads, whichever comes first", async (attach) => {
    const queue = create();
    const [early, late] = await Promise.all([attach(queue), attach(queue)]);
    for (const put of ["put", "putAsync"]) {
      for (const take of ["take", "takeAsync"]) {
        const putter = await early.wait(put, { put });
        expect([await late.call(take), await putter.result]).toEqual([{ put }, undefined]);
        const taker = await early.wait(take);
        expect([await late.call(put, { take }), await taker.result]).toEqual([undefined, { take }]);
      }
    }
  });

  onThreads("one batch collects from putters that sleep in several threads", async (attach) => {
    const queue = create();
    const puts = [];
    for (const element of range(3)) puts.push((await (await attach(queue)).wait("put", element)).result);
    expect(ascending(queue.pollMany(9))).toEqual(range(3));
    await Promise.all(puts);
  });
});
