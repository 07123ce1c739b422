import { setImmediate as nextTurn } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { invoke, type AnyQueue } from "../any-queue.js";
import { expectPending } from "../expectations.js";
import { range, type PreparedSubject } from "../subject.js";
import { insertions, removals, waits } from "./calls.js";

/** Steps of 2 ms within which the event loop must turn. A slow machine only makes fewer. */
const MOST_STEPS = 10;

function occupyThread(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}

/** Awaits `step` again and again, with 2 ms of work in between, and checks that the event loop keeps turning. */
async function expectTurns(step: (index: number) => Promise<unknown>): Promise<void> {
  let index = 0;
  for (const _ of range(2)) {
    let turned = false;
    setImmediate(() => (turned = true));
    for (let steps = 0; !turned; steps++) {
      expect(steps, "steps without a turn of the event loop").toBeLessThan(MOST_STEPS);
      await step(index++);
      occupyThread(2);
    }
  }
}

/** Async calls that never have to wait must still let timers and I/O run. */
export function eventLoop(subject: PreparedSubject): void {
  /** Makes a removal that finds `element` there or, in a queue that holds nothing, is handed it at once. */
  function fed<T>(queue: AnyQueue, element: number, remove: () => T): T {
    if (subject.stores) queue.add(element);
    const removal = remove();
    if (!subject.stores) queue.add(element);
    return removal;
  }

  test.each(removals(subject))("a loop of $twin lets the event loop turn", async ({ twin, args, wrap }) => {
    const queue = subject.create();
    await expectTurns(async (i) => {
      expect(await fed(queue, i, () => invoke(queue, twin, ...args(60_000)))).toEqual(wrap(i));
    });
  });

  test.each(insertions(subject))("a loop of $twin lets the event loop turn", async ({ twin, args, done }) => {
    const queue = subject.create();
    await expectTurns(async (i) => {
      const insertion = invoke(queue, twin, ...args(i, 60_000));
      expect([queue.poll(), await insertion]).toEqual([i, done]);
    });
  });

  test("a loop over consumeAsync lets the event loop turn", async () => {
    const queue = subject.create();
    const iterator = queue.consumeAsync();
    await expectTurns(async (i) => expect((await fed(queue, i, () => iterator.next())).value).toBe(i));
  });

  test("a loop over a consumeAsync that has ended lets the event loop turn", async () => {
    const iterator = subject.create().consumeAsync();
    await iterator.return!();
    await expectTurns(async () => expect((await iterator.next()).done).toBe(true));
  });

  test.each(waits(subject).filter(({ timed }) => timed))(
    "a loop of $twin that gives up at once lets the event loop turn",
    async ({ open, twin, args, nothing }) => {
      const queue = open();
      await expectTurns(async () => expect(await invoke(queue, twin, ...args(0))).toEqual(nothing));
    },
  );

  const REFUSED: Record<string, (closed: AnyQueue) => Promise<unknown>> = {
    "takes from a closed queue": (closed) => closed.takeAsync(),
    "insertions into a closed queue": (closed) => closed.putAsync(1),
    "aborted calls": (closed) => closed.pollAsync(5, { signal: AbortSignal.abort() }),
    "bad elements": (closed) => closed.putAsync(null as never),
    "bad iterables": (closed) => closed.putAllAsync(7 as never),
    "bad arrays": (closed) => closed.offerManyAsync(7 as never),
  };
  test.each(Object.entries(REFUSED))("a loop of rejected %s lets the event loop turn", async (_, call) => {
    const queue = subject.create();
    queue.close();
    await expectTurns(() => expect(call(queue)).rejects.toBeDefined());
  });

  if (subject.is("TransferQueue")) {
    test.each(["transferAsync", "tryTransferAsync"] as const)("a loop of %s lets the event loop turn", async (twin) => {
      const queue = subject.create();
      const takes = range(2 * MOST_STEPS).map(() => queue.pollAsync(Infinity));
      await expectTurns((i) => queue[twin](i));
      queue.close();
      const taken = (await Promise.all(takes)).filter((element) => element !== undefined);
      expect(taken).toEqual(range(taken.length));
    });
  }

  if (!subject.stores) return;

  test("an endless generator lets the event loop turn, and can be aborted", async () => {
    const queue = subject.create();
    const controller = new AbortController();
    function* endless(): Generator<number> {
      for (let i = 0; i < MOST_STEPS; i++) yield (occupyThread(2), i);
      throw new Error("The event loop never turned.");
    }
    setImmediate(() => controller.abort("enough"));
    await expect(queue.putAllAsync(endless(), controller)).rejects.toBe("enough");
    const inserted = queue.pollMany(Infinity);
    expect(inserted).toEqual(range(Math.max(1, inserted.length)));
  });

  test("a batch that gives way to the event loop is not overtaken by later insertions", async () => {
    const queue = subject.create();
    function* slow(): Generator<number> {
      for (const i of range(6)) yield (occupyThread(2), i);
    }
    await Promise.all([queue.putAllAsync(slow()), queue.offerAsync(6), queue.putAsync(7)]);
    expect(queue.pollMany(Infinity)).toEqual(range(8));
  });

  test("calls take effect at once and settle in order, however long the thread has been busy", async () => {
    const queue = subject.create({ items: range(6) });
    const settled: number[] = [];
    const takes = [];
    for (const i of range(6)) {
      takes.push(queue.takeAsync().then((element) => settled.push(element)));
      expect(queue.size()).toBe(5 - i);
      occupyThread(2);
    }
    await Promise.all(takes);
    expect(settled).toEqual(range(6));
  });
}

/** The real clock rules every call. */
export function fakeTimers(subject: PreparedSubject): void {
  function fake(): void {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
  }

  test.each(waits(subject).filter(({ timed }) => timed))(
    "$method and $twin time out although fake time stands still",
    async ({ open, method, twin, args, nothing }) => {
      const queue = open();
      fake();
      const pending = invoke(queue, twin, ...args(2));
      expect([vi.getTimerCount(), await pending]).toEqual([0, nothing]);
      expect(invoke(queue, method, ...args(2))).toEqual(nothing);
    },
  );

  test("advancing fake time ends no wait", async () => {
    const queue = subject.create();
    fake();
    const polled = queue.pollAsync(60_000);
    await vi.advanceTimersByTimeAsync(120_000);
    vi.useRealTimers();
    await nextTurn();
    await expectPending(polled);
    queue.add(1);
    expect(await polled).toBe(1);
  });
}
