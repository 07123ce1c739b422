// The contract of `ReliableChannel`, through its async methods alone, so that it also runs on a queue on a server.
import { AsyncLocalStorage } from "node:async_hooks";
import type { AsyncLease, ReliableChannel } from "@threadq/blocking-api";
import { describe, expect, test } from "vitest";
import { expectRejection, expectWaiting } from "./expectations.js";
import { range } from "./subject.js";

export interface ReliableSubject {
  title: string;
  /** Makes a new, empty queue. It is called inside a test, so it can clean up with `onTestFinished`. */
  open<E>(options: { capacity?: number; maxAttempts?: number }): Promise<ReliableChannel<E>>;
}

type Open = <E>(items?: E[], options?: Parameters<ReliableSubject["open"]>[0]) => Promise<ReliableChannel<E>>;

function gate(): { opened: Promise<void>; open: () => void } {
  let open!: () => void;
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { opened, open };
}

const seen = <E>({ value, attempt }: AsyncLease<E>): [E, number] => [value, attempt];

function leasing(open: Open): void {
  test("a lease carries a copy of the head, its attempt and a signal that is not aborted", async () => {
    const job = { id: 1, tags: ["a"] };
    const queue = await open([job, { id: 2, tags: [] }]);
    const lease = await queue.takeLeaseAsync();
    expect(seen(lease)).toEqual([job, 1]);
    expect(lease.value).not.toBe(job);
    expect(lease.signal).toBe(lease.signal);
    expect(await lease.ackAsync()).toBe(true);
    expect(lease.signal.aborted).toBe(false);
    expect(await queue.pollManyAsync(5)).toEqual([{ id: 2, tags: [] }]);
  });

  test("falsy elements can be leased", async () => {
    const queue = await open([0, "", false, NaN]);
    expect((await queue.takeLeasesAsync(9)).map(({ value }) => value)).toEqual([0, "", false, NaN]);
  });

  test("a nack puts the element, as it was inserted, back at the head", async () => {
    const queue = await open([{ n: 1 }, { n: 2 }]);
    const lease = await queue.takeLeaseAsync();
    lease.value.n = 99;
    expect(await lease.nackAsync()).toBe(true);
    expect(await queue.peekAsync()).toEqual({ n: 1 });
    expect((await queue.takeLeasesAsync(2)).map(seen)).toEqual([
      [{ n: 1 }, 2],
      [{ n: 2 }, 1],
    ]);
  });

  test("a plain take removes for good, also an element that was given back", async () => {
    const queue = await open(["a"]);
    await (await queue.takeLeaseAsync()).nackAsync();
    expect(await queue.takeAsync()).toBe("a");
    expect(await queue.joinAsync({ timeout: 0 })).toBe(true);
  });

  test.for([
    ["ackAsync", "ackAsync", 0],
    ["ackAsync", "nackAsync", 0],
    ["nackAsync", "ackAsync", 1],
    ["nackAsync", "nackAsync", 1],
  ] as const)("after %s, %s answers false and does nothing", async ([first, second, size]) => {
    const queue = await open(["a"]);
    const lease = await queue.takeLeaseAsync();
    expect(await Promise.all([lease[first](), lease[second]()])).toEqual([true, false]);
    expect(await lease[second]()).toBe(false);
    expect(await queue.statsAsync()).toMatchObject({ size, leased: 0, deadLetters: 0 });
  });

  test("an old lease cannot settle the next delivery of its element", async () => {
    const queue = await open(["a"]);
    const old = await queue.takeLeaseAsync();
    await old.nackAsync();
    const current = await queue.takeLeaseAsync();
    expect([await old.ackAsync(), await current.ackAsync()]).toEqual([false, true]);
  });

  test("equal elements have leases of their own", async () => {
    const queue = await open(["same", "same", "same"]);
    const [a, b, c] = await queue.takeLeasesAsync(3);
    expect(await Promise.all([c.ackAsync(), a.ackAsync(), b.nackAsync()])).toEqual([true, true, true]);
    expect(await queue.pollManyAsync(5)).toEqual(["same"]);
  });

  test("leased elements count towards the capacity, and not towards the size", async () => {
    const queue = await open([1, 2], { capacity: 2 });
    const [first, second] = await queue.takeLeasesAsync(2);
    expect(await queue.statsAsync()).toMatchObject({ size: 0, capacity: 2, leased: 2, deadLetters: 0 });
    expect([await queue.sizeAsync(), await queue.offerAsync(3)]).toEqual([0, false]);
    const put = queue.putAsync(3);
    await first.nackAsync();
    await expectWaiting(queue, put);
    await second.ackAsync();
    await put;
    expect(await queue.pollManyAsync(5)).toEqual([1, 3]);
  });

  test("waiting leases are served in call order, by insertions and by nacks", async () => {
    const queue = await open<string>();
    const [first, second, third] = [queue.takeLeaseAsync(), queue.takeLeasesAsync(5), queue.pollLeaseAsync(60_000)];
    await expectWaiting(queue, first, second, third);
    await queue.putAsync("a");
    await (await first).nackAsync();
    expect((await second).map(seen)).toEqual([["a", 2]]);
    await queue.putAsync("b");
    expect(seen((await third)!)).toEqual(["b", 1]);
  });

  test("a timeout or an abort has leased nothing", async () => {
    const queue = await open<string>();
    expect([await queue.pollLeaseAsync(), await queue.pollLeaseAsync(5)]).toEqual([undefined, undefined]);
    const controller = new AbortController();
    const { signal } = controller;
    const calls = (): Promise<unknown>[] => [
      queue.takeLeaseAsync({ signal }),
      queue.pollLeaseAsync(60_000, { signal }),
      queue.takeLeasesAsync(2, { signal }),
    ];
    const waiting = Promise.allSettled(calls());
    await expectWaiting(queue, waiting);
    controller.abort("stop");
    const rejections = Array(3).fill({ status: "rejected", reason: "stop" });
    expect(await waiting).toEqual(rejections);
    await queue.putAsync("a");
    expect(await Promise.allSettled(calls())).toEqual(rejections);
    expect(seen(await queue.takeLeaseAsync())).toEqual(["a", 1]);
  });

  test("bad arguments are rejections that change nothing", async () => {
    const queue = await open(["a"]);
    await expectRejection(queue.takeLeasesAsync("2" as never), "TypeError");
    await expectRejection(queue.takeLeasesAsync(1.5), "RangeError");
    await expectRejection(queue.pollLeaseAsync(NaN), "RangeError");
    await expectRejection(queue.joinAsync({ timeout: "1" as never }), "TypeError");
    await expectRejection(queue.drainDeadLettersAsync(NaN), "RangeError");
    await expectRejection(queue.workAsync("handler" as never), "TypeError");
    for (const concurrency of [0, -1, 1.5, NaN]) {
      await expectRejection(
        queue.workAsync(() => {}, { concurrency }),
        "RangeError",
      );
    }
    await expectRejection(open([], { maxAttempts: 0 }), "RangeError");
    expect(await queue.takeLeasesAsync(0)).toEqual([]);
    expect(await queue.statsAsync()).toMatchObject({ size: 1, leased: 0 });
  });

  test("clearing leaves the leases that are out", async () => {
    const queue = await open(["a", "b"]);
    const lease = await queue.takeLeaseAsync();
    await queue.clearAsync();
    expect(await lease.nackAsync()).toBe(true);
    expect(await queue.pollManyAsync(5)).toEqual(["a"]);
  });
}

function deadLetters(open: Open): void {
  test("an element has three attempts by default, and keeps the reason of the last", async () => {
    const queue = await open(["poison", "next"]);
    for (const attempt of [1, 2, 3]) {
      const lease = await queue.takeLeaseAsync();
      expect(seen(lease)).toEqual(["poison", attempt]);
      expect(await lease.nackAsync({ attempt })).toBe(true);
    }
    expect(await queue.statsAsync()).toMatchObject({ size: 1, leased: 0, deadLetters: 1 });
    expect(await queue.drainDeadLettersAsync()).toEqual([{ value: "poison", attempts: 3, reason: { attempt: 3 } }]);
    expect(await queue.drainDeadLettersAsync()).toEqual([]);
  });

  test("they are drained oldest first, up to max, also from a closed queue", async () => {
    const queue = await open([1, 2, 3], { maxAttempts: 1 });
    for (const lease of await queue.takeLeasesAsync(3)) await lease.nackAsync();
    await queue.closeAsync();
    expect(await queue.drainDeadLettersAsync(0)).toEqual([]);
    expect((await queue.drainDeadLettersAsync(2)).map(({ value }) => value)).toEqual([1, 2]);
    expect(await queue.drainDeadLettersAsync(2)).toEqual([{ value: 3, attempts: 1, reason: undefined }]);
  });

  test("a dead letter gives up its place in the capacity", async () => {
    const queue = await open([1], { capacity: 1, maxAttempts: 1 });
    const lease = await queue.takeLeaseAsync();
    const put = queue.putAsync(2);
    await expectWaiting(queue, put);
    await lease.nackAsync();
    await put;
  });

  test("an error arrives as an error, and a reason that cannot be copied as text", async () => {
    const queue = await open([1, 2], { maxAttempts: 1 });
    const [first, second] = await queue.takeLeasesAsync(2);
    await first.nackAsync(Object.assign(new RangeError("too wide"), { code: "E_WIDE" }));
    expect(await second.nackAsync(Object.assign(new Error("has a callback"), { retry() {} }))).toBe(true);
    const [copied, text] = await queue.drainDeadLettersAsync();
    expect(copied.reason).toMatchObject({ name: "RangeError", message: "too wide", code: "E_WIDE" });
    expect(String(text.reason)).toContain("has a callback");
  });
}

function ending(open: Open): void {
  test("a closed queue is drained only when no lease is out", async () => {
    const queue = await open(["a"]);
    const lease = await queue.takeLeaseAsync();
    await queue.closeAsync();
    const next = queue.takeLeaseAsync();
    await expectWaiting(queue, next);
    expect(await lease.nackAsync()).toBe(true);
    const again = await next;
    const ends = [queue.takeLeaseAsync(), queue.takeLeasesAsync(2), queue.takeAsync()].map((call) =>
      expectRejection(call, "QueueClosedError"),
    );
    const [poll, step] = [queue.pollLeaseAsync(60_000), queue.consumeAsync().next()];
    await expectWaiting(queue, ...ends, poll, step);
    await again.ackAsync();
    await Promise.all(ends);
    expect([await poll, (await step).done]).toEqual([undefined, true]);
  });

  test("a failed queue lends what it holds, and then reports its cause", async () => {
    const queue = await open(["a"]);
    await queue.failAsync("broken");
    const lease = await queue.takeLeaseAsync();
    const next = expectRejection(queue.takeLeaseAsync(), "QueueFailedError");
    await expectWaiting(queue, next);
    expect(await lease.ackAsync()).toBe(true);
    expect((await next).cause).toBe("broken");
    await expectRejection(queue.pollLeaseAsync(), "QueueFailedError");
  });

  test("join waits until nothing is queued or leased, and dead letters do not count", async () => {
    const queue = await open<number>([], { maxAttempts: 1 });
    expect(await queue.joinAsync()).toBe(true);
    await queue.putAllAsync([1, 2]);
    const joined = queue.joinAsync();
    const [first, second] = await queue.takeLeasesAsync(2);
    await first.ackAsync();
    expect([await queue.joinAsync({ timeout: 0 }), await queue.joinAsync({ timeout: 5 })]).toEqual([false, false]);
    await expectWaiting(queue, joined);
    await second.nackAsync();
    expect(await joined).toBe(true);
  });

  test.for(["takeAsync", "clearAsync"] as const)("join is woken by %s", async (method) => {
    const queue = await open([1]);
    const joined = queue.joinAsync();
    await expectWaiting(queue, joined);
    await queue[method]();
    expect(await joined).toBe(true);
  });

  test("join outlasts a close, and ends with an abort or a failure", async () => {
    const queue = await open([1]);
    const controller = new AbortController();
    const aborted = queue.joinAsync({ signal: controller.signal }).catch((reason: unknown) => reason);
    const failed = expectRejection(queue.joinAsync(), "QueueFailedError");
    await queue.closeAsync();
    await expectWaiting(queue, aborted, failed);
    controller.abort("stop");
    expect(await aborted).toBe("stop");
    await queue.failAsync("broken");
    expect((await failed).cause).toBe("broken");
    await queue.clearAsync();
    await expectRejection(queue.joinAsync(), "QueueFailedError");
  });
}

function working(open: Open): void {
  test("it acknowledges what returns, retries what throws, and ends when all is settled", async () => {
    const queue = await open(["good", "flaky", "poison"], { maxAttempts: 2 });
    await queue.closeAsync();
    const calls: string[] = [];
    await queue.workAsync((value, { attempt, signal }) => {
      calls.push(`${value} ${attempt} ${signal.aborted}`);
      if (value === "poison") throw new Error("thrown");
      return value === "flaky" && attempt === 1 ? Promise.reject(new Error("rejected")) : undefined;
    });
    expect(calls).toEqual(["good 1 false", "flaky 1 false", "flaky 2 false", "poison 1 false", "poison 2 false"]);
    expect(await queue.statsAsync()).toMatchObject({ size: 0, leased: 0 });
    expect(await queue.drainDeadLettersAsync()).toMatchObject([{ value: "poison", reason: { message: "thrown" } }]);
  });

  test.for([undefined, 4])("with concurrency %s it leases no more than it runs", async (concurrency) => {
    const limit = concurrency ?? 1;
    const queue = await open(range(20));
    const [full, release] = [gate(), gate()];
    const started: number[] = [];
    let [running, most] = [0, 0];
    const work = queue.workAsync(
      async (value) => {
        started.push(value);
        most = Math.max(most, ++running);
        if (running === limit) full.open();
        await release.opened;
        running--;
      },
      { concurrency },
    );
    await full.opened;
    await expectWaiting(queue, work);
    expect(await queue.statsAsync()).toMatchObject({ size: 20 - limit, leased: limit });
    release.open();
    await queue.closeAsync();
    await work;
    expect([started, most]).toEqual([range(20), limit]);
  });

  test("a slow job does not hold up the others", async () => {
    const queue = await open(range(10));
    const last = gate();
    await queue.closeAsync();
    await queue.workAsync((value) => (value === 0 ? last.opened : value === 9 && last.open()), { concurrency: 2 });
    expect(await queue.joinAsync({ timeout: 0 })).toBe(true);
  });

  test("an abort lets the running handler finish, and leases no more", async () => {
    const queue = await open([1, 2]);
    const [started, release] = [gate(), gate()];
    const controller = new AbortController();
    const work = queue
      .workAsync(() => (started.open(), release.opened), { signal: controller.signal })
      .catch((reason: unknown) => reason);
    await started.opened;
    controller.abort("stop");
    await expectWaiting(queue, work);
    release.open();
    expect(await work).toBe("stop");
    expect(await queue.statsAsync()).toMatchObject({ size: 1, leased: 0 });
  });

  test("it drains a failed queue, and then reports the failure", async () => {
    const queue = await open([1, 2, 3]);
    await queue.failAsync("broken");
    const done: number[] = [];
    const work = queue.workAsync((value) => done.push(value), { concurrency: 2 });
    expect((await expectRejection(work, "QueueFailedError")).cause).toBe("broken");
    expect(done).toEqual([1, 2, 3]);
  });

  test("a handler sees the async context of the call", async () => {
    const queue = await open<number>();
    const storage = new AsyncLocalStorage<string>();
    const stores: unknown[] = [];
    const work = storage.run("worker", () => queue.workAsync(() => stores.push(storage.getStore())));
    await storage.run("producer", () => queue.putAllAsync([1, 2]));
    await queue.closeAsync();
    await work;
    expect(stores).toEqual(["worker", "worker"]);
  });

  test("several workers on a small queue finish every job once, though some attempts fail", async () => {
    const queue = await open<number>([], { capacity: 8 });
    const done: number[] = [];
    const handler = async (value: number, { attempt }: { attempt: number }): Promise<void> => {
      if (attempt <= value % 3) throw new Error("again");
      done.push(value);
    };
    const workers = [1, 2, 5].map((concurrency) => queue.workAsync(handler, { concurrency }));
    await queue.putAllAsync(range(150));
    await queue.closeAsync();
    await Promise.all(workers);
    expect(done.sort((a, b) => a - b)).toEqual(range(150));
    expect(await queue.drainDeadLettersAsync()).toEqual([]);
  });
}

/** Registers with vitest what `ReliableChannel` adds to `Channel`. */
export function describeReliableChannel(subject: ReliableSubject): void {
  const open: Open = async <E>(items: E[] = [], options = {}) => {
    const queue = await subject.open<E>(options);
    await queue.putAllAsync(items);
    return queue;
  };
  describe(`${subject.title} as a ReliableChannel`, () => {
    describe("leases", () => leasing(open));
    describe("dead letters", () => deadLetters(open));
    describe("the end", () => ending(open));
    describe("workAsync", () => working(open));
  });
}
