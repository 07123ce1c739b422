import { describe, expect, test } from "vitest";
import { prepare, type Subject } from "@threadq/contract/subject";
import { soak } from "./soak.js";
import { stagedDeaths } from "./staged/deaths.js";
import { heldLocks } from "./staged/held-locks.js";
import { waysOf } from "./ways.js";

const TERMINATIONS = 30;

/** Registers with vitest a short soak and the staged deaths, for one subject of the contract suites. */
export function describeTermination(description: Subject): void {
  const subject = prepare(description);
  describe(subject.title, () => {
    test(`${TERMINATIONS} threads die at random moments, and every element is accounted for`, async () => {
      const { ways, inCall, delivered } = await soak(description, { terminations: TERMINATIONS });
      expect(ways).toEqual(new Set(waysOf(subject)));
      expect(inCall).toBeGreaterThan(0);
      expect(delivered).toBeGreaterThan(0);
    });
    stagedDeaths(subject);
    if (subject.is("BlockingQueue")) heldLocks(subject);
  });
}
