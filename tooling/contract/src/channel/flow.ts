import { expect, test } from "vitest";
import { expectRejection, expectWaiting } from "../expectations.js";
import { ascending, range } from "../subject.js";
import { collect, INSERTIONS, reasonOf, REMOVALS, streamOf, type Channels } from "./subject.js";

export function waiting({ open, openFull, reopen, residents, fills }: Channels): void {
  test.for(REMOVALS)("$name waits for an insertion through another handle", async ({ call, one }) => {
    const queue = await open();
    const removal = call(queue);
    await expectWaiting(queue, removal);
    await (await reopen(queue)).putAsync(1);
    expect([await removal, await queue.sizeAsync()]).toEqual([one, 0]);
  });

  test.for(REMOVALS)("an aborted $name has removed nothing", async ({ call }) => {
    const queue = await open();
    const controller = new AbortController();
    const removal = reasonOf(call(queue, { signal: controller.signal }));
    await expectWaiting(queue, removal);
    controller.abort("stop");
    expect(await removal).toBe("stop");
    const put = queue.putAsync(1);
    expect(await reasonOf(call(queue, { signal: controller.signal }))).toBe("stop");
    expect(await Promise.all([queue.takeAsync(), put])).toEqual([1, undefined]);
  });

  test("a removal that times out has removed nothing", async () => {
    const queue = await open();
    expect([await queue.pollAsync(), await queue.pollAsync(5)]).toEqual([undefined, undefined]);
    expect([await queue.pollManyAsync(2), await queue.pollManyAsync(2, 5)]).toEqual([[], []]);
    expect(await Promise.all([queue.putAsync(1), queue.takeAsync()])).toEqual([undefined, 1]);
  });

  test("return() ends a waiting step of consumeAsync, which removes nothing afterwards", async () => {
    const queue = await open();
    const consumer = queue.consumeAsync();
    const step = consumer.next();
    await expectWaiting(queue, step);
    await consumer.return!();
    expect((await step).done).toBe(true);
    expect(await Promise.all([queue.putAsync(1), queue.takeAsync()])).toEqual([undefined, 1]);
  });

  test("pending removals resolve in call order", async () => {
    const queue = await open();
    const takes = Promise.all(range(5).map(() => queue.takeAsync()));
    await expectWaiting(queue, takes);
    await queue.putAllAsync(range(5));
    expect(await takes).toEqual(range(5));
  });

  test("a take that races its abort either resolves or leaves the element", async () => {
    const queue = await open();
    for (const turns of range(12)) {
      const controller = new AbortController();
      const take = queue.takeAsync({ signal: controller.signal }).catch((reason: unknown) => reason);
      const put = queue.putAsync(turns);
      for (let i = 0; i < turns; i++) await (i < 6 ? undefined : new Promise(setImmediate));
      controller.abort("stop");
      const result = await take;
      expect(result === "stop" ? await queue.takeAsync() : result).toBe(turns);
      await put;
    }
    expect(await queue.sizeAsync()).toBe(0);
  });

  if (!fills) return;
  test.for(INSERTIONS)("$name waits for a removal through another handle", async ({ call }) => {
    const queue = await openFull();
    const insertion = call(queue);
    await expectWaiting(queue, insertion);
    const other = await reopen(queue);
    for (const element of [...residents, 1]) expect(await other.takeAsync()).toBe(element);
    await insertion;
  });

  test.for(INSERTIONS)("an aborted $name has inserted nothing", async ({ call }) => {
    const queue = await openFull();
    const controller = new AbortController();
    const insertion = reasonOf(call(queue, { signal: controller.signal }));
    await expectWaiting(queue, insertion);
    controller.abort("stop");
    expect(await insertion).toBe("stop");
    expect(await queue.pollManyAsync(9)).toEqual(residents);
    expect(await reasonOf(call(queue, { signal: controller.signal }))).toBe("stop");
    expect(await queue.pollAsync()).toBeUndefined();
  });

  test("an insertion that times out has inserted nothing", async () => {
    const queue = await openFull();
    expect([await queue.offerAsync(1), await queue.offerAsync(1, 5)]).toEqual([false, false]);
    expect([await queue.offerManyAsync([1]), await queue.offerManyAsync([1], 5)]).toEqual([0, 0]);
    expect(await queue.pollManyAsync(9)).toEqual(residents);
  });

  test("pending insertions go in in call order", async () => {
    const queue = await openFull();
    const puts = Promise.all(range(5, 1).map((element) => queue.putAsync(element)));
    await expectWaiting(queue, puts);
    for (const element of [...residents, ...range(5, 1)]) expect(await queue.takeAsync()).toBe(element);
    await puts;
  });
}

export function elements({ open, reopen, bounded, stores }: Channels): void {
  test("values arrive as copies, made before the insertion returns", async () => {
    const queue = await open<unknown>();
    const object = { when: new Date(5), tags: new Set(["a"]), bytes: new Uint8Array([1, 255]) };
    const values = [0, "", false, NaN, -0, 2n ** 70n, "\ud800é", object];
    const expected = structuredClone(values);
    const puts = Promise.all(values.map((value) => queue.putAsync(value)));
    object.tags.clear();
    for (const value of expected) expect(await queue.takeAsync()).toEqual(value);
    await puts;
  });

  test("bad arguments are rejections that change nothing", async () => {
    const queue = await open<unknown>(stores ? [1] : []);
    for (const element of [null, undefined, () => {}]) {
      await expectRejection(queue.putAsync(element), "TypeError");
      await expectRejection(queue.offerAsync(element), "TypeError");
      await expectRejection(queue.offerManyAsync([element]), "TypeError");
      await expectRejection(queue.putAllAsync(streamOf([element])), "TypeError");
    }
    await expectRejection(queue.putAllAsync(5 as never), "TypeError");
    await expectRejection(queue.putAllAsync(queue as never), "TypeError");
    await expectRejection(queue.pollAsync(NaN), "RangeError");
    await expectRejection(queue.pollAsync("1" as never), "TypeError");
    await expectRejection(queue.takeManyAsync(1.5), "RangeError");
    await expectRejection(queue.takeAsync({ signal: {} as never }), "TypeError");
    expect(await queue.pollManyAsync(9)).toEqual(stores ? [1] : []);
  });

  test("several producers and consumers deliver every element once, each producer's in order", async () => {
    const queue = await open<number>([], bounded ? { capacity: 4 } : {});
    const other = await reopen(queue);
    const consumers = Promise.all([
      collect(queue.consumeAsync()),
      collect(other.consumeAsync()),
      collect(other.consumeBatchesAsync(3)).then((batches) => batches.flat()),
    ]);
    await Promise.all([queue.putAllAsync(range(60)), other.putAllAsync(streamOf(range(60, 60)))]);
    await queue.closeAsync();
    const shares = await consumers;
    expect(ascending(shares.flat())).toEqual(range(120));
    for (const share of shares) {
      for (const run of [share.filter((n) => n < 60), share.filter((n) => n >= 60)])
        expect(run).toEqual(ascending(run));
    }
  });

  test("an abort ends putAllAsync while its source is silent", async () => {
    const queue = await open();
    const controller = new AbortController();
    const silent = { [Symbol.asyncIterator]: () => ({ next: () => new Promise<never>(() => {}) }) };
    const put = reasonOf(queue.putAllAsync(silent, { signal: controller.signal }));
    await expectWaiting(queue, put);
    controller.abort("stop");
    expect(await put).toBe("stop");
  });

  test("statsAsync follows the state", async () => {
    const queue = await open();
    const other = await reopen(queue);
    expect(await other.statsAsync()).toMatchObject({ size: 0, state: "open" });
    await queue.closeAsync();
    expect((await other.statsAsync()).state).toBe("closed");
    await queue.failAsync("broken");
    expect((await other.statsAsync()).state).toBe("failed");
  });

  if (!stores) return;
  test("sizeAsync and peekAsync remove nothing, and clearAsync everything", async () => {
    const queue = await open([1, 2, 3]);
    expect([await queue.peekAsync(), await queue.peekAsync(), await queue.sizeAsync()]).toEqual([1, 1, 3]);
    await (await reopen(queue)).clearAsync();
    expect([await queue.peekAsync(), await queue.sizeAsync()]).toEqual([undefined, 0]);
  });

  test.for(["sizeAsync", "peekAsync", "clearAsync"] as const)("%s rejects if its signal is aborted", async (method) => {
    const queue = await open([1]);
    expect(await reasonOf(queue[method]({ signal: AbortSignal.abort("stop") }))).toBe("stop");
    expect(await queue.sizeAsync()).toBe(1);
  });

  test("a removal takes no more than it was asked for, and consumeAsync does not read ahead", async () => {
    const queue = await open(range(8));
    expect([await queue.takeManyAsync(2), await queue.pollManyAsync(2)]).toEqual([range(2), range(2, 2)]);
    expect([await queue.takeManyAsync(0), await queue.pollManyAsync(0)]).toEqual([[], []]);
    expect((await queue.consumeAsync().next()).value).toBe(4);
    expect(await queue.sizeAsync()).toBe(3);
  });

  test("putAllAsync rejects with its source's error, and keeps what came before", async () => {
    const queue = await open();
    const error = new Error("the source broke");
    async function* source(): AsyncGenerator<number> {
      yield* [1, 2];
      throw error;
    }
    expect(await reasonOf(queue.putAllAsync(source()))).toBe(error);
    expect([await queue.pollManyAsync(9), await queue.isClosedAsync()]).toEqual([[1, 2], false]);
  });

  test("statsAsync counts what enters and leaves, if it knows", async () => {
    const queue = await open(range(6));
    await queue.takeAsync();
    await queue.takeManyAsync(2);
    const { size, inserted = 6, removed = 3 } = await queue.statsAsync();
    expect([size, inserted, removed]).toEqual([3, 6, 3]);
    await queue.clearAsync();
    expect((await queue.statsAsync()).removed).toBeOneOf([6, undefined]);
  });

  if (!bounded) return;
  test("offerManyAsync inserts the prefix that fits", async () => {
    const queue = await open<number>([], { capacity: 3 });
    expect([await queue.offerManyAsync(range(2)), await queue.offerManyAsync(range(3, 2), 5)]).toEqual([2, 1]);
    expect(await queue.statsAsync()).toMatchObject({ size: 3, capacity: 3 });
    expect(await queue.pollManyAsync(9)).toEqual(range(3));
  });

  test("clearAsync makes room for a waiting insertion", async () => {
    const queue = await open([0], { capacity: 1 });
    const put = queue.putAsync(1);
    await expectWaiting(queue, put);
    await queue.clearAsync();
    await put;
    expect(await queue.pollManyAsync(9)).toEqual([1]);
  });

  test("putAllAsync reads an async source no further than it can insert, and closes it when it gives up", async () => {
    const queue = await open<number>([], { capacity: 2 });
    let [read, closed] = [0, false];
    async function* source(): AsyncGenerator<number> {
      try {
        for (;;) yield read++;
      } finally {
        closed = true;
      }
    }
    const put = expectRejection(queue.putAllAsync(source()), "QueueClosedError");
    await expect.poll(() => read, { interval: 2, timeout: 10_000 }).toBeGreaterThanOrEqual(3);
    await expectWaiting(queue, put);
    await queue.closeAsync();
    await put;
    expect([read, closed, await queue.pollManyAsync(9)]).toEqual([3, true, [0, 1]]);
  });
}
