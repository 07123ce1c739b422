import {
  Side,
  SignalPolicy,
  type End,
  type OutcomeOrError,
  type RecordBuffer,
} from "@threadq/shared-memory-core/internal";
import type { DelayStore } from "./delay-store.js";

/**
 * Every taker parks until the head that it saw is due, so none needs waking unless an insertion makes a new head. There
 * is no leader whose death or busy event loop could leave the others parked.
 */
export class DelayPolicy extends SignalPolicy<DelayStore> {
  override readonly seesAllRemovals = true;
  /** The elements that this thread last found not yet due. */
  private heldBack = 0;

  override insert(records: RecordBuffer, end: End): OutcomeOrError {
    const { store, waiters } = this;
    const head = store.count() > 0 ? store.head() : 0;
    const outcome = store.insert(records, end);
    if (store.count() > 0 && store.head() !== head) waiters.signal(Side.Take, Infinity);
    return outcome;
  }

  override remove(records: RecordBuffer, max: number, end: End): void {
    this.store.remove(records, max, end);
    this.heldBack = records.count < max ? this.store.count() : 0;
  }

  override readyIn(side: Side): number {
    return side === Side.Put ? 0 : (this.store.dueIn() ?? Infinity);
  }

  override estimate(side: Side): number {
    return super.estimate(side) - this.heldBack;
  }
}
