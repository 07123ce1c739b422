import { expect, test } from "vitest";
import { check, EFFORTS, replay, shareOf } from "./check.js";
import { describeFailure, type Replay } from "./search/report.js";
import type { Subject } from "./subject.js";

export { ageBlocks, ageCounters, ageWord } from "./ageing.js";
export { blockReads, lockingReadsWithCount } from "./racy-reads.js";

/** How many scenarios a quick run generates for a subject of two queues, whose schedules are longer. */
const QUICK_SELECTS = 3;

/**
 * Registers a test for each subject. In a quick run they share one budget. The README lists the environment variables.
 */
export function testSchedules(...subjects: Subject[]): void {
  const { MODE, SEED = "1", THREADQ_REPLAY } = process.env;
  const effort = MODE === "long" ? EFFORTS.long : shareOf(EFFORTS.quick, subjects.length);
  const replayed = THREADQ_REPLAY ? (JSON.parse(THREADQ_REPLAY) as Replay & { title: string }) : undefined;

  for (const [i, subject] of subjects.entries()) {
    const title = [subject.selects && "select", subject.name, subject.options?.fair && "fair", subject.ranking]
      .filter(Boolean)
      .join(", ");
    const register = test.skipIf(replayed && replayed.title !== title);
    register(`${title}: every explored schedule is correct`, { timeout: 0 }, async () => {
      if (replayed) return expect(replay(subject, replayed)).toBeUndefined();
      const { failure, unwrapped, ...counts } = await check(subject, {
        effort: subject.selects && MODE !== "long" ? { ...effort, scenarios: QUICK_SELECTS } : effort,
        seed: Number(SEED) * subjects.length + i,
      });
      if (failure) expect.fail(`With SEED=${SEED}: ${describeFailure(title, failure)}`);
      expect(unwrapped, "Aged counters that wrapped in no schedule").toEqual([]);
      process.stdout.write(
        `${title}: ${counts.schedules} schedules of ${counts.scenarios} scenarios, ${counts.histories} distinct histories; ` +
          `${counts.completeSearches} of ${counts.boundedSearches} bounded searches were exhaustive\n`,
      );
    });
  }
}
