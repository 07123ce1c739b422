import {
  HandOffEngine,
  Side,
  State,
  Waiter,
  type RecordBuffer,
  type Store,
} from "@threadq/shared-memory-core/internal";

/** Takes elements straight from the records of waiting putters. The store has no capacity and lends only its heap. */
export class RendezvousEngine extends HandOffEngine<Store> {
  protected release(records: RecordBuffer, max: number): boolean {
    const { waiters, store } = this;
    for (let putter; records.count < max && (putter = waiters.first(Side.Put)) !== 0;) {
      // Copying can fail and a match cannot be undone, so the copy comes first.
      const { write } = records;
      store.heap.read(putter + Waiter.Cell, records);
      if (waiters.decide(putter, State.Matched))
        records.removed++; // commit
      else records.retract(write);
    }
    return records.count > 0;
  }
}
