// Deaths at chosen points, which the soak reaches only by chance.
import { expect, test } from "vitest";
import type { PreparedSubject } from "@threadq/contract/subject";
import { requireRoom } from "../room.js";
import type { AnyQueue } from "../subject.js";
import { Actor } from "./actor.js";
import type { Part } from "./cues.js";

const MAX_BYTES = 2 ** 20;

export function stagedDeaths(subject: PreparedSubject): void {
  const create = (options?: { items: number[] }): AnyQueue => subject.createAny({ maxBytes: MAX_BYTES, ...options });
  const stopped = (queue: AnyQueue, part: Part): Promise<Actor> => Actor.stopped(subject, queue, part);

  if (subject.stores) {
    test("a thread that dies inside equals leaves the queue whole", async () => {
      const queue = create({ items: [1, 2] });
      const victim = await stopped(queue, { call: ["contains", 2], stopIn: "equals" });
      await victim.worker.terminate();
      queue.add(3);
      expect(queue.pollMany(9)).toEqual([1, 2, 3]);
    });
  }

  test("a thread that dies while it grows the buffer leaves the memory to others", async () => {
    const queue = create();
    const method = subject.stores ? "add" : "put";
    const victim = await stopped(queue, { call: [method, new Uint8Array(MAX_BYTES / 4)], stopIn: "grow" });
    await victim.worker.terminate();
    expect(queue.poll()).toBeUndefined();
    for (let i = 0; i < 4; i++) await requireRoom(subject, queue, MAX_BYTES / 4);
  });

  if (!subject.is("BlockingQueue")) return;

  if (subject.stores) {
    test("calls that wait for a lock go on when its owner dies", async () => {
      const queue = create({ items: [1] });
      const victim = await stopped(queue, { call: ["contains", 1], stopIn: "equals" });
      const calls = Promise.all([queue.takeAsync(), queue.putAsync(2)]);
      expect(queue.poll(1)).toBeUndefined();
      victim.worker.terminate();
      expect(await calls).toEqual([1, undefined]);
      expect(queue.toArray()).toEqual([2]);
    });
  }

  test.each(["take", "takeAsync"])(
    "a thread that died in %s, first in the wait queue, is passed over",
    async (method) => {
      const queue = create();
      const victim = await stopped(queue, { call: [method] });
      const next = await stopped(queue, { call: ["take"] });
      await victim.worker.terminate();
      expect(queue.offer(1)).toBe(true);
      expect(await next.result).toBe(1);
    },
  );

  test("a dead taker that nobody knows of gets one element at most, and holds up no other", async () => {
    const queue = create();
    const victim = await stopped(queue, { call: ["takeAsync"], ending: "exit" });
    const next = await stopped(queue, { call: ["take"] });
    // From here this thread's event loop stands still, and so does the news of the death.
    victim.worker.terminate();
    queue.add(1);
    queue.offer(2);
    expect(next.returnsWithin(30_000)).toBe(true);
    expect([1, 2]).toContain(await next.result);
  });

  if (!subject.fills) return;

  test.each(["put", "putAsync"])(
    "a thread that died in %s, first in the wait queue, is passed over",
    async (method) => {
      const queue = subject.createFull() as AnyQueue;
      const victim = await stopped(queue, { call: [method, 1] });
      const next = await stopped(queue, { call: ["put", 2] });
      await victim.worker.terminate();
      const taken: unknown[] = [];
      while (taken.at(-1) !== 2) taken.push(await queue.takeAsync());
      await next.result;
      expect(taken).toEqual([...subject.residents, 2]);
      expect(queue.poll()).toBeUndefined();
    },
  );
}
