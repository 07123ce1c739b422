import type { RecordBuffer } from "@threadq/codec/internal";
import type { End } from "../../attach/end.js";
import type { OutcomeOrError } from "../store/outcome.js";
import type { Store } from "../store/store.js";
import { Side } from "../sync/wait-queues.js";
import { WaiterPolicy } from "./waiter-policy.js";

/**
 * Wakes waiters to try again for themselves. A running thread may get in first, which is unfair but fast, and no
 * element is ever in the hands of a parked thread, so terminating one loses nothing.
 */
export class SignalPolicy<S extends Store = Store> extends WaiterPolicy<S> {
  readonly matches = false;

  insert(records: RecordBuffer, end: End): OutcomeOrError {
    const { count } = records;
    const outcome = this.store.insert(records, end);
    this.waiters.signal(Side.Take, count - records.count);
    return outcome;
  }

  remove(records: RecordBuffer, max: number, end: End): void {
    this.store.remove(records, max, end);
    if (this.waiters.cursor(Side.Put) !== 0) this.waiters.signal(Side.Put, records.count);
  }

  readyIn(side: Side): number {
    const count = this.store.count();
    return (side === Side.Put ? count < this.store.capacity : count > 0) ? 0 : Infinity;
  }

  override serveAll(): void {
    this.waiters.signal(Side.Put, Infinity);
    this.waiters.signal(Side.Take, Infinity);
  }
}
