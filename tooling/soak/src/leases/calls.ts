// Leases as removals of the general soak. Each is settled within its call, so a death there loses no more than a take.
import type { AsyncLease, ReliableChannel } from "@threadq/blocking-api";
import type { Element } from "../elements.js";
import type { AnyQueue } from "../subject.js";

export interface Lease extends AsyncLease<Element> {
  ack(): boolean;
  nack(): boolean;
}

/** What the soak uses of a queue that lends. */
export interface Lending extends ReliableChannel<Element> {
  takeLease(): Lease;
  pollLease(ms?: number): Lease | undefined;
  takeLeases(max: number): Lease[];
}

export const lending = (queue: AnyQueue): Lending => queue as unknown as Lending;

export function requireSettled(wasOut: boolean): void {
  if (!wasOut) throw new Error("A lease of a living thread was lost.");
}

function keep(lease: Lease): Element {
  requireSettled(lease.ack());
  return lease.value;
}

export const LEASE_REMOVALS = {
  takeLease: (queue: AnyQueue): Element => keep(lending(queue).takeLease()),
  "timed pollLease"(queue: AnyQueue): Element | undefined {
    const lease = lending(queue).pollLease(1);
    return lease && keep(lease);
  },
  "takeLease and nack": (queue: AnyQueue): undefined => void requireSettled(lending(queue).takeLease().nack()),
  async takeLeaseAsync(queue: AnyQueue): Promise<Element> {
    const lease = await lending(queue).takeLeaseAsync();
    requireSettled(await lease.ackAsync());
    return lease.value;
  },
};

export const LEASE_BATCH_REMOVALS = {
  takeLeases: (queue: AnyQueue, max: number): Element[] => lending(queue).takeLeases(max).map(keep),
};
