/*
 * Fair mode. A removal moves the first waiting putter's element into the ring before it lets go of the lock, so there
 * is never room for a newcomer while someone waits.
 *
 * The match is the commit. The waiter is first given the key that its element will have in the ring, which tells a
 * repair whether the element got there.
 */
import {
  Cell,
  HandOffPolicy,
  Side,
  State,
  Waiter,
  type End,
  type RecordBuffer,
} from "@threadq/shared-memory-core/internal";
import type { RingStore } from "./ring-store.js";

export class FairPolicy extends HandOffPolicy<RingStore> {
  remove(records: RecordBuffer, max: number, end: End): void {
    this.store.remove(records, max, end);
    this.serveAll();
  }

  override serveAll(): void {
    const { waiters, store } = this;
    for (let putter; store.count() < store.capacity && (putter = waiters.first(Side.Put)) !== 0;) {
      waiters.setKey(putter, store.nextKey());
      if (waiters.match(putter)) this.moveIn(putter);
    }
  }

  protected override reconcile(side: Side, waiter: number, state: State): void {
    if (side === Side.Put && (state === State.Matched || state === State.Done)) this.moveIn(waiter);
  }

  private moveIn(putter: number): void {
    const { waiters, store } = this;
    if (waiters.keyOf(putter) === store.nextKey()) store.adopt(putter + Waiter.Cell);
    store.region.words[putter + Waiter.Cell + Cell.Length] = -1;
  }
}
