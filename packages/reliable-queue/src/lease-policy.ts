import { Area, End, Side, SignalPolicy, Status, type RecordBuffer } from "@threadq/shared-memory-core/internal";
import type { LeaseStore, Loan } from "./lease-store.js";

/** The end of a removal that leases the head. */
export const LEASE: End = End.Own;
/** The end of a call that watches among the takers until the queue is idle. */
export const JOIN: End = End.Own + 1;

/** Set while a `join` may be waiting. Without it, a queue that often runs dry would wake its takers each time. */
const HAS_JOINERS = Area.PutState + 19;

/** Wakes the waiters for which a lease matters: putters when it frees a place, and takers when it returns or was the last. */
export class LeasePolicy extends SignalPolicy<LeaseStore> {
  override readonly seesAllRemovals = true;

  override remove(records: RecordBuffer, max: number, end: End): void {
    if (end === LEASE) return this.store.lend(records, max);
    super.remove(records, max, end);
    if (records.count > 0) this.signalIfIdle();
  }

  override readyIn(side: Side, end?: End): number {
    const { store } = this;
    const count = store.count();
    if (side === Side.Put) return count + store.leased() < store.capacity ? 0 : Infinity;
    if (end !== JOIN) return count > 0 ? 0 : Infinity;
    if (store.isIdle() || this.waiters.status() & Status.Failed) return 0;
    store.region.words[HAS_JOINERS] = 1;
    return Infinity;
  }

  override estimate(side: Side): number {
    return super.estimate(side) - (side === Side.Put ? this.store.leased() : 0);
  }

  acknowledge(loan: Loan): void {
    this.store.acknowledge(loan);
    this.signalDeparture();
  }

  requeue(loan: Loan): void {
    this.store.reclaim();
    this.store.requeue(loan);
    this.waiters.signal(Side.Take, 1);
  }

  reject(loan: Loan, reason: RecordBuffer): void {
    this.store.reclaim();
    this.store.reject(loan, reason);
    this.signalDeparture();
  }

  private signalDeparture(): void {
    if (this.waiters.cursor(Side.Put) !== 0) this.waiters.signal(Side.Put, 1);
    this.signalIfIdle();
  }

  private signalIfIdle(): void {
    const { store, waiters } = this;
    if (waiters.cursor(Side.Take) === 0 || !store.isIdle()) return;
    const w = store.region.words;
    if (w[HAS_JOINERS] === 0 && !(waiters.status() & Status.Closed)) return;
    waiters.signal(Side.Take, Infinity);
    w[HAS_JOINERS] = 0;
  }
}
