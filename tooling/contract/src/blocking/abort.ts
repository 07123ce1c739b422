import { getEventListeners } from "node:events";
import { expect, test } from "vitest";
import { invoke } from "../any-queue.js";
import { expectPending } from "../expectations.js";
import { range, type PreparedSubject } from "../subject.js";
import { insertions, removals, waits } from "./calls.js";

const reason = new Error("no longer wanted");

export function aborting(subject: PreparedSubject): void {
  test.each(waits(subject))("an aborted $twin rejects with the reason and has no effect", async (call) => {
    const queue = call.open();
    const controller = new AbortController();
    const pending = invoke(queue, call.twin, ...call.args(60_000), { signal: controller.signal });
    await expectPending(pending);
    controller.abort(reason);
    await expect(pending).rejects.toBe(reason);
    expect(queue.pollMany(9)).toEqual(call.residents);
    if (call.inserts) return;
    expect([queue.offer(5), queue.poll()]).toEqual(subject.stores ? [true, 5] : [false, undefined]);
  });

  test.each(waits(subject))("$twin is aborted although an earlier listener stops the event", async (call) => {
    const controller = new AbortController();
    controller.signal.addEventListener("abort", (event) => event.stopImmediatePropagation());
    const pending = invoke(call.open(), call.twin, ...call.args(60_000), controller);
    controller.abort(reason);
    await expect(pending).rejects.toBe(reason);
  });

  test.each(waits(subject))("$twin tells how to pass a signal that it was given bare", async (call) => {
    const controller = new AbortController();
    const given = (last: unknown): Promise<unknown> => invoke(call.open(), call.twin, ...call.args(5), last);
    await expect(given(controller.signal)).rejects.toThrow(
      new TypeError("The last argument is an AbortSignal. Pass it as { signal }."),
    );
    await expect(given({ signal: controller })).rejects.toThrow("Pass controller.signal");
  });

  test("a signal aborted beforehand rejects a call that need not wait", async () => {
    const items = subject.stores ? [0] : undefined;
    const queue = subject.create({ items });
    const options = { signal: AbortSignal.abort(reason) };
    for (const { twin, args } of removals(subject))
      await expect(invoke(queue, twin, ...args(5), options)).rejects.toBe(reason);
    for (const { twin, args } of insertions(subject)) {
      await expect(invoke(queue, twin, ...args(1, 5), options)).rejects.toBe(reason);
    }
    await expect(queue.consumeAsync(options).next()).rejects.toBe(reason);
    expect(queue.toArray()).toEqual(items ?? []);
  });

  test("aborting some waiters leaves the others their order", async () => {
    const queue = subject.create();
    const controller = new AbortController();
    const takes = range(6).map((i) => queue.takeAsync(i % 2 ? {} : controller).catch((error) => error));
    controller.abort(reason);
    await queue.putAllAsync([1, 2, 3]);
    expect(await Promise.all(takes)).toEqual([reason, 1, reason, 2, reason, 3]);
  });

  test("an abort that follows an offer leaves the element delivered or queued", async () => {
    const queue = subject.create();
    const controller = new AbortController();
    const taken = queue.takeAsync(controller).catch(() => undefined);
    expect(queue.offer(1)).toBe(true);
    controller.abort(reason);
    const outcome = [await taken, queue.poll()];
    // A fair or hand-off queue has completed the waiter by the time offer returns, and a match is final.
    if (subject.options.fair || !subject.stores) expect(outcome).toEqual([1, undefined]);
    else expect(outcome.filter((e) => e !== undefined)).toEqual([1]);
  });

  test("aborting consumeAsync ends the loop with the reason", async () => {
    const controller = new AbortController();
    controller.signal.addEventListener("abort", (event) => event.stopImmediatePropagation());
    const step = subject.create().consumeAsync(controller).next();
    await expectPending(step);
    controller.abort(reason);
    await expect(step).rejects.toBe(reason);
  });

  test("settled calls leave no listener on their signal", async () => {
    const queue = subject.create();
    const { signal } = new AbortController();
    await Promise.all([queue.takeAsync({ signal }), queue.putAsync(1, { signal })]);
    await queue.pollAsync(1, { signal });
    const closed = queue.pollAsync(Infinity, { signal });
    queue.close();
    await closed;
    expect(getEventListeners(signal, "abort")).toEqual([]);
  });

  if (subject.fills) {
    test("an abort that follows a poll reports truly whether the put went in", async () => {
      const queue = subject.createFull();
      const controller = new AbortController();
      const put = queue.putAsync(1, controller).then(
        () => [1],
        () => [],
      );
      const polled = queue.poll();
      controller.abort(reason);
      const inserted = await put;
      expect([polled, ...queue.pollMany(9)]).toEqual([...subject.residents, ...inserted]);
    });
  }

  if (!subject.bounded) return;
  test("an aborted offerManyAsync that has inserted something returns its count", async () => {
    const queue = subject.create({ capacity: 2 });
    const controller = new AbortController();
    const offered = queue.offerManyAsync(range(5), Infinity, controller);
    await expectPending(offered);
    controller.abort(reason);
    expect([await offered, queue.pollMany(9)]).toEqual([2, range(2)]);
  });
}
