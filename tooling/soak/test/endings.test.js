import { describe, expect, test } from "vitest";
import { prepare } from "@threadq/contract/subject";
import { Actor } from "../dist/staged/actor.js";
import { fair } from "./queues.js";

const subject = prepare(fair);
const resourceLimits = { maxOldGenerationSizeMb: 16 };

describe.each([
  { title: "terminate()", ending: "exit", end: (actor) => actor.worker.terminate(), code: 1 },
  { title: "process.exit()", ending: "exit", code: 7 },
  { title: "an uncaught error", ending: "throw", code: 1, error: { message: "Nobody catches this." } },
  { title: "a resource limit", ending: "exhaust", code: 1, error: { code: "ERR_WORKER_OUT_OF_MEMORY" } },
])("death by $title", ({ ending, end = (actor) => actor.resume(), code, error }) => {
  async function kill(victim) {
    end(victim);
    expect(await victim.exit).toBe(code);
    if (error) await expect(victim.result).rejects.toMatchObject(error);
  }

  test("under the lock", async () => {
    const queue = subject.create({ items: [1, 2] });
    const victim = await Actor.stopped(subject, queue, {
      call: ["remove", 2],
      stopIn: "equals",
      ending,
      resourceLimits,
    });
    expect(queue.poll(1)).toBeUndefined();
    await kill(victim);
    queue.add(3);
    expect(queue.toArray()).toEqual([1, 2, 3]);
  });

  test("at the head of a fair wait queue", async () => {
    const queue = subject.create();
    const victim = await Actor.stopped(subject, queue, { call: ["takeAsync"], ending, resourceLimits });
    const taken = queue.pollAsync(30_000);
    await kill(victim);
    queue.add(1);
    expect(await taken).toBe(1);
  });
});
