// The calls that scenarios add for a queue that lends, in the notation of generate.ts.
import type { Random } from "../search/random.js";

const LEASES = ["takeLease()", "takeLease()", "pollLease(0)", "pollLease(T)", "takeLeases(N)"];
const SETTLEMENTS = ["ack()", "nack()", "nack()", "ackAsync()", "nackAsync()"];
const OTHERS = ["join()", "join(T)", "join(0)", "joinAsync()", "drainDeadLetters()", "close()"];

/** A lease, which may be settled at once or only when its thread has made its other calls; or another call. */
export function leaseCalls(random: Random): string[] {
  if (random.oneIn(4)) return [random.pick(OTHERS)];
  const lease = random.pick(LEASES).replace("(", random.oneIn(4) ? "Async(" : "(");
  return random.oneIn(3) ? [lease] : [lease, random.pick(SETTLEMENTS)];
}
