/*
 * The short way through an engine, for one element that finds nothing in its way: no waiter to serve, no closing, no
 * growth beyond this thread's views, and room, memory or an element that its own side already knows of. All engines then
 * do the same, which is only to call the store. In any other case nothing is changed, and the caller goes the long way.
 *
 * It takes the same locks and makes the same commits as the long way. What it saves is calls, loops and, for an integer,
 * the record buffer, which together cost more than the atomic operations.
 */
import { borrowBuffer, type RecordBuffer } from "@threadq/codec/internal";
import { End } from "../../attach/end.js";
import { Header, Status } from "../../memory/layout.js";
import type { Region } from "../../memory/region.js";
import type { ThreadRegistry } from "../../threads/registry.js";
import { payloadCost, type Heap } from "../heap/heap.js";
import { Area, Cell } from "../heap/layout.js";
import type { Store } from "../store/store.js";
import { Lock, type Locks } from "../sync/locks.js";
import type { WakeUps } from "../sync/wake-ups.js";

export class Express {
  private readonly region: Region;
  private readonly heap: Heap;

  /** @param wake Rings the `wakeUps`. Taking a lock may repair the queue, and a repair serves waiters. */
  constructor(
    private readonly store: Store,
    private readonly registry: ThreadRegistry,
    private readonly locks: Locks,
    private readonly backlog: () => number,
    private readonly wakeUps: WakeUps,
    private readonly wake: () => void,
  ) {
    this.region = store.region;
    this.heap = store.heap;
  }

  /** Inserts the record buffer's only record and leaves it unread, or without a record buffer the integer. Returns whether it did. */
  insert(integer: number, records: RecordBuffer | undefined, end: End): boolean {
    const { store, locks } = this;
    if (store.knownRoom() <= 0 || !locks.enter(Area.PutLock, 0, this.backlog)) return false;
    let inserted = false;
    store.committed = false;
    try {
      try {
        const w = this.region.words;
        const clear = ((w[Header.Status] & Status.Closed) | w[Area.TakersCursor]) === 0 && w[Header.Size] <= w.length;
        if (clear && end !== End.Consumer && store.accepts(records)) {
          inserted = records === undefined ? this.insertInteger(integer, end) : this.insertRecord(records, end);
        }
      } catch (error) {
        locks.leave(Area.PutLock, Lock.Abandoned);
        this.registry.advanceEpoch();
        if (store.committed) return true;
        throw error;
      }
      locks.leave(Area.PutLock, Lock.Free);
    } catch (error) {
      // The last resort: see `Locks`.
      const w = this.region.words;
      if ((w[Area.PutLock] & ~Lock.Contended) === locks.owner) w[Area.PutLock] = Lock.Abandoned;
      throw error;
    }
    if (this.wakeUps.count !== 0) this.wake();
    return inserted;
  }

  /** Removes an element. Returns it if it is an integer, and otherwise a borrowed record buffer that holds it. */
  remove(end: End): number | RecordBuffer | undefined {
    const { store, locks } = this;
    if (store.knownElements() <= 0 || !locks.enter(locks.take, 0)) return undefined;
    let removed;
    store.committed = false;
    try {
      try {
        const w = this.region.words;
        const cell = w[Area.PuttersCursor] === 0 && w[Header.Size] <= w.length ? store.leaving(end) : 0;
        if (cell !== 0) {
          removed = w[cell + Cell.Length] === 0 ? w[cell + Cell.Value] : this.copy(cell);
          store.removeCell(cell);
        }
      } catch (error) {
        locks.leave(locks.take, Lock.Abandoned);
        this.registry.advanceEpoch();
        if (store.committed) return removed;
        throw error;
      }
      locks.leave(locks.take, Lock.Free);
    } catch (error) {
      // The last resort: see `Locks`.
      const w = this.region.words;
      if ((w[locks.take] & ~Lock.Contended) === locks.owner) w[locks.take] = Lock.Abandoned;
      throw error;
    }
    if (this.wakeUps.count !== 0) this.wake();
    return removed;
  }

  private insertInteger(value: number, end: End): boolean {
    const { store } = this;
    if (!this.heap.has(store.nodeWords)) return false;
    store.insertCell(0, value, end, undefined);
    return true;
  }

  private insertRecord(records: RecordBuffer, end: End): boolean {
    const { heap, store } = this;
    const length = records.words[0];
    if (!heap.has(payloadCost(length) + store.nodeWords)) return false;
    store.insertCell(length, heap.write(records), end, records);
    return true;
  }

  private copy(cell: number): RecordBuffer {
    const records = borrowBuffer();
    this.heap.read(cell, records);
    return records;
  }
}
