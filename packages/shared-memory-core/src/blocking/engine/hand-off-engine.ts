/*
 * Completes waiters' calls for them, in order of arrival and without their threads' help. It uses one lock.
 *
 * Takers wait only while there is no element, so a producer writes into the first one's record and the match is the
 * commit. A waiting putter leaves its element in its record; how it gets out of there is up to the subclass.
 */
import type { RecordBuffer } from "@threadq/codec/internal";
import { End } from "../../attach/end.js";
import { Header } from "../../memory/layout.js";
import type { ThreadRegistry } from "../../threads/registry.js";
import { payloadCost } from "../heap/heap.js";
import type { Store } from "../store/store.js";
import { Outcome } from "../sync/outcome.js";
import { Side, State, Waiter } from "../sync/wait-queues.js";
import { Engine } from "./engine.js";

export abstract class HandOffEngine<S extends Store> extends Engine<S> {
  constructor(store: S, registry: ThreadRegistry, fair: boolean) {
    super(store, registry, true, fair);
  }

  protected admit(records: RecordBuffer, end: End): Outcome {
    const { waiters, store } = this;
    while (records.count > 0) {
      const taker = waiters.first(Side.Take);
      // Checked after the choice, since a closing may be the reason that there is no taker.
      if (this.isClosed()) return Outcome.Closed;
      if (taker === 0) return end === End.Consumer ? Outcome.Blocked : store.insert(records, end);
      if (!store.heap.has(payloadCost(records.words[records.read]))) return Outcome.NoMemory;
      // If the taker has just left, the copy is freed with its record.
      store.heap.fill(taker + Waiter.Cell, records);
      if (waiters.decide(taker, State.Matched)) records.skip(); // commit
    }
    return Outcome.Done;
  }

  protected isReady(side: Side, end: End): boolean {
    const { waiters, store } = this;
    if (side === Side.Take) return store.size() > 0 || waiters.first(Side.Put) !== 0;
    return waiters.first(Side.Take) !== 0 || (end !== End.Consumer && store.size() < store.capacity);
  }

  protected override linkPutter(record: number, records: RecordBuffer): void {
    this.store.heap.fill(record + Waiter.Cell, records);
    this.waiters.link(Side.Put, record);
  }

  protected override collect(side: Side, record: number, records: RecordBuffer): void {
    if (side === Side.Put) return records.skip();
    const { region } = this;
    if (Atomics.load(region.words, Header.Size) > region.words.length) region.refresh();
    this.store.heap.read(record + Waiter.Cell, records);
  }
}
