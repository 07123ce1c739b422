import type { RecordBuffer } from "@threadq/codec/internal";
import type { End } from "../../attach/end.js";
import type { ThreadRegistry } from "../../threads/registry.js";
import { Area } from "../heap/layout.js";
import type { Store } from "../store/store.js";
import type { Outcome } from "../sync/outcome.js";
import { Side } from "../sync/wait-queues.js";
import { Engine } from "./engine.js";

/**
 * Wakes waiters to try again for themselves. A running thread may get in first, which is unfair but fast, and no
 * element is ever in the hands of a sleeper, so terminating one loses nothing.
 */
export class SignalEngine<S extends Store = Store> extends Engine<S> {
  constructor(store: S, registry: ThreadRegistry) {
    super(store, registry, false, false);
  }

  protected admit(records: RecordBuffer, end: End): Outcome {
    const offered = records.count;
    const outcome = this.store.insert(records, end);
    if (this.region.words[Area.TakersCursor] !== 0) {
      this.waiters.signal(Side.Take, this.store.takersToWake(offered - records.count));
    }
    return outcome;
  }

  protected release(records: RecordBuffer, max: number, end: End): boolean {
    const count = this.store.remove(records, max, end);
    if (this.region.words[Area.PuttersCursor] !== 0) this.waiters.signal(Side.Put, count);
    return count > 0;
  }

  protected override serveAll(): void {
    this.waiters.signal(Side.Put, Infinity);
    this.waiters.signal(Side.Take, Infinity);
  }

  protected isReady(side: Side): boolean {
    const { store } = this;
    return side === Side.Put ? store.size() < store.capacity : (store.dueIn() ?? 0) <= 0 && store.size() > 0;
  }
}
