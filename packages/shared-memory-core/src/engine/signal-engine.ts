import type { Tray } from "@threadq/codec/internal";
import { Area } from "../memory/layout.js";
import type { End, Outcome, Store } from "../store/store.js";
import { Side } from "../sync/lines.js";
import type { Roster } from "../threads/roster.js";
import { Engine } from "./engine.js";

/**
 * Wakes waiters to try again for themselves. A running thread may get in first, which is unfair but fast, and no
 * element is ever in the hands of a sleeper, so terminating one loses nothing.
 */
export class SignalEngine<S extends Store = Store> extends Engine<S> {
  constructor(store: S, roster: Roster) {
    super(store, roster, false, false);
  }

  protected admit(tray: Tray, end: End): Outcome {
    const offered = tray.count;
    const outcome = this.store.insert(tray, end);
    if (this.region.words[Area.TakersCursor] !== 0) {
      this.lines.signal(Side.Take, this.store.takersToWake(offered - tray.count));
    }
    return outcome;
  }

  protected release(tray: Tray, max: number, end: End): boolean {
    const count = this.store.remove(tray, max, end);
    if (this.region.words[Area.PuttersCursor] !== 0) this.lines.signal(Side.Put, count);
    return count > 0;
  }

  protected override serveAll(): void {
    this.lines.signal(Side.Put, Infinity);
    this.lines.signal(Side.Take, Infinity);
  }

  protected isReady(side: Side): boolean {
    const { store } = this;
    return side === Side.Put ? store.size() < store.capacity : (store.dueIn() ?? 0) <= 0 && store.size() > 0;
  }
}
