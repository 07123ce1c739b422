import { expect, test } from "vitest";
import { invoke } from "../any-queue.js";
import { expectError, expectPending, expectRejection } from "../expectations.js";
import { range, type PreparedSubject } from "../subject.js";
import { insertions, removals, waits } from "./calls.js";

export function closing(subject: PreparedSubject): void {
  test("close is idempotent and seen by every attachment", () => {
    const queue = subject.create();
    const other = subject.reopen(queue);
    expect(other.isClosed()).toBe(false);
    queue.close();
    queue.close();
    expect([queue.isClosed(), other.isClosed()]).toEqual([true, true]);
  });

  test("every insertion into a closed queue throws, whether or not it is full", async () => {
    for (const queue of [subject.create(), subject.createFull()]) {
      const before = queue.toArray();
      queue.close();
      for (const method of ["add", "offer"] as const) expectError(() => queue[method](1), "QueueClosedError");
      for (const method of ["addAll", "offerMany"] as const) expectError(() => queue[method]([1]), "QueueClosedError");
      for (const { method, twin, args } of insertions(subject)) {
        expectError(() => invoke(queue, method, ...args(1, Infinity)), "QueueClosedError");
        await expectRejection(invoke(queue, twin, ...args(1, Infinity)), "QueueClosedError");
      }
      expect(queue.toArray()).toEqual(before);
    }
  });

  test.each(removals(subject))("after close, $method and its twin drain the queue and then stop", async (call) => {
    for (const method of [call.method, call.twin]) {
      const queue = subject.create({ items: subject.stores ? [1] : undefined });
      const remove = async (): Promise<unknown> => invoke(queue, method, ...call.args(Infinity));
      queue.close();
      if (subject.stores) expect(await remove()).toEqual(call.wrap(1));
      if (call.timed) expect(await remove()).toEqual(call.nothing);
      else await expectRejection(remove(), "QueueClosedError");
    }
  });

  test.each(waits(subject))("close settles a waiting $twin, which has no effect", async (call) => {
    const queue = call.open();
    const pending = invoke(queue, call.twin, ...call.args(Infinity));
    await expectPending(pending);
    queue.close();
    // The element of a waiting insertion is withdrawn by close itself, not by the waiter's event loop.
    expect(queue.pollMany(9)).toEqual(call.residents);
    if (call.timed && !call.inserts) expect(await pending).toEqual(call.nothing);
    else await expectRejection(pending, "QueueClosedError");
  });

  test("an element offered just before close reaches a waiting taker", async () => {
    const queue = subject.create();
    const takes = range(2).map(() => queue.takeAsync().catch((error) => error.name));
    queue.add(1);
    queue.close();
    expect(await Promise.all(takes)).toEqual([1, "QueueClosedError"]);
  });

  test("consume yields what a closed queue still holds, and ends", () => {
    const queue = subject.create({ items: subject.stores ? range(3) : undefined });
    queue.close();
    expect([...queue.consume()]).toEqual(subject.stores ? range(3) : []);
  });

  if (!subject.bounded) return;
  test("close makes a half-done offerManyAsync return its count", async () => {
    const queue = subject.create({ capacity: 2 });
    const offered = queue.offerManyAsync(range(5), Infinity);
    await expectPending(offered);
    queue.close();
    expect([await offered, queue.pollMany(9)]).toEqual([2, range(2)]);
  });
}

export function interrupting(subject: PreparedSubject): void {
  test.each(waits(subject))("interrupt rejects every waiting $twin, which has no effect", async (call) => {
    const queue = call.open();
    const pending = range(3).map(() =>
      expectRejection(invoke(queue, call.twin, ...call.args(Infinity)), "InterruptedError"),
    );
    subject.reopen(queue).interrupt();
    expect(queue.pollMany(9)).toEqual(call.residents);
    await Promise.all(pending);
    expect([queue.isClosed(), queue.poll()]).toEqual([false, undefined]);
  });

  test("an interrupt is not remembered, even by a call made before the interrupted ones settle", async () => {
    const queue = subject.create();
    const interrupted = expectRejection(queue.consumeAsync().next(), "InterruptedError");
    queue.interrupt();
    const taken = queue.takeAsync();
    await interrupted;
    await expectPending(taken);
    await queue.putAsync(1);
    expect([await taken, queue.poll(1)]).toEqual([1, undefined]);
  });
}
