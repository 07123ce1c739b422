import { expect, test } from "vitest";
import { withClockStopped } from "../clock.js";
import { range, type PreparedSubject } from "../subject.js";

/** Async calls whose own code, or whose thread, does something while they are pending. */
export function busyCallers(subject: PreparedSubject): void {
  test("a timed poll behind another gets its element although its thread was busy past the deadline", async () => {
    const queue = subject.create();
    const polls = withClockStopped(() => [queue.pollAsync(60_000), queue.pollAsync(1)]);
    expect(queue.offerMany([1, 2])).toBe(2);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    expect(await Promise.all(polls)).toEqual([1, 2]);
  });

  test("a batch keeps the elements that its array held at the call", async () => {
    const queue = subject.create(subject.bounded ? { capacity: 1 } : {});
    const items = Int32Array.from(range(300));
    const inserted = queue.putAllAsync(items);
    items.fill(-1);
    const received = [];
    while (received.length < 300) received.push(await queue.takeAsync());
    expect([received, await inserted]).toEqual([range(300), undefined]);
  });

  if (!subject.fills) return;

  test("a generator that aborts its own call ends it", async () => {
    const controller = new AbortController();
    function* items(): Generator<number> {
      controller.abort("enough");
      yield 1;
    }
    await expect(subject.createFull().putAllAsync(items(), controller)).rejects.toBe("enough");
  });

  test("a generator that starts a waiting call does not hide another queue's element", async () => {
    const [idle, fed, blocked] = [subject.create(), subject.createFull(), subject.createFull()];
    const taken = idle.takeAsync();
    let waiting: Promise<unknown> | undefined;
    function* items(): Generator<number> {
      yield 1;
      idle.offer(2);
      waiting = blocked.putAsync(3).catch(({ name }) => name);
    }
    const inserted = fed.putAllAsync(items());
    fed.poll();
    expect(await taken).toBe(2);
    blocked.close();
    expect([await inserted, await waiting]).toEqual([undefined, "QueueClosedError"]);
  });
}
