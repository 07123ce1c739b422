import { HandOffPolicy, Side, Waiter, type RecordBuffer, type Store } from "@threadq/shared-memory-core/internal";

/** Takes elements straight from the waiters of putters. The store has no capacity, and lends only its heap. */
export class RendezvousPolicy extends HandOffPolicy<Store> {
  remove(records: RecordBuffer, max: number): void {
    const { waiters, store } = this;
    for (let putter; records.count < max && (putter = waiters.first(Side.Put)) !== 0;) {
      if (!store.heap.suits(putter + Waiter.Cell, records)) return;
      // Copying can fail and a match cannot be undone, so the copy comes first.
      const write = store.heap.read(putter + Waiter.Cell, records);
      if (!waiters.match(putter)) continue; // commit
      records.write = write;
      records.count++;
      store.countHandOff();
    }
  }
}
