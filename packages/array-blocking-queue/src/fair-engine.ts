/*
 * Fair mode. A removal moves the first waiting putter's element into the ring before it lets go of the lock, so
 * there is never room for a newcomer while someone waits.
 *
 * The match is the commit. The record is first given the key that its element will have in the ring, which tells a
 * repair whether the element got there.
 */
import { Cell, HandOffEngine, Side, State, Waiter, type RecordBuffer } from "@threadq/shared-memory-core/internal";
import type { RingStore } from "./ring-store.js";

export class FairEngine extends HandOffEngine<RingStore> {
  protected release(records: RecordBuffer, max: number): boolean {
    if (this.store.remove(records, max) === 0) return false;
    this.serveAll();
    return true;
  }

  protected override serveAll(): void {
    const { waiters, store } = this;
    for (let putter; (putter = waiters.first(Side.Put)) !== 0 && store.size() < store.capacity;) {
      waiters.setKey(putter, store.nextKey());
      if (waiters.decide(putter, State.Matched)) this.moveIn(putter);
    }
  }

  protected override reconcile(side: Side, record: number, state: State): void {
    if (side === Side.Put && (state === State.Matched || state === State.Done)) this.moveIn(record);
  }

  private moveIn(putter: number): void {
    if (this.waiters.keyOf(putter) === this.store.nextKey()) this.store.adopt(putter + Waiter.Cell);
    this.region.words[putter + Waiter.Cell + Cell.Length] = -1;
  }
}
