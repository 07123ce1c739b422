import assert from "node:assert/strict";
import { pause, type AddScenario, type Attach } from "@threadq/contract/pool";
import type { PreparedSubject } from "@threadq/contract/subject";
import { callers, type Caller } from "./callers.js";

const HOUR = 3_600_000;
/** Browsers round and jitter their clocks. */
const GRAIN = 0.2;

/** Every thread starts its `performance.now()` at zero, so a delay needs more than that to mean the same to all. */
export function clock(subject: PreparedSubject, scenario: AddScenario): void {
  if (subject.order !== "delay") return;

  async function bothWays(attach: Attach, check: (writer: Caller, reader: Caller) => Promise<void>): Promise<void> {
    // Makes the threads' ages differ by far more than the tolerance.
    await pause(100);
    const queue = subject.create();
    const { here, there } = callers(queue, await attach(queue));
    await check(here, there);
    await check(there, here);
  }

  scenario("threads of different ages agree on the time that a delay has left", (attach) =>
    bothWays(attach, async (writer, reader) => {
      for (let round = 0; round < 20; round++) {
        const start = performance.now();
        await writer("schedule", 1, HOUR);
        const passed = HOUR - Number(await reader("peekDelay"));
        const elapsed = performance.now() - start;
        assert.ok(passed > -GRAIN && passed < elapsed + GRAIN, `${passed} ms passed within ${elapsed} ms`);
        await writer("clear");
      }
    }),
  );

  scenario("an element scheduled by one thread wakes another, and not early", (attach) =>
    bothWays(attach, async (writer, reader) => {
      const taken = reader("takeAsync");
      const start = performance.now();
      await writer("schedule", 1, 50);
      assert.equal(await taken, 1);
      assert.ok(performance.now() - start > 50 - GRAIN, "it came early");
    }),
  );
}
