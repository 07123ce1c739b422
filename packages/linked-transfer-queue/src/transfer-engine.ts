/*
 * A waiting transfer's element is in the list like any other, and its record holds the element's key. Records are
 * therefore in the order of their elements.
 *
 * Whoever removes such an element must first match the record. Its owner withdraws by the same compare-exchange,
 * without the lock, so exactly one of them wins. An element whose record is decided, either way, no longer counts:
 * a removal drops it, and anything else sweeps first if the header says that there was a withdrawal, or has a new status.
 */
import {
  End,
  HandOffEngine,
  Header,
  Side,
  State,
  Waiter,
  type LinkedStore,
  type RecordBuffer,
} from "@threadq/shared-memory-core/internal";

export class TransferEngine extends HandOffEngine<LinkedStore> {
  private statusSwept = 0;

  override leave(side: Side, record: number, status: number, records: RecordBuffer): State {
    const state = super.leave(side, record, status, records);
    if (side === Side.Put && state !== State.Matched) Atomics.store(this.region.words, Header.Withdrawals, 1);
    return state;
  }

  protected release(records: RecordBuffer, max: number): boolean {
    const { waiters, store } = this;
    if (waiters.cursor(Side.Put) === 0) return store.remove(records, max, End.First) > 0;
    for (let cell = store.first(End.First); cell !== 0 && records.count < max; records.removed = records.count) {
      // Copying can fail and a match cannot be undone, so the copy comes first.
      const { write } = records;
      store.heap.read(cell, records);
      if (!this.claim(cell)) records.retract(write);
      cell = store.discard(cell, End.First);
    }
    return records.count > 0;
  }

  protected override linkPutter(record: number, records: RecordBuffer): void {
    const { waiters, store } = this;
    waiters.setKey(record, store.keyOf(store.append(records)));
    waiters.link(Side.Put, record);
  }

  protected override claim(cell: number): boolean {
    const { waiters, store } = this;
    const firstKey = store.keyOf(store.first(End.First));
    while (waiters.cursor(Side.Put) !== 0 && waiters.keyOf(waiters.cursor(Side.Put)) < firstKey)
      waiters.advance(Side.Put);
    const key = store.keyOf(cell);
    let record = waiters.cursor(Side.Put);
    while (record !== 0 && waiters.keyOf(record) < key) record = this.region.words[record + Waiter.Next];
    if (record === 0 || waiters.keyOf(record) !== key) return true;
    return waiters.decide(record, State.Matched); // commit
  }

  protected override prepare(): void {
    const w = this.region.words;
    const status = this.status();
    if (Atomics.load(w, Header.Withdrawals) === 0 && status === this.statusSwept) return;
    this.statusSwept = status;
    Atomics.store(w, Header.Withdrawals, 0);
    this.waiters.sweep();
  }

  protected override reconcile(side: Side, record: number, state: State): void {
    const { waiters, store } = this;
    const key = waiters.keyOf(record);
    if (side !== Side.Put || state === State.Waiting || key === 0) return;
    const cell = store.seek(key, End.First);
    if (cell !== 0 && store.keyOf(cell) === key) store.discard(cell, End.First);
    waiters.setKey(record, 0);
  }
}
