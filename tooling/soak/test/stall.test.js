import { expect, test } from "vitest";
import { prepare } from "@threadq/contract/subject";
import { Actor } from "../dist/staged/actor.js";
import { unfair } from "./queues.js";

const subject = prepare(unfair);
const STALL_MS = 10_000;

/** Resolves to what `call` gave or threw, and how long that took. */
async function timed(call) {
  const start = performance.now();
  const outcome = await (async () => call())().catch((error) => error.name);
  return { outcome, ms: performance.now() - start };
}

test("a slow owner keeps its lock: timed calls keep their deadlines, and the others throw after 10 s", async () => {
  const queue = subject.create({ items: [1, 2] });
  const owner = await Actor.stopped(subject, queue, { call: ["remove", 1], stopIn: "equals" });

  const stalled = [
    timed(() => queue.takeAsync()),
    timed(() => subject.reopen(queue).putAsync(3)),
    ...[["take"], ["add", 4], ["size"]].map((call) => timed(() => new Actor(subject, queue, { call }).result)),
  ];
  const outlasting = timed(() => new Actor(subject, queue, { call: ["poll", STALL_MS + 500] }).result);

  const other = subject.reopen(queue);
  const brief = [
    [() => other.poll(100), undefined],
    [() => other.offer(5, 100), false],
    [() => other.pollAsync(100), undefined],
    [() => other.offerAsync(6, 100), false],
  ];
  for (const [call, expected] of brief) {
    const { outcome, ms } = await timed(call);
    expect(outcome).toBe(expected);
    expect(ms).toBeGreaterThanOrEqual(100);
    expect(ms).toBeLessThan(STALL_MS / 2);
  }

  for (const { outcome, ms } of await Promise.all(stalled)) {
    expect(outcome).toBe("QueueStalledError");
    expect(ms).toBeGreaterThanOrEqual(STALL_MS);
  }
  expect((await outlasting).outcome).toBeUndefined();

  owner.resume();
  expect(await owner.result).toBe(true);
  queue.add(7);
  expect(queue.toArray()).toEqual([2, 7]);
});
