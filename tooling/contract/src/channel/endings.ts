import { QueueClosedError, type Channel } from "@threadq/blocking-api";
import { expect, test } from "vitest";
import { expectRejection, expectWaiting } from "../expectations.js";
import { INSERTIONS, reasonOf, REMOVALS, type Channels } from "./subject.js";

const causeOf = async (call: Promise<unknown>): Promise<unknown> =>
  (await expectRejection(call, "QueueFailedError")).cause;

export function closing({ open, reopen, stores }: Channels): void {
  test("it is idempotent, and seen through every handle", async () => {
    const queue = await open();
    const other = await reopen(queue);
    expect(await other.isClosedAsync()).toBe(false);
    await queue.closeAsync();
    await queue.closeAsync();
    expect([await queue.isClosedAsync(), await other.isClosedAsync()]).toEqual([true, true]);
  });

  test.for(REMOVALS)("$name drains the queue, and then ends", async ({ call, one, end }) => {
    const [holding, empty] = [await open(stores ? [1] : []), await open()];
    const outcome = (queue: Channel<number>): Promise<unknown> => call(queue).catch((error: Error) => error.name);
    const waiter = outcome(empty);
    await expectWaiting(empty, waiter);
    for (const queue of [holding, empty]) await (await reopen(queue)).closeAsync();
    if (stores) expect(await call(holding)).toEqual(one);
    expect([await outcome(holding), await waiter]).toEqual(Array(2).fill(end ? end.result : "QueueClosedError"));
  });
}

export function failing({ open, openFull, reopen, stores }: Channels): void {
  test.for(REMOVALS)("$name drains the queue, and then reports the cause", async ({ call, one }) => {
    const [holding, empty] = [await open(stores ? [1] : []), await open()];
    const waiter = causeOf(call(empty));
    await expectWaiting(empty, waiter);
    for (const queue of [holding, empty]) await (await reopen(queue)).failAsync("broken");
    if (stores) expect(await call(holding)).toEqual(one);
    expect([await causeOf(call(holding)), await waiter]).toEqual(["broken", "broken"]);
  });

  test("removals that do not wait report it too", async () => {
    const queue = await open();
    await queue.failAsync("broken");
    expect([await causeOf(queue.pollAsync()), await causeOf(queue.pollManyAsync(5))]).toEqual(["broken", "broken"]);
  });

  test("the error has a code and a copy of the reason, and is no QueueClosedError", async () => {
    const queue = await openFull();
    const reason = Object.assign(new RangeError("too wide", { cause: "narrow" }), { code: "E_WIDE" });
    await (await reopen(queue)).failAsync(reason);
    const error = await expectRejection(queue.putAsync(1), "QueueFailedError");
    expect(error).not.toBeInstanceOf(QueueClosedError);
    expect(error).toMatchObject({ code: "ERR_QUEUE_FAILED", cause: expect.any(RangeError) });
    expect(error.cause).not.toBe(reason);
    expect(error.cause).toMatchObject({ message: "too wide", code: "E_WIDE", cause: "narrow", stack: reason.stack });
  });

  test.for([undefined, null, 0, "", false])("%j is a reason like any other", async (reason) => {
    const queue = await open();
    await queue.failAsync(reason);
    expect(await causeOf(queue.takeAsync())).toBe(reason);
  });

  test.for([
    ["cannot be copied", () => Object.assign(new Error("the gist"), { retry() {} })],
    ["is very large", () => Object.assign(new Error("the gist"), { body: new Uint8Array(32 << 20) })],
    ["has a very long text", () => `the gist ${"é😀".repeat(4 << 20)}`],
  ] as const)("a reason that %s arrives as text", async ([, make]) => {
    const queue = await open();
    await queue.failAsync(make());
    const cause = await causeOf(queue.takeAsync());
    expect(typeof cause).toBe("string");
    expect((cause as string).slice(0, 100)).toContain("the gist");
  });

  test("a reason that has neither a copy nor a text still fails the queue", async () => {
    const queue = await open();
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    await queue.failAsync(proxy);
    await expectRejection(queue.takeAsync(), "QueueFailedError");
  });

  test("the first cause stays, through another failure, a close and a clear", async () => {
    const queue = await open();
    await queue.failAsync("first");
    const other = await reopen(queue);
    await other.failAsync("second");
    await other.closeAsync();
    await other.clearAsync();
    expect([await causeOf(queue.takeAsync()), await causeOf(other.takeAsync())]).toEqual(["first", "first"]);
  });

  test("it takes effect after a close", async () => {
    const queue = await open();
    await queue.closeAsync();
    await expectRejection(queue.takeAsync(), "QueueClosedError");
    await queue.failAsync("late");
    expect([await causeOf(queue.takeAsync()), await causeOf(queue.putAsync(1))]).toEqual(["late", "late"]);
  });

  test("the queue counts as closed, and can still be looked at", async () => {
    const queue = await open(stores ? [1] : []);
    await queue.failAsync("broken");
    expect(await queue.isClosedAsync()).toBe(true);
    if (stores) expect([await queue.peekAsync(), await queue.sizeAsync(), await queue.takeAsync()]).toEqual([1, 1, 1]);
    expect([await queue.peekAsync(), await queue.sizeAsync()]).toEqual([undefined, 0]);
  });
}

/** What closing and failing have in common. */
export function refusing(
  { open, openFull, reopen, residents, fills }: Channels,
  end: (queue: Channel<number>) => Promise<void>,
  error: object,
): void {
  test.for(INSERTIONS)("$name is refused, and withdrawn if it waits", async ({ call }) => {
    const queue = await (fills ? openFull() : open());
    const waiters = fills ? [reasonOf(call(queue))] : [];
    await expectWaiting(queue, ...waiters);
    await end(await reopen(queue));
    for (const refusal of [...waiters, reasonOf(call(queue))]) expect(await refusal).toMatchObject(error);
    expect(await queue.sizeAsync()).toBe(residents.length);
  });
}
