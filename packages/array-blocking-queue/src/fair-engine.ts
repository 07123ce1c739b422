/*
 * Fair mode. A removal moves the first waiting putter's element into the ring before it lets go of the lock, so
 * there is never room for a newcomer while someone waits.
 *
 * The match is the commit. The record is first given the key that its element will have in the ring, which tells a
 * repair whether the element got there.
 */
import { Cell, HandOffEngine, Side, State, Waiter, type Tray } from "@threadq/shared-memory-core/internal";
import type { RingStore } from "./ring-store.js";

export class FairEngine extends HandOffEngine<RingStore> {
  protected release(tray: Tray, max: number): boolean {
    if (this.store.remove(tray, max) === 0) return false;
    this.serveAll();
    return true;
  }

  protected override serveAll(): void {
    const { lines, store } = this;
    for (let putter; (putter = lines.first(Side.Put)) !== 0 && store.size() < store.capacity;) {
      lines.setKey(putter, store.nextKey());
      if (lines.decide(putter, State.Matched)) this.moveIn(putter);
    }
  }

  protected override reconcile(side: Side, record: number, state: State): void {
    if (side === Side.Put && (state === State.Matched || state === State.Done)) this.moveIn(record);
  }

  private moveIn(putter: number): void {
    if (this.lines.keyOf(putter) === this.store.nextKey()) this.store.adopt(putter + Waiter.Cell);
    this.region.words[putter + Waiter.Cell + Cell.Length] = -1;
  }
}
