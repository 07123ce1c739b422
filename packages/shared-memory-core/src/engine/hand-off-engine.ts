/*
 * Completes waiters' calls for them, in order of arrival and without their threads' help. It uses one lock.
 *
 * Takers wait only while there is no element, so a producer writes into the first one's record and the match is the
 * commit. A waiting putter leaves its element in its record; how it gets out of there is up to the subclass.
 */
import type { Tray } from "@threadq/codec/internal";
import { payloadCost } from "../memory/heap.js";
import { Header } from "../memory/layout.js";
import { End, Outcome, type Store } from "../store/store.js";
import { Side, State, Waiter } from "../sync/lines.js";
import type { Roster } from "../threads/roster.js";
import { Engine } from "./engine.js";

export abstract class HandOffEngine<S extends Store> extends Engine<S> {
  constructor(store: S, roster: Roster, fair: boolean) {
    super(store, roster, true, fair);
  }

  protected admit(tray: Tray, end: End): Outcome {
    const { lines, store } = this;
    while (tray.count > 0) {
      const taker = lines.first(Side.Take);
      // Checked after the choice, since a closing may be the reason that there is no taker.
      if (this.isClosed()) return Outcome.Closed;
      if (taker === 0) return end === End.Consumer ? Outcome.Blocked : store.insert(tray, end);
      if (!store.heap.has(payloadCost(tray.words[tray.read]))) return Outcome.NoMemory;
      // If the taker has just left, the copy is freed with its record.
      store.heap.fill(taker + Waiter.Cell, tray);
      if (lines.decide(taker, State.Matched)) tray.skip(); // commit
    }
    return Outcome.Done;
  }

  protected isReady(side: Side, end: End): boolean {
    const { lines, store } = this;
    if (side === Side.Take) return store.size() > 0 || lines.first(Side.Put) !== 0;
    return lines.first(Side.Take) !== 0 || (end !== End.Consumer && store.size() < store.capacity);
  }

  protected override linkPutter(record: number, tray: Tray): void {
    this.store.heap.fill(record + Waiter.Cell, tray);
    this.lines.link(Side.Put, record);
  }

  protected override collect(side: Side, record: number, tray: Tray): void {
    if (side === Side.Put) return tray.skip();
    const { region } = this;
    if (Atomics.load(region.words, Header.Size) > region.words.length) region.refresh();
    this.store.heap.read(record + Waiter.Cell, tray);
  }
}
