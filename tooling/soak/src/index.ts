import { describe, expect, test } from "vitest";
import { prepare, type Subject } from "@threadq/contract/subject";
import { soakLeases } from "./leases/soak.js";
import { soak } from "./soak.js";
import { stagedDeaths } from "./staged/deaths.js";
import { heldLocks } from "./staged/held-locks.js";
import { waysOf } from "./ways.js";

const TERMINATIONS = 30;
const LEASE_TERMINATIONS = 20;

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
    if (subject.is("ReliableChannel")) {
      test(`${LEASE_TERMINATIONS} workers die, no job is lost, and only their leases are repeated`, async () => {
        const { repeats, locked } = await soakLeases(description, LEASE_TERMINATIONS);
        expect(repeats).toBeGreaterThan(0);
        expect(locked).toBeGreaterThan(0);
      });
    }
    stagedDeaths(subject);
    if (subject.is("BlockingQueue")) heldLocks(subject);
  });
}
