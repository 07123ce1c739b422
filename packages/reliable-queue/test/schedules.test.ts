import { ageCounters, lockingReadsWithCount, testSchedules } from "@threadq/checker";

/** Where the store counts its leases. */
const LEASED = 17;

const scenario = (title, before, threads, more = {}) => ({
  title,
  before: before.split(" ").filter(Boolean),
  threads: threads.split(" | ").map((calls) => calls.split(" ")),
  sizes: [0, 30, 50],
  ...more,
});

testSchedules({
  module: new URL("../dist/index.js", import.meta.url),
  name: "ReliableQueue",
  capacity: "optional",
  options: { maxAttempts: 2 },
  age: ageCounters,
  racyReads: lockingReadsWithCount(LEASED),
  scenarios: [
    scenario("a holder and a parked taker", "offer(1)", "takeLease() nack() | takeLease() ack()"),
    scenario("the last attempt", "offer(1)", "takeLease() nack() takeLease() nack() | join() drainDeadLetters()"),
    scenario("a batch of leases", "offer(1) offer(2)", "takeLeases(2) nack() | takeLeasesAsync(2) nackAsync()"),
    scenario("a closed queue with a lease out", "offer(1) close()", "takeLease() | take() | takeLeaseAsync()"),
    scenario("close against the last ack", "offer(1)", "takeLease() ack() | takeLease() | close()"),
    scenario("a putter behind a lease", "offer(1)", "takeLease() nack() takeLease() | put(2)", { capacity: 1 }),
    scenario("a join among takers", "offer(1)", "joinAsync() | takeLease() ack() | take()", { report: "late" }),
    scenario("an iterator across a return", "offer(1) offer(2)", "iterate() | takeLeases(2) nack() nack()"),
  ],
});
