import type { RecordBuffer } from "@threadq/codec/internal";
import type { End } from "../../attach/end.js";
import type { OutcomeOrError } from "../store/outcome.js";
import type { Store } from "../store/store.js";
import { Side, WaitQueues, type State } from "../sync/wait-queues.js";

/**
 * How a store's waiters are served. The engine calls it under the locks. It may instead go straight to the store: with
 * an insertion that is no transfer while no taker waits, and with a removal while no putter does.
 */
export abstract class WaiterPolicy<S extends Store = Store> {
  readonly waiters: WaitQueues;
  /** Whether waiters' calls are completed for them, rather than tried again by their own threads. */
  abstract readonly matches: boolean;
  /** Whether `remove` must run even if no putter waits. */
  readonly seesAllRemovals: boolean = false;

  /** @param fair Whether a call must register at once, without spinning first. */
  constructor(
    readonly store: S,
    readonly fair = false,
  ) {
    this.waiters = new WaitQueues(store.memory, store.heap, (side, waiter, state) =>
      this.reconcile(side, waiter, state),
    );
  }

  /** Under the put lock: inserts records, and serves takers. */
  abstract insert(records: RecordBuffer, end: End): OutcomeOrError;
  /** Under the take lock: removes up to `max` elements to the empty `records`, and serves putters. */
  abstract remove(records: RecordBuffer, max: number, end: End): void;
  /** Under both locks: milliseconds until a call can go on. 0 or less means now, and `Infinity` once it is served. */
  abstract readyIn(side: Side, end: End): number;
  /** Under both locks: serves the waiters after any other change. */
  serveAll(): void {}

  /** With no lock: roughly how many calls on that side could go on. */
  estimate(side: Side): number {
    const { store } = this;
    return side === Side.Put ? store.capacity - store.estimate() : store.estimate();
  }

  /** Under both locks: adds a waiter to its wait queue. It must leave `records` unread. */
  register(side: Side, waiter: number, _records: RecordBuffer): void {
    this.waiters.link(side, waiter);
  }

  /** With no lock, in the waiter's own thread: acts on its fate. */
  collect(_side: Side, _waiter: number, _state: State, _records: RecordBuffer): void {}

  /** In a sweep: updates the store to match a waiter's state, in case the thread that set it died. */
  protected reconcile(_side: Side, _waiter: number, _state: State): void {}
}
