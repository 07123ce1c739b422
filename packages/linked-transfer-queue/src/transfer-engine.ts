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
  type Tray,
} from "@threadq/shared-memory-core/internal";

export class TransferEngine extends HandOffEngine<LinkedStore> {
  private statusSwept = 0;

  override leave(side: Side, record: number, status: number, tray: Tray): State {
    const state = super.leave(side, record, status, tray);
    if (side === Side.Put && state !== State.Matched) Atomics.store(this.region.words, Header.Withdrawals, 1);
    return state;
  }

  protected release(tray: Tray, max: number): boolean {
    const { lines, store } = this;
    if (lines.cursor(Side.Put) === 0) return store.remove(tray, max, End.First) > 0;
    for (let cell = store.first(End.First); cell !== 0 && tray.count < max; tray.removed = tray.count) {
      // Copying can fail and a match cannot be undone, so the copy comes first.
      const { write } = tray;
      store.heap.read(cell, tray);
      if (!this.claim(cell)) tray.retract(write);
      cell = store.discard(cell, End.First);
    }
    return tray.count > 0;
  }

  protected override linkPutter(record: number, tray: Tray): void {
    const { lines, store } = this;
    lines.setKey(record, store.keyOf(store.append(tray)));
    lines.link(Side.Put, record);
  }

  protected override claim(cell: number): boolean {
    const { lines, store } = this;
    const firstKey = store.keyOf(store.first(End.First));
    while (lines.cursor(Side.Put) !== 0 && lines.keyOf(lines.cursor(Side.Put)) < firstKey) lines.advance(Side.Put);
    const key = store.keyOf(cell);
    let record = lines.cursor(Side.Put);
    while (record !== 0 && lines.keyOf(record) < key) record = this.region.words[record + Waiter.Next];
    if (record === 0 || lines.keyOf(record) !== key) return true;
    return lines.decide(record, State.Matched); // commit
  }

  protected override prepare(): void {
    const w = this.region.words;
    const status = this.status();
    if (Atomics.load(w, Header.Withdrawals) === 0 && status === this.statusSwept) return;
    this.statusSwept = status;
    Atomics.store(w, Header.Withdrawals, 0);
    this.lines.sweep();
  }

  protected override reconcile(side: Side, record: number, state: State): void {
    const { lines, store } = this;
    const key = lines.keyOf(record);
    if (side !== Side.Put || state === State.Waiting || key === 0) return;
    const cell = store.seek(key, End.First);
    if (cell !== 0 && store.keyOf(cell) === key) store.discard(cell, End.First);
    lines.setKey(record, 0);
  }
}
