import { HandOffEngine, Side, State, Waiter, type Store, type Tray } from "@threadq/shared-memory-core/internal";

/** Takes elements straight from the records of waiting putters. The store has no capacity and lends only its heap. */
export class RendezvousEngine extends HandOffEngine<Store> {
  protected release(tray: Tray, max: number): boolean {
    const { lines, store } = this;
    for (let putter; tray.count < max && (putter = lines.first(Side.Put)) !== 0;) {
      // Copying can fail and a match cannot be undone, so the copy comes first.
      const { write } = tray;
      store.heap.read(putter + Waiter.Cell, tray);
      if (lines.decide(putter, State.Matched))
        tray.removed++; // commit
      else tray.retract(write);
    }
    return tray.count > 0;
  }
}
