import { expect, test } from "vitest";
import { invoke } from "../any-queue.js";
import { expectError, expectPending, expectRejection } from "../expectations.js";
import { range, type PreparedSubject } from "../subject.js";
import { insertions, waits } from "./calls.js";

export function timeouts(subject: PreparedSubject): void {
  const timed = waits(subject).filter((call) => call.timed);

  test.each(timed)("$method and its twin give up no sooner than their timeout, with no effect", async (call) => {
    const queue = call.open();
    for (const method of [call.method, call.twin]) {
      const start = performance.now();
      expect(await invoke(queue, method, ...call.args(7.5))).toEqual(call.nothing);
      expect(performance.now() - start).toBeGreaterThanOrEqual(7.4);
    }
    expect(queue.pollMany(9)).toEqual(call.residents);
  });

  test.each(timed)("$method and its twin do not wait for undefined, 0 or less", async (call) => {
    const queue = call.open();
    for (const ms of [undefined, 0, -1, -Infinity]) {
      expect(invoke(queue, call.method, ...call.args(ms))).toEqual(call.nothing);
      expect(await invoke(queue, call.twin, ...call.args(ms))).toEqual(call.nothing);
    }
  });

  test.each(timed)("$twin keeps waiting when its timeout is beyond a timer's range", async (call) => {
    const queue = call.open();
    const pending = [2 ** 31, 2 ** 32 + 1, 1e300, Infinity].map((ms) => invoke(queue, call.twin, ...call.args(ms)));
    await expectPending(...pending);
    queue.interrupt();
    await Promise.all(pending.map((promise) => expectRejection(promise, "InterruptedError")));
  });

  test("a bad timeout is refused, even when the call would not have to wait", async () => {
    const calls = [
      ...timed,
      ...insertions(subject).map((call) => ({ ...call, args: (ms: unknown) => call.args(1, ms) })),
    ];
    const items = subject.stores ? [0] : undefined;
    for (const { method, twin, args } of calls.filter((call) => call.timed)) {
      const queue = subject.create({ items });
      for (const ms of [NaN, "5", null, 5n, {}]) {
        const name = Number.isNaN(ms) ? "RangeError" : "TypeError";
        expectError(() => invoke(queue, method, ...args(ms)), name);
        await expectRejection(invoke(queue, twin, ...args(ms)), name);
      }
      expect(queue.toArray()).toEqual(items ?? []);
    }
  });

  test("a waiter that timed out does not swallow the next one's wake-up", async () => {
    const queue = subject.create();
    const [brief, patient] = [queue.pollAsync(1), queue.takeAsync()];
    expect(await brief).toBeUndefined();
    await queue.putAsync(1);
    expect(await patient).toBe(1);
  });

  if (subject.stores) {
    test("the blocking forms return at once when they need not wait", () => {
      const queue = subject.create();
      queue.put(0);
      queue.putAll(new Set([1, 2]));
      expect([queue.offer(3, Infinity), queue.offerMany([4, 5], Infinity)]).toEqual([true, 2]);
      expect([queue.take(), queue.poll(Infinity), queue.takeMany(2)]).toEqual([0, 1, [2, 3]]);
      expect([queue.pollMany(9, Infinity), queue.takeMany(0)]).toEqual([[4, 5], []]);
    });
  }

  if (!subject.bounded) return;
  test("a timed offerMany returns the count of the prefix that went in", async () => {
    for (const method of ["offerMany", "offerManyAsync"] as const) {
      const queue = subject.create({ capacity: 3 });
      expect([await queue[method](range(5), 3), queue.pollMany(9)]).toEqual([3, range(3)]);
    }
  });
}
