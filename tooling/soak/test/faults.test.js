import { expect, test } from "vitest";
import { soak } from "../dist/soak.js";
import * as faulty from "./fixtures/faulty.js";
import { unfair } from "./queues.js";

const module = new URL("./fixtures/faulty.js", import.meta.url);
const ways = ["terminate"];

test.each([
  ["Dropping", /were lost, and deaths explain/],
  ["Repeating", /delivered twice/],
  ["Corrupting", /is corrupted/],
  ["Denying", /never inserted/],
  ["Leaking", /Memory has leaked/],
])("the soak fails a %s queue", async (name, message) => {
  await expect(soak({ ...unfair, type: faulty[name], module }, { ways, terminations: 200 })).rejects.toThrow(message);
});

test("the soak fails a queue whose lock dies with its owner", async () => {
  const soaking = soak({ ...unfair, type: faulty.Wedging, module }, { ways, terminations: 200, patienceMs: 8000 });
  await expect(soaking).rejects.toThrow(/are stuck[^]*surviving producer: in put\n/);
});

test.each([
  ["HidingItsInside", /finds no method inside the queue/],
  ["HidingItsSteps", /only 0 of 12 tripwires stopped a thread/],
  ["HidingItsLocks", /none of 12 tripwires stopped a thread that held a lock/],
])("the soak fails when its tripwires miss a queue that is %s", async (name, message) => {
  await expect(soak({ ...unfair, type: faulty[name], module }, { ways, terminations: 24 })).rejects.toThrow(message);
});
