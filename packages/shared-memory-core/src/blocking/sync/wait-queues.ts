/*
 * The two wait queues of a blocking queue, of putters and of takers, each in order of arrival.
 *
 * A waiter is a node in the heap that a thread owns. It is registered under both locks, in the same step in which its
 * call sees that it cannot proceed, so whoever changes that is sure to find it. The other side serves a wait queue
 * under its own lock alone. A sweep frees the waiters whose owners have left or died.
 *
 * One compare-exchange on its state decides a waiter's fate. So its owner can leave without a lock, and keeps a
 * deadline whoever holds one:
 *
 *   Waiting ─┬─ Signalled or Matched ── Done          the second step is the owner's
 *            └─ Withdrawn
 *
 * A waiting state includes the queue's status at registration. `close()` and `interrupt()` change that status, and so
 * refuse all waiters with one write and no lock: whoever serves a waiter afterwards expects the new status, and fails.
 *
 * A watcher is a taker that only wants to hear when a removal might succeed. It is signalled, and never matched or
 * counted.
 *
 * The chains of `Next` links are the truth. Their last waiters, the cursors and the count are derived.
 */
import type { SharedMemory } from "../../attach/attachment.js";
import { Header } from "../../memory/layout.js";
import type { Region } from "../../memory/region.js";
import type { ThreadRegistry } from "../../threads/registry.js";
import type { Heap, Marker } from "../heap/heap.js";
import { Area, Cell, Node } from "../heap/layout.js";
import { WakeUps } from "./wake-ups.js";

/** A wait queue, named by the word that holds its first waiter. */
export const enum Side {
  Put = Area.PuttersFirst,
  Take = Area.TakersFirst,
}

export const enum State {
  Waiting,
  /** Told to try again. */
  Signalled,
  /** Its call was completed for it. */
  Matched,
  /** Never stored: waiting, but since before the last `close()` or `interrupt()`. */
  Refused,
  Withdrawn,
  Done,
  Bits = 3,
}

/** Word offsets in a waiter. Its cell holds an element in transit, and the cell's key is for the waiter policy. */
export const enum Waiter {
  Next = 0,
  Owner = 1,
  State = 2,
  /** The wait word of a blocked thread, or 0 for an async call, which waits on the state itself. */
  WaitWord = 3,
  Cell = Node.Cell,
}

/** Waiters beyond twice the number that the last sweep kept, at which the next is due. */
const SWEEP_SLACK = 8;
/** The key of a watcher. */
const WATCHER = -1;
const SIDES = [Side.Put, Side.Take];

/** The word that holds the first waiter not yet passed over, or 0. It lies beside the lock of those who serve it. */
function cursorOf(side: Side): number {
  return side === Side.Put ? Area.PuttersCursor : Area.TakersCursor;
}

export class WaitQueues {
  readonly wakeUps: WakeUps;
  private readonly region: Region;
  private readonly registry: ThreadRegistry;

  /** @param reconcile Sees each waiter in a sweep, with the state that decides whether it is freed. */
  constructor(
    memory: SharedMemory,
    private readonly heap: Heap,
    private readonly reconcile: (side: Side, waiter: number, state: State) => void,
  ) {
    this.region = memory.region;
    this.registry = memory.registry;
    this.wakeUps = new WakeUps(memory);
    heap.roots.push(this);
  }

  /** The first waiter not yet passed over, whatever its state, or 0. */
  cursor(side: Side): number {
    return this.region.words[cursorOf(side)];
  }

  /** Passes over the waiter at the cursor. */
  advance(side: Side): void {
    this.region.words[cursorOf(side)] = this.next(this.cursor(side));
  }

  next(waiter: number): number {
    return this.region.words[waiter + Waiter.Next];
  }

  /** The first waiter whose owner is still waiting, or 0. The watchers before it are signalled. */
  first(side: Side): number {
    for (let waiter; (waiter = this.cursor(side)) !== 0 && !this.isLive(waiter); this.advance(side)) {
      if (this.keyOf(waiter) === WATCHER) this.decide(waiter, State.Signalled, 0);
    }
    return this.cursor(side);
  }

  count(side: Side): number {
    let count = 0;
    for (let waiter = this.first(side); waiter !== 0; waiter = this.next(waiter)) count += +this.isLive(waiter);
    return count;
  }

  /** The same with no lock. The chain may change meanwhile, so nothing that is read from it is trusted. */
  estimate(side: Side): number {
    const w = this.region.words;
    let count = 0;
    for (
      let waiter = w[side], left = w[Area.Waiters];
      left > 0 && waiter > 0 && waiter + Node.Words <= w.length;
      left--
    ) {
      if (w[waiter + Waiter.Owner] > 0 && this.isLive(waiter)) count++;
      waiter = this.next(waiter);
    }
    return count;
  }

  keyOf(waiter: number): number {
    return this.region.floats[(waiter + Waiter.Cell + Cell.Key) >> 1];
  }

  setKey(waiter: number, key: number): void {
    this.region.floats[(waiter + Waiter.Cell + Cell.Key) >> 1] = key;
  }

  status(): number {
    return Atomics.load(this.region.words, Header.Status);
  }

  stateOf(waiter: number): State {
    const word = Atomics.load(this.region.words, waiter + Waiter.State);
    return word & ((1 << State.Bits) - 1) || (word === this.status() << State.Bits ? State.Waiting : State.Refused);
  }

  /** Completes a waiter's call, unless it has stopped waiting. */
  match(waiter: number): boolean {
    return this.decide(waiter, State.Matched, 0);
  }

  /**
   * Tells waiters to try again, until `count` blocked threads have been told. Async calls are told but not counted,
   * since their event loop may be busy. A thread that then proves not to be parked may be dead, and the next is told
   * too.
   */
  signal(side: Side, count: number): void {
    for (let left = count, waiter; left > 0 && (waiter = this.cursor(side)) !== 0; this.advance(side)) {
      const blocking = this.region.words[waiter + Waiter.WaitWord] !== 0 && this.keyOf(waiter) !== WATCHER;
      const fallback = blocking && count < Infinity && this.next(waiter) !== 0 ? side : 0;
      if (this.decide(waiter, State.Signalled, fallback) && blocking) left--;
    }
  }

  /**
   * Under both locks: a waiter of this thread, which counts for nothing until it is linked, or 0 if memory is short.
   * @param spareWords Heap that must remain free besides, for its element.
   */
  create(blocking: boolean, watches: boolean, status: number, spareWords: number): number {
    const { heap } = this;
    const words = spareWords + Node.Words;
    // Sweeps come at intervals that make them cost a constant for each waiter.
    const isDue = this.region.words[Area.Waiters] >= this.region.words[Area.SweepAt] + SWEEP_SLACK;
    if (isDue || !heap.has(words) || this.isCrowded()) this.sweep();
    if (this.isCrowded() || !(heap.has(words) || heap.replenish(words))) return 0;
    const waiter = heap.allocateNode();
    const w = this.region.words;
    w[waiter + Waiter.Next] = 0;
    w[waiter + Waiter.Owner] = this.registry.self;
    w[waiter + Waiter.State] = status << State.Bits;
    w[waiter + Waiter.WaitWord] = blocking ? this.registry.waitWord : 0;
    w[waiter + Waiter.Cell + Cell.Length] = -1;
    this.setKey(waiter, watches ? WATCHER : 0);
    return waiter;
  }

  link(side: Side, waiter: number): void {
    const w = this.region.words;
    w[w[side + 1] || side] = waiter; // commit
    w[side + 1] = waiter;
    w[cursorOf(side)] ||= waiter;
    w[Area.Waiters]++;
  }

  /** By the owner of an async waiter: resolves when its fate may have been decided, or it has been withdrawn. */
  nextChange(waiter: number, status: number): Promise<unknown> {
    const w = this.region.words;
    const { value } = Atomics.waitAsync(w, waiter + Waiter.State, status << State.Bits);
    // A refusal leaves the state as it is, and its wake-up may have come before this wait began.
    if (this.status() !== status) Atomics.notify(w, waiter + Waiter.State);
    return Promise.resolve(value);
  }

  /** By the owner, with no lock: stops waiting. Unless the result is `Withdrawn`, the owner must then `release`. */
  withdraw(waiter: number, status: number): State {
    const w = this.region.words;
    const isAsync = w[waiter + Waiter.WaitWord] === 0;
    const waiting = status << State.Bits;
    const state = Atomics.compareExchange(w, waiter + Waiter.State, waiting, State.Withdrawn);
    // This is the only way to cancel a `waitAsync`.
    if (isAsync) Atomics.notify(w, waiter + Waiter.State);
    return state === waiting ? State.Withdrawn : state;
  }

  /** By the owner, with no lock: gives up a waiter whose fate another thread decided. */
  release(waiter: number): void {
    Atomics.store(this.region.words, waiter + Waiter.State, State.Done);
  }

  /** Under both locks: frees the waiters whose owners have left or died, wakes the refused, and derives the rest. */
  sweep(): void {
    const w = this.region.words;
    let kept = 0;
    for (const side of SIDES) {
      let last = 0;
      for (let waiter = w[side]; waiter !== 0; waiter = w[last || side]) {
        // Death is read first: only then is the state final.
        const dead = this.registry.isDead(w[waiter + Waiter.Owner]);
        const state = this.stateOf(waiter);
        this.reconcile(side, waiter, state);
        if (dead || state >= State.Withdrawn) {
          w[last || side] = w[waiter + Waiter.Next]; // commit
          this.heap.freePayload(waiter + Waiter.Cell);
          this.heap.free(waiter, Node.Words);
        } else {
          if (state === State.Refused) this.wake(waiter, 0);
          last = waiter;
          kept++;
        }
      }
      w[side + 1] = last;
      w[cursorOf(side)] = w[side];
    }
    w[Area.Waiters] = kept;
    w[Area.SweepAt] = kept * 2;
  }

  mark(marker: Marker): void {
    const w = this.region.words;
    for (const side of SIDES) {
      for (let waiter = w[side]; waiter !== 0; waiter = this.next(waiter)) {
        // A dead producer may have begun to hand this taker an element.
        if (side === Side.Take && this.stateOf(waiter) !== State.Matched) w[waiter + Waiter.Cell + Cell.Length] = -1;
        marker.run(waiter, Node.Words);
        marker.payload(waiter + Waiter.Cell);
      }
    }
  }

  /** Whether waiters take a quarter of the greatest heap. More would leave no room for the elements they wait for. */
  private isCrowded(): boolean {
    return this.region.words[Area.Waiters] * Node.Words * 4 >= this.heap.greatestSize();
  }

  private isLive(waiter: number): boolean {
    if (this.keyOf(waiter) === WATCHER) return false;
    return this.stateOf(waiter) === State.Waiting && !this.registry.isDead(this.region.words[waiter + Waiter.Owner]);
  }

  private decide(waiter: number, state: State, fallback: number): boolean {
    const waiting = this.status() << State.Bits;
    if (Atomics.compareExchange(this.region.words, waiter + Waiter.State, waiting, state) !== waiting) return false;
    this.wake(waiter, fallback);
    return true;
  }

  private wake(waiter: number, fallback: number): void {
    this.wakeUps.add(this.region.words[waiter + Waiter.WaitWord] || -(waiter + Waiter.State), fallback);
  }
}
