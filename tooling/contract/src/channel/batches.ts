import type { Channel } from "@threadq/blocking-api";
import { expect, test } from "vitest";
import { expectRejection, expectWaiting } from "../expectations.js";
import { range } from "../subject.js";
import { collect, reasonOf, type Channels } from "./subject.js";

/** Puts elements, and waits until a lingering batch has removed them. */
async function feed(queue: Channel<number>, elements: number[]): Promise<void> {
  await queue.putAllAsync(elements);
  await expect.poll(() => queue.sizeAsync(), { interval: 2, timeout: 10_000 }).toBe(0);
}

export function batches({ open, stores }: Channels): void {
  test("a batch lingers until it has max elements", async () => {
    const queue = await open();
    const step = queue.consumeBatchesAsync(3, 60_000).next();
    await feed(queue, [1, 2]);
    await expectWaiting(queue, step);
    await queue.putAsync(3);
    expect((await step).value).toEqual([1, 2, 3]);
  });

  test("a short batch is yielded lingerMs after its first element, however long that took to come", async () => {
    const queue = await open();
    const step = queue.consumeBatchesAsync(3, 20).next();
    await new Promise((resolve) => setTimeout(resolve, 25));
    await expectWaiting(queue, step);
    const start = performance.now();
    await queue.putAsync(1);
    expect((await step).value).toEqual([1]);
    expect(performance.now() - start).toBeGreaterThan(18);
  });

  test.for([
    ["a close", (queue) => queue.closeAsync(), { resolvedWith: { done: true } }],
    ["a failure", (queue) => queue.failAsync("broken"), { name: "QueueFailedError", cause: "broken" }],
    ["an abort", (_, controller) => controller.abort({ stopped: true }), { stopped: true }],
  ] satisfies [string, (queue: Channel<number>, controller: AbortController) => unknown, object][])(
    "%s first yields what was already removed",
    async ([, end, next]) => {
      const queue = await open();
      const controller = new AbortController();
      const consumer = queue.consumeBatchesAsync(5, 60_000, { signal: controller.signal });
      const step = consumer.next();
      await feed(queue, [1, 2]);
      await end(queue, controller);
      expect(await step).toEqual({ value: [1, 2], done: false });
      expect(await reasonOf(consumer.next())).toMatchObject(next);
    },
  );

  test("a bad max or lingerMs is refused", async () => {
    const queue = await open();
    const first = async (max: unknown, ms?: unknown): Promise<unknown> =>
      queue.consumeBatchesAsync(max as never, ms as never).next();
    for (const call of [() => first(0), () => first(1.5), () => first(2, NaN)])
      await expectRejection(call(), "RangeError");
    for (const call of [() => first("2"), () => first(2, "1")]) await expectRejection(call(), "TypeError");
  });

  if (!stores) return;
  test("batches keep the order, and nothing is read ahead", async () => {
    const queue = await open(range(7));
    const consumer = queue.consumeBatchesAsync(3);
    expect([(await consumer.next()).value, await queue.sizeAsync()]).toEqual([[0, 1, 2], 4]);
    await queue.closeAsync();
    expect(await collect(consumer)).toEqual([[3, 4, 5], [6]]);
  });
}
