import { clock } from "@threadq/blocking-api";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { prepare } from "@threadq/contract/subject";
import { Actor } from "../dist/staged/actor.js";
import { fair, unfair } from "./queues.js";

/** Makes the clock jump ahead, at each reading, by what `jump` returns for the count of readings. */
function jumpClock(jump) {
  const { now } = clock;
  let [readings, ahead] = [0, 0];
  const spy = vi.spyOn(clock, "now").mockImplementation(() => now() + (ahead += jump(++readings)));
  onTestFinished(() => spy.mockRestore());
}

describe.each([prepare(unfair), prepare(fair)])("$title", (subject) => {
  const hold = (queue) => Actor.stopped(subject, queue, { call: ["contains", 1], stopIn: "equals" });

  test.each(["take", "takeAsync", "size"])("%s outlasts pauses of the whole process", async (method) => {
    const queue = subject.create({ items: [1] });
    const owner = await hold(queue);
    let pauses = 0;
    jumpClock((reading) => {
      if (reading === 12) owner.resume();
      if (reading >= 12) return 0;
      pauses++;
      return 11_000;
    });
    expect([await queue[method](), pauses]).toEqual([1, 11]);
  });
});
