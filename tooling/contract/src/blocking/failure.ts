// What `fail` does to the synchronous methods and to both ends. The Channel suite has the rest.
import { expect, test } from "vitest";
import { invoke, type AnyQueue } from "../any-queue.js";
import { expectError, expectPending, expectRejection } from "../expectations.js";
import { range, type PreparedSubject } from "../subject.js";
import { insertions, removals, waits } from "./calls.js";

const causeOf = (action: () => unknown): unknown => expectError(action, "QueueFailedError").cause;

export function failing(subject: PreparedSubject): void {
  const held = subject.stores ? [1, 2] : [];
  const ends = subject.is("BlockingDeque") ? (["", "First", "Last"] as const) : ([""] as const);

  function failed(items: number[] = []): AnyQueue {
    const queue = subject.create(items.length > 0 ? { items } : {});
    subject.reopen(queue).fail("broken");
    return queue;
  }

  test("every insertion into a failed queue reports the cause, whether or not it is full", async () => {
    for (const queue of [subject.create(), subject.createFull()]) {
      const before = queue.toArray();
      queue.fail("broken");
      const plain = [
        ...ends.flatMap((end) => [`add${end}`, `offer${end}`]),
        ...(subject.is("TransferQueue") ? ["transfer", "tryTransfer"] : []),
      ];
      for (const method of plain) expect(causeOf(() => invoke(queue, method, 1))).toBe("broken");
      for (const method of ["addAll", "offerMany"]) expect(causeOf(() => invoke(queue, method, [1]))).toBe("broken");
      for (const { method, twin, args } of insertions(subject)) {
        expect(causeOf(() => invoke(queue, method, ...args(1, Infinity)))).toBe("broken");
        await expectRejection(invoke(queue, twin, ...args(1, Infinity)), "QueueFailedError");
      }
      expect(queue.toArray()).toEqual(before);
    }
  });

  test.for(removals(subject))(
    "after fail, $method and its twin drain the queue and then report the cause",
    async (call) => {
      for (const method of [call.method, call.twin]) {
        for (const ms of call.timed ? [Infinity, 5, undefined] : [Infinity]) {
          const queue = failed(held.slice(0, 1));
          const remove = async (): Promise<unknown> => invoke(queue, method, ...call.args(ms));
          if (subject.stores) expect(await remove()).toEqual(call.wrap(1));
          expect((await expectRejection(remove(), "QueueFailedError")).cause).toBe("broken");
        }
      }
    },
  );

  test.for(waits(subject))("fail rejects a waiting $twin, which has no effect", async (call) => {
    const queue = call.open();
    const pending = invoke(queue, call.twin, ...call.args(Infinity));
    await expectPending(pending);
    queue.fail("broken");
    expect(queue.toArray()).toEqual(call.residents);
    expect((await expectRejection(pending, "QueueFailedError")).cause).toBe("broken");
  });

  test("consume and consumeBatches yield what a failed queue holds, and then report the cause", () => {
    for (const consume of [
      (queue: AnyQueue) => queue.consume(),
      (queue: AnyQueue) => queue.consumeBatches(5, Infinity),
    ]) {
      const seen: unknown[] = [];
      const cause = causeOf(() => {
        for (const step of consume(failed(held))) seen.push(step);
      });
      expect([seen.flat(), cause]).toEqual([held, "broken"]);
    }
  });

  test("looking at a failed queue, draining it and cloning it work as on a closed one", () => {
    const queue = failed(held);
    expect([queue.isClosed(), queue.peek(), queue.size(), subject.seen(queue)]).toEqual([
      true,
      held[0],
      held.length,
      held,
    ]);
    expect(queue.clone().stats()).toMatchObject({ state: "open", size: held.length });
    for (const expected of [held, []]) {
      const [array, set] = [[], new Set<number>()];
      expect([queue.drainTo(array, 1) + queue.drainTo(set), [...array, ...set]]).toEqual([expected.length, expected]);
    }
    expect([queue.peek(), queue.size(), [...queue]]).toEqual([undefined, 0, []]);
  });

  test("an element offered just before fail reaches a waiting taker", async () => {
    const queue = subject.create();
    const takes = range(2).map(() => queue.takeAsync().catch((error) => error.name));
    queue.add(1);
    queue.fail("broken");
    expect(await Promise.all(takes)).toEqual([1, "QueueFailedError"]);
  });

  test("the cause does not pass through the queue's codec", () => {
    const codec = { name: "byte", encode: (n: number) => Uint8Array.of(n), decode: ([n]: Uint8Array) => n };
    const queue = subject.create({ codec });
    queue.fail({ code: 300 });
    expect(causeOf(() => queue.take())).toEqual({ code: 300 });
  });

  if (!subject.stores) return;
  test("a queue that has used up its memory can fail, and keeps the whole cause", () => {
    const queue = subject.createAny({ maxBytes: 32_768 });
    expectError(() => range(1000).forEach(() => queue.add("x".repeat(100))), "QueueMemoryError");
    const cause = new Error("y".repeat(1000));
    queue.fail(cause);
    expect(causeOf(() => queue.add(1))).toEqual(cause);
  });

  test("a drainTo whose target has failed does not pass for an empty source", () => {
    const [source, target] = [subject.create({ items: [1] }), failed()];
    expect(expectError(() => source.drainTo(target), "DeliveryError").cause).toMatchObject({ cause: "broken" });
  });
}
