/*
 * The two lines of waiters, putters and takers, in order of arrival.
 *
 * A waiter is a record in the heap. It joins under both locks, in the same step in which it sees that it cannot
 * proceed, so whoever changes that is sure to find it. The other side serves the line under its own lock alone.
 *
 * A record's fate is decided by one compare-exchange on its state, so its owner leaves without a lock, and keeps a
 * deadline whoever holds one:
 *
 *   Waiting ─┬─ Signalled or Matched ── Done          the second step is the owner's,
 *            └─ Withdrawn                             and lets a later sweep free the record
 *
 * A waiting state includes the queue's status when the waiter joined. `close()` and `interrupt()` change that status,
 * and so refuse all waiters with one write and no lock: no compare-exchange but the owner's expects the old one.
 *
 * The chains of `Next` links are the truth. Their last records, the cursors and the counts are derived.
 */
import { Header } from "../../memory/layout.js";
import type { Region } from "../../memory/region.js";
import type { ThreadRegistry } from "../../threads/registry.js";
import type { Heap, Marker } from "../heap/heap.js";
import { Area, Cell, Node } from "../heap/layout.js";
import { WakeUps } from "./wake-ups.js";

/** A line, named by the word that holds its first record. */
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
}

/** Word offsets in a record, which is a node. Its cell holds an element in transit; its key is for the engine. */
export const enum Waiter {
  Next = 0,
  Owner = 1,
  State = 2,
  /** The word that a blocked thread sleeps on, or 0 for an async call, which waits on the state. */
  WaitWord = 3,
  Cell = Node.Cell,
}

/** A call's place in a line. */
export interface Registration {
  readonly side: Side;
  /** 0 while the call is not in line. */
  record: number;
  /** The queue's status when it joined. */
  status: number;
  /** When an element that is held back falls due, so that the call must look again even if nobody wakes it. */
  wakeAt: number;
}

const STATE_BITS = 3;

function waitingState(status: number): number {
  return status << STATE_BITS;
}

/** Sees each record in a sweep, with the state that decides whether it is freed. */
export type Reconcile = (side: Side, record: number, state: State) => void;

/** Records beyond twice the number that the last sweep kept, at which the next is due. */
const SWEEP_SLACK = 8;
const SIDES = [Side.Put, Side.Take];

/** The word that holds the first record not yet passed over, or 0. It lies beside the lock of those who serve it. */
function cursorOf(side: Side): number {
  return side === Side.Put ? Area.PuttersCursor : Area.TakersCursor;
}

export class WaitQueues {
  readonly wakeUps: WakeUps;

  constructor(
    private readonly region: Region,
    private readonly registry: ThreadRegistry,
    private readonly heap: Heap,
    private readonly reconcile: Reconcile,
  ) {
    this.wakeUps = new WakeUps(region, registry);
  }

  /** The first record not yet passed over, whatever its state, or 0. */
  cursor(side: Side): number {
    return this.region.words[cursorOf(side)];
  }

  /** Passes over the record at the cursor. */
  advance(side: Side): void {
    const w = this.region.words;
    w[cursorOf(side)] = w[w[cursorOf(side)] + Waiter.Next];
  }

  /** The first record whose owner is waiting, or 0. */
  first(side: Side): number {
    while (this.cursor(side) !== 0 && !this.isLive(this.cursor(side))) this.advance(side);
    return this.cursor(side);
  }

  count(side: Side): number {
    const w = this.region.words;
    let count = 0;
    for (let record = this.first(side); record !== 0; record = w[record + Waiter.Next]) count += +this.isLive(record);
    return count;
  }

  keyOf(record: number): number {
    return this.region.floats[(record + Waiter.Cell + Cell.Key) >> 1];
  }

  setKey(record: number, key: number): void {
    this.region.floats[(record + Waiter.Cell + Cell.Key) >> 1] = key;
  }

  stateOf(record: number): State {
    const word = Atomics.load(this.region.words, record + Waiter.State);
    return word & ((1 << STATE_BITS) - 1) || (word === this.waiting() ? State.Waiting : State.Refused);
  }

  /** By the owner of an async record: resolves when it may have been decided, or has been left. */
  nextChange({ record, status }: Registration): Promise<unknown> {
    return Promise.resolve(Atomics.waitAsync(this.region.words, record + Waiter.State, waitingState(status)).value);
  }

  /** Decides a waiting record's fate and wakes its owner. Returns false if that was decided already. */
  decide(record: number, state: State): boolean {
    if (!this.change(record, state)) return false;
    this.wake(record, 0);
    return true;
  }

  /**
   * Tells waiters to try again, until `count` blocked threads have been told. Promises are told but not counted, since
   * their event loop may be busy. A thread that then proves not to be asleep may be dead, and the next is told too.
   */
  signal(side: Side, count: number): void {
    const w = this.region.words;
    for (let left = count; left > 0 && this.cursor(side) !== 0; this.advance(side)) {
      const record = this.cursor(side);
      if (!this.change(record, State.Signalled)) continue;
      const blocking = w[record + Waiter.WaitWord] !== 0;
      if (blocking) left--;
      this.wake(record, blocking && count < Infinity && w[record + Waiter.Next] !== 0 ? side : 0);
    }
  }

  /** Under both locks: a record of this thread, with no element. It counts for nothing until it is linked. */
  create(blocking: boolean, status: number): number {
    const record = this.heap.allocateNode();
    const w = this.region.words;
    w[record + Waiter.Next] = 0;
    w[record + Waiter.Owner] = this.registry.self;
    w[record + Waiter.State] = waitingState(status);
    w[record + Waiter.WaitWord] = blocking ? this.registry.waitWord : 0;
    w[record + Waiter.Cell + Cell.Length] = -1;
    this.setKey(record, 0);
    return record;
  }

  link(side: Side, record: number): void {
    const w = this.region.words;
    w[w[side + 1] || side] = record;
    w[side + 1] = record;
    w[cursorOf(side)] ||= record;
    w[Area.Records]++;
  }

  /** By the owner, with no lock: stops waiting. Unless the result is `Waiting`, the owner must then `release`. */
  withdraw(record: number, status: number): State {
    const w = this.region.words;
    const isAsync = w[record + Waiter.WaitWord] === 0;
    const waiting = waitingState(status);
    const state = Atomics.compareExchange(w, record + Waiter.State, waiting, State.Withdrawn);
    // This is the only way to cancel a `waitAsync`.
    if (isAsync) Atomics.notify(w, record + Waiter.State);
    return state === waiting ? State.Waiting : state;
  }

  /** By the owner, with no lock: gives up a record whose fate another thread decided. */
  release(record: number): void {
    Atomics.store(this.region.words, record + Waiter.State, State.Done);
  }

  /** Whether records take a quarter of the greatest heap. More would leave no room for the elements they wait for. */
  isCrowded(): boolean {
    return this.region.words[Area.Records] * Node.Words * 4 >= this.heap.greatestSize();
  }

  /** Sweeps at intervals that make it cost a constant for each record. */
  sweepIfDue(): void {
    const w = this.region.words;
    if (w[Area.Records] >= w[Area.SweepAt] + SWEEP_SLACK) this.sweep();
  }

  /** Under both locks: frees the records whose owners have left or died, wakes the refused, and derives the rest afresh. */
  sweep(): void {
    const w = this.region.words;
    let kept = 0;
    for (const side of SIDES) {
      let last = 0;
      for (let record = w[side]; record !== 0; record = w[last || side]) {
        // Death is read first: only then is the state final.
        const dead = this.registry.isDead(w[record + Waiter.Owner]);
        const state = this.stateOf(record);
        this.reconcile(side, record, state);
        if (dead || state >= State.Withdrawn) {
          w[last || side] = w[record + Waiter.Next];
          this.heap.freePayload(record + Waiter.Cell);
          this.heap.free(record, Node.Words);
        } else {
          if (state === State.Refused) this.wake(record, 0);
          last = record;
          kept++;
        }
      }
      w[side + 1] = last;
      w[cursorOf(side)] = w[side];
    }
    w[Area.Records] = kept;
    w[Area.SweepAt] = kept * 2;
  }

  mark(marker: Marker): void {
    const w = this.region.words;
    for (const side of SIDES) {
      for (let record = w[side]; record !== 0; record = w[record + Waiter.Next]) {
        // A dead producer may have begun to hand this taker an element.
        if (side === Side.Take && this.stateOf(record) !== State.Matched) w[record + Waiter.Cell + Cell.Length] = -1;
        marker.run(record, Node.Words);
        marker.payload(record + Waiter.Cell);
      }
    }
  }

  private isLive(record: number): boolean {
    return this.stateOf(record) === State.Waiting && !this.registry.isDead(this.region.words[record + Waiter.Owner]);
  }

  private waiting(): number {
    return waitingState(Atomics.load(this.region.words, Header.Status));
  }

  private change(record: number, state: State): boolean {
    const waiting = this.waiting();
    return Atomics.compareExchange(this.region.words, record + Waiter.State, waiting, state) === waiting;
  }

  private wake(record: number, fallback: number): void {
    this.wakeUps.add(this.region.words[record + Waiter.WaitWord] || -(record + Waiter.State), fallback);
  }
}
