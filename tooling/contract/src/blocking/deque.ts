import { describe, expect, test } from "vitest";
import { invoke, type AnyQueue, type Method, type Options } from "../any-queue.js";
import { expectError, expectPending } from "../expectations.js";
import type { PreparedSubject } from "../subject.js";
import { aborting } from "./abort.js";
import { asyncCalls } from "./async.js";

/** Which end each waiting method uses. How it waits is covered with the methods of BlockingQueue. */
export function blockingEnds(subject: PreparedSubject): void {
  const reversed: PreparedSubject = {
    ...subject,
    create: (options) => viewOf(subject.create, options),
    createAny: (options) => viewOf(subject.createAny, options),
    createFull: () => subject.createFull().reversed(),
    reopen: (view) => subject.reopen(view.reversed()).reversed(),
  };

  describe.each([
    ["the deque", subject],
    ["reversed()", reversed],
  ])("%s", (_, { create }) => {
    test.each(["", "Async"])("each waiting%s method works at the end that it names", async (suffix) => {
      const deque = create({ items: [4] });
      const call = (method: Method, ...args: unknown[]): unknown => invoke(deque, method + suffix, ...args);
      await call("putFirst", 3);
      await call("putLast", 5);
      expect([await call("offerFirst", 2, 5), await call("offerLast", 6, 5)]).toEqual([true, true]);
      await call("put", 7);
      await call("putAll", [8, 9]);
      expect(deque.toArray()).toEqual([2, 3, 4, 5, 6, 7, 8, 9]);
      expect([await call("takeFirst"), await call("takeLast"), await call("take")]).toEqual([2, 9, 3]);
      expect([await call("pollFirst", 5), await call("pollLast", 5)]).toEqual([4, 8]);
      expect(await call("takeMany", 2)).toEqual([5, 6]);
    });

    test("a putter that had to wait still inserts at its own end", async () => {
      const deque = create({ capacity: 3, items: [0, 0, 5] });
      const puts = [deque.putFirstAsync(4), deque.putLastAsync(6)];
      await expectPending(...puts);
      deque.pollMany(2);
      await Promise.all(puts);
      expect(deque.toArray()).toEqual([4, 5, 6]);
    });

    test("a taker that had to wait still removes from its own end", async () => {
      const deque = create();
      const takes = [deque.takeLastAsync(), deque.takeFirstAsync()];
      deque.offerMany([1, 2, 3]);
      expect([await Promise.all(takes), deque.toArray()]).toEqual([[3, 1], [2]]);
    });

    test("a closed deque refuses at both ends", () => {
      const deque = create();
      deque.close();
      for (const method of ["addFirst", "addLast", "offerFirst", "offerLast", "push"] as const) {
        expectError(() => deque[method](1), "QueueClosedError");
      }
      expect(deque.reversed().isClosed()).toBe(true);
    });
  });

  describe("reversed() as a BlockingQueue", () => {
    asyncCalls(reversed);
    aborting(reversed);
  });
}

function viewOf<E>(create: (options: Options<E>) => AnyQueue<E>, options?: Options<E>): AnyQueue<E> {
  return create({ ...options, items: options?.items && [...options.items].reverse() }).reversed();
}
