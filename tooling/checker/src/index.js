import { expect, test } from "vitest";
import { check, EFFORTS, replay, shareOf } from "./check.js";
import { describeFailure } from "./search/report.js";

export { ageBlocks, ageCounters } from "./ageing.js";

/**
 * A class to check. The checker finds out for itself which methods it has.
 *
 * @typedef {object} Subject
 * @property {URL} module The built ES module.
 * @property {string} name The class that it exports.
 * @property {"unbounded" | "optional" | "required" | "zero"} [capacity] "unbounded" by default.
 * @property {"fifo" | "priority" | "delay"} [order] "fifo" by default.
 * @property {"priority" | "compare" | "natural"} [ranking] How a priority class is told its order.
 * @property {object} [options] Options for every queue, such as `{ fair: true }`.
 * @property {boolean} [lockFree] Whether the others must finish while one thread is stopped and nobody knows.
 * @property {boolean} [integers] Whether the class holds nothing else.
 * @property {string[]} [omit] Methods that are documented as not linearizable.
 * @property {(handle: object, scenario: object) => void} [prepare] Edits a new queue's memory, say to age its counters.
 * @property {import("./scenarios/generate.js").Scenario[]} [scenarios] Scenarios of its own.
 */

/**
 * Registers a test for each subject. In a quick run they share one budget. The README lists the environment variables.
 * @param {...Subject} subjects
 */
export function testSchedules(...subjects) {
  const { MODE, SEED = "1", THREADQ_REPLAY } = process.env;
  const effort = MODE === "long" ? EFFORTS.long : shareOf(EFFORTS.quick, subjects.length);
  const replayed = THREADQ_REPLAY && JSON.parse(THREADQ_REPLAY);

  for (const [i, subject] of subjects.entries()) {
    const title = [subject.name, subject.options?.fair && "fair", subject.ranking].filter(Boolean).join(", ");
    const register = test.skipIf(replayed && replayed.title !== title);
    register(`${title}: every explored schedule is correct`, { timeout: 0 }, async () => {
      if (replayed) return expect(replay(subject, replayed)).toBeUndefined();
      const { failure, ...counts } = await check(subject, { effort, seed: Number(SEED) * subjects.length + i });
      if (failure) expect.fail(`With SEED=${SEED}: ${describeFailure(title, failure)}`);
      process.stdout.write(
        `${title}: ${counts.schedules} schedules of ${counts.scenarios} scenarios, ${counts.histories} distinct histories; ` +
          `${counts.completeSearches} of ${counts.boundedSearches} bounded searches were exhaustive\n`,
      );
    });
  }
}
