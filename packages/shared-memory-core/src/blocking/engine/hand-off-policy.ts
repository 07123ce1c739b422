import { keepLentText, type RecordBuffer } from "@threadq/codec/internal";
import { End } from "../../attach/end.js";
import { Header, Status } from "../../memory/layout.js";
import { payloadCost } from "../heap/heap.js";
import { Outcome, type OutcomeOrError } from "../store/outcome.js";
import type { Store } from "../store/store.js";
import { Side, State, Waiter } from "../sync/wait-queues.js";
import { WaiterPolicy } from "./waiter-policy.js";

/**
 * Completes waiters' calls for them, in order of arrival and without their threads' help. Its store has one lock.
 *
 * Takers wait only while there is no element, so a producer writes into the first one's waiter, and the match is the
 * commit. A putter leaves its element in its waiter, and a subclass says how it gets out of there.
 */
export abstract class HandOffPolicy<S extends Store> extends WaiterPolicy<S> {
  readonly matches = true;

  insert(records: RecordBuffer, end: End): OutcomeOrError {
    const { waiters, store } = this;
    while (records.count > 0 && waiters.cursor(Side.Take) !== 0) {
      const taker = waiters.first(Side.Take);
      // A closing that came during this call may be the reason that earlier takers have left.
      if (waiters.status() & Status.Closed) return Outcome.Closed;
      if (taker === 0) break;
      keepLentText(records);
      if (!store.heap.has(payloadCost(records.words[records.read]))) return Outcome.NoMemory;
      // If the taker has just left, the copy is freed with its waiter.
      store.heap.fill(taker + Waiter.Cell, records);
      if (!waiters.match(taker)) continue; // commit
      records.skip();
      store.countHandOff();
    }
    if (records.count === 0) return Outcome.Done;
    return end === End.Consumer ? Outcome.Blocked : store.insert(records, end);
  }

  readyIn(side: Side, end: End): number {
    const { waiters, store } = this;
    const count = store.count();
    const isReady = side === Side.Take ? count > 0 : end !== End.Consumer && count < store.capacity;
    return isReady || waiters.first(side === Side.Take ? Side.Put : Side.Take) !== 0 ? 0 : Infinity;
  }

  override register(side: Side, waiter: number, records: RecordBuffer): void {
    if (side === Side.Put) this.store.heap.fill(waiter + Waiter.Cell, records);
    this.waiters.link(side, waiter);
  }

  override collect(side: Side, waiter: number, state: State, records: RecordBuffer): void {
    if (state !== State.Matched) return;
    if (side === Side.Put) return records.skip();
    const { region, heap } = this.store;
    if (Atomics.load(region.words, Header.Size) > region.words.length) region.refresh();
    heap.copy(waiter + Waiter.Cell, records);
  }
}
