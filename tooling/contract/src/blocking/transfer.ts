import { expect, test } from "vitest";
import type { Actions } from "../any-queue.js";
import { withClockStopped } from "../clock.js";
import { expectError, expectPending, expectRejection } from "../expectations.js";
import type { PreparedSubject } from "../subject.js";

const RECEIPTS: Actions = {
  poll: (queue) => [queue.poll(), queue.poll(), queue.poll()],
  pollMany: (queue) => queue.pollMany(9),
  takeManyAsync: (queue) => queue.takeManyAsync(9),
  drainTo: (queue) => {
    const target: number[] = [];
    queue.drainTo(target);
    return target;
  },
};

export function transfers(subject: PreparedSubject): void {
  test("tryTransfer with nobody waiting fails and leaves nothing", () => {
    const queue = subject.create();
    expect([queue.tryTransfer(1), queue.size()]).toEqual([false, 0]);
  });

  test.each(["transfer", "tryTransfer"] as const)("%s hands its element to a waiting consumer", async (method) => {
    const queue = subject.create();
    const controller = new AbortController();
    const taken = queue.takeAsync(controller);
    expect(queue[method](1)).toBe(method === "transfer" ? undefined : true);
    // The producer has been told that the consumer has it, so nothing can take it back.
    expect([queue.poll(), queue.hasWaitingConsumer(), queue.tryTransfer(2)]).toEqual([undefined, false, false]);
    controller.abort();
    expect(await taken).toBe(1);
  });

  test("a waiting transfer keeps its place among the other elements", async () => {
    const queue = subject.create({ items: [0] });
    const transfer = queue.transferAsync(1);
    queue.add(2);
    expect([queue.toArray(), queue.size(), queue.poll(), queue.peek()]).toEqual([[0, 1, 2], 3, 0, 1]);
    await expectPending(transfer);
    expect([queue.poll(), await transfer, queue.poll()]).toEqual([1, undefined, 2]);
  });

  test.each(Object.entries(RECEIPTS))("a transfer returns when %s passes over its element", async (_, receive) => {
    const queue = subject.create({ items: [0] });
    const pending = [queue.transferAsync(1), queue.tryTransferAsync(2, Infinity)];
    expect(await receive(queue)).toEqual([0, 1, 2]);
    expect(await Promise.all(pending)).toEqual([undefined, true]);
  });

  test("a transfer returns when its element is removed by value or cleared, as in Java", async () => {
    const queue = subject.create();
    const [first, second] = [queue.transferAsync(1), queue.transferAsync(2)];
    expect(queue.remove(2)).toBe(true);
    await second;
    await expectPending(first);
    queue.clear();
    await first;
  });

  test("a transfer that times out or is aborted takes back its own element, not an equal one", async () => {
    const queue = subject.create({ items: [7, 1] });
    const controller = new AbortController();
    const aborted = expectRejection(queue.transferAsync(7, controller), "AbortError");
    queue.add(2);
    const expired = queue.tryTransferAsync(7, 2);
    queue.addAll([3, 7]);
    controller.abort();
    await aborted;
    expect([await expired, queue.tryTransfer(7, 2), queue.size()]).toEqual([false, false, 5]);
    expect(queue.pollMany(9)).toEqual([7, 1, 2, 3, 7]);
  });

  test("a transfer whose element was taken succeeds, whatever follows before its event loop runs", async () => {
    const queue = subject.create();
    const controller = new AbortController();
    const transfer = queue.tryTransferAsync(1, Infinity, controller);
    expect(queue.poll()).toBe(1);
    controller.abort();
    queue.interrupt();
    queue.close();
    expect(await transfer).toBe(true);
  });

  test("waiting consumers are counted until they leave", async () => {
    const queue = subject.create();
    const waiting = (): [boolean, number] => [queue.hasWaitingConsumer(), queue.getWaitingConsumerCount()];
    const controller = new AbortController();
    const [taken, expired, aborted] = withClockStopped(() => [
      queue.takeAsync(),
      queue.pollAsync(1),
      queue.takeManyAsync(2, controller),
    ]);
    expect(waiting()).toEqual([true, 3]);
    await expired;
    controller.abort();
    await expectRejection(aborted, "AbortError");
    expect(waiting()).toEqual([true, 1]);
    queue.add(1);
    expect([await taken, waiting()]).toEqual([1, [false, 0]]);
  });

  test("a transfer refuses null and a closed queue", async () => {
    const queue = subject.create();
    for (const [element, name] of [
      [null as never, "TypeError"],
      [1, "QueueClosedError"],
    ] as const) {
      if (element !== null) queue.close();
      for (const method of ["transfer", "tryTransfer"] as const) {
        expectError(() => queue[method](element), name);
        await expectRejection(queue[`${method}Async`](element), name);
      }
    }
  });
}
