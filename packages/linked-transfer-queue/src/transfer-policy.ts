import {
  End,
  HandOffPolicy,
  Side,
  State,
  type RecordBuffer,
  type SharedMemory,
} from "@threadq/shared-memory-core/internal";
import { TransferStore } from "./transfer-store.js";

/**
 * Only transfers wait to put, and their elements wait in the store. The protocol is at the top of transfer-store.ts.
 */
export class TransferPolicy extends HandOffPolicy<TransferStore> {
  constructor(memory: SharedMemory) {
    super(new TransferStore(memory));
    this.store.waiters = this.waiters;
  }

  remove(records: RecordBuffer, max: number): void {
    this.store.remove(records, max, End.First);
  }

  override register(side: Side, waiter: number, records: RecordBuffer): void {
    if (side === Side.Put) this.waiters.setKey(waiter, this.store.append(records));
    this.waiters.link(side, waiter);
  }

  override collect(side: Side, waiter: number, state: State, records: RecordBuffer): void {
    if (side === Side.Put && state === State.Withdrawn) this.store.noteWithdrawal();
    super.collect(side, waiter, state, records);
  }

  protected override reconcile(side: Side, waiter: number, state: State): void {
    const key = this.waiters.keyOf(waiter);
    if (side !== Side.Put || state === State.Waiting || key === 0) return;
    this.store.dropKey(key);
    this.waiters.setKey(waiter, 0);
  }
}
