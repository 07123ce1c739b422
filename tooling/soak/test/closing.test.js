import { expect, test } from "vitest";
import { prepare } from "@threadq/contract/subject";
import { Actor } from "../dist/staged/actor.js";
import { unfair } from "./queues.js";

const subject = prepare(unfair);

// This queue's takers have a lock of their own, so they can find it closed and empty while an insertion is under way.
test("an insertion that close() meets at any step is refused, or reaches a taker that came after the closing", async () => {
  const fates = new Set();
  for (let step = 0, wasIn = false; !wasIn; step++) {
    const queue = subject.create();
    const inserter = await Actor.stopped(subject, queue, { call: ["offer", 1], stopIn: step });
    const early = queue.poll(1);
    wasIn = early !== undefined;
    queue.close();
    const taken = queue.pollAsync(Infinity);
    inserter.resume();
    const fate = await inserter.result.catch(({ name }) => name);
    expect([fate, early ?? (await taken)]).toBeOneOf([
      [true, 1],
      ["QueueClosedError", undefined],
    ]);
    if (!wasIn) fates.add(fate);
  }
  expect(fates).toEqual(new Set(["QueueClosedError", true]));
});
