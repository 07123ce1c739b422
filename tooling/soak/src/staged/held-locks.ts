// What must go on while another thread holds a queue's locks, or has left them held.
import { expect, test } from "vitest";
import { invoke } from "@threadq/contract/any-queue";
import { insertions, removals } from "@threadq/contract/calls";
import { cutShort } from "@threadq/contract/cut-short";
import type { PreparedSubject } from "@threadq/contract/subject";
import type { AnyQueue } from "../subject.js";
import { Actor } from "./actor.js";

const LARGE = new Uint8Array(2 ** 18);

/** Resolves to "returned", or to the name of the error. */
const fateOf = (call: Promise<unknown>): Promise<string> =>
  call.then(
    () => "returned",
    (error: Error) => error.name,
  );

async function expectAll(calls: Promise<unknown>[], fate: string): Promise<void> {
  expect(await Promise.all(calls.map(fateOf))).toEqual(calls.map(() => fate));
}

export function heldLocks(subject: PreparedSubject): void {
  const full = (): AnyQueue =>
    subject.createAny(subject.stores ? { items: [0], ...(subject.bounded && { capacity: 1 }) } : {});
  const holdGrowing = (queue: AnyQueue): Promise<Actor> =>
    Actor.stopped(subject, queue, { call: ["put", LARGE], stopIn: "grow" });
  const holdFull = (queue: AnyQueue): Promise<Actor> =>
    subject.stores ? Actor.stopped(subject, queue, { call: ["contains", 0], stopIn: "equals" }) : holdGrowing(queue);
  const startInsertions = (queue: AnyQueue): Promise<unknown>[] =>
    insertions(subject).map(({ twin, args }) => invoke(queue, twin, ...args(1, 60_000)));
  const startRemovals = (queue: AnyQueue): Promise<unknown>[] =>
    removals(subject).map(({ twin, args }) => invoke(queue, twin, ...args(60_000)));

  test("close() under another thread's lock refuses every insertion, waiting or new", async () => {
    const queue = full();
    const sleepers = subject.fills ? [await Actor.stopped(subject, queue, { call: ["put", 1] })] : [];
    const inLine = subject.fills ? startInsertions(queue) : [];
    await holdFull(queue);
    const atLock = startInsertions(queue);
    queue.close();
    expect(queue.isClosed()).toBe(true);
    for (const { method, args } of insertions(subject)) {
      expect(() => invoke(queue, method, ...args(1, undefined))).toThrow("The queue is closed");
    }
    const calls = [...sleepers.map(({ result }) => result), ...inLine, ...atLock, ...startInsertions(queue)];
    await expectAll(calls, "QueueClosedError");
  });

  test("interrupt() under another thread's lock ends the calls that wait, registered or for the lock", async () => {
    const queue: AnyQueue = subject.createAny();
    const sleeper = await Actor.stopped(subject, queue, { call: ["take"] });
    const inLine = startRemovals(queue);
    await holdGrowing(queue);
    const atLock = [...startInsertions(queue), ...startRemovals(queue), queue.consumeAsync().next()];
    queue.interrupt();
    await expectAll([sleeper.result, ...inLine, ...atLock], "InterruptedError");
  });

  test("an insertion that close() meets under the lock is refused or delivered", async () => {
    const queue: AnyQueue = subject.createAny();
    const waiting = queue.pollAsync(Infinity);
    const inserter = await holdGrowing(queue);
    queue.close();
    const late = queue.pollAsync(Infinity);
    inserter.resume();
    const delivered = (await Promise.all([waiting, late])).filter((element) => element !== undefined);
    expect([await fateOf(inserter.result), delivered.length, queue.size()]).toBeOneOf([
      ["returned", 1, 0],
      ["QueueClosedError", 0, 0],
    ]);
  });

  test("a parent that blocks on the lock of the worker it has just terminated recovers", async () => {
    const queue = full();
    const { worker } = await holdFull(queue);
    worker.terminate();
    expect(queue.toArray()).toEqual(subject.stores ? [0] : []);
  });

  if (!subject.stores) return;

  test("other threads go on after a vm timeout has stopped a call under the lock", async () => {
    const queue = cutShort((hang) => {
      const queue: AnyQueue = subject.createAny({ items: [1], equals: () => (hang(), true) });
      return [queue, () => queue.contains(1)];
    });
    expect(await new Actor(subject, queue, { call: ["take"] }).result).toBe(1);
  });
}
