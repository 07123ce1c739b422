/*
 * The short way through an engine, for one element that finds nothing in its way: no waiter to serve, no closing, no
 * growth beyond this thread's views, and room, memory or an element that its own side already knows of. All engines then
 * do the same, which is only to call the store. In any other case nothing is changed, and the caller goes the long way.
 *
 * It takes the same locks and makes the same commits as the long way. What it saves is calls, loops and, for an integer,
 * the tray, which together cost more than the atomic operations.
 */
import { borrowTray, type Tray } from "@threadq/codec/internal";
import { payloadCost, type Heap } from "../memory/heap.js";
import { Area, Cell, Header, Status } from "../memory/layout.js";
import type { Region } from "../memory/region.js";
import { End, type Store } from "../store/store.js";
import { Lock, type Locks } from "../sync/locks.js";
import type { WakeUps } from "../sync/wake-ups.js";
import type { Roster } from "../threads/roster.js";

export class Express {
  private readonly region: Region;
  private readonly heap: Heap;

  /** @param wake Rings the `wakeUps`. Taking a lock may repair the queue, and a repair serves waiters. */
  constructor(
    private readonly store: Store,
    private readonly roster: Roster,
    private readonly locks: Locks,
    private readonly backlog: () => number,
    private readonly wakeUps: WakeUps,
    private readonly wake: () => void,
  ) {
    this.region = store.region;
    this.heap = store.heap;
  }

  /** Inserts the tray's only record and leaves it unread, or without a tray the integer. Returns whether it did. */
  insert(integer: number, tray: Tray | undefined, end: End): boolean {
    const { store, locks } = this;
    if (store.knownRoom() <= 0 || !locks.enter(Area.PutLock, 0, this.backlog)) return false;
    let inserted = false;
    store.committed = false;
    try {
      try {
        const w = this.region.words;
        const clear = ((w[Header.Status] & Status.Closed) | w[Area.TakersCursor]) === 0 && w[Header.Size] <= w.length;
        if (clear && end !== End.Consumer && store.accepts(tray)) {
          inserted = tray === undefined ? this.insertInteger(integer, end) : this.insertRecord(tray, end);
        }
      } catch (error) {
        locks.leave(Area.PutLock, Lock.Abandoned);
        this.roster.alarm();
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

  /** Removes an element. Returns it if it is an integer, and otherwise a borrowed tray that holds it. */
  remove(end: End): number | Tray | undefined {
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
        this.roster.alarm();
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

  private insertRecord(tray: Tray, end: End): boolean {
    const { heap, store } = this;
    const length = tray.words[0];
    if (!heap.has(payloadCost(length) + store.nodeWords)) return false;
    store.insertCell(length, heap.write(tray), end, tray);
    return true;
  }

  private copy(cell: number): Tray {
    const tray = borrowTray();
    this.heap.read(cell, tray);
    return tray;
  }
}
