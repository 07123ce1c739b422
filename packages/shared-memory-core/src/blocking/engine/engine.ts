/*
 * An engine puts a store under the locks, and keeps its lines of waiters. It moves encoded elements only and never
 * waits for one: each method is a single attempt. Subclasses say how waiters are served.
 */
import { clock } from "@threadq/blocking-api";
import type { RecordBuffer } from "@threadq/codec/internal";
import type { End } from "../../attach/end.js";
import { Header, Status } from "../../memory/layout.js";
import type { Region } from "../../memory/region.js";
import type { ThreadRegistry } from "../../threads/registry.js";
import { payloadCost } from "../heap/heap.js";
import { Area, Node } from "../heap/layout.js";
import type { Store } from "../store/store.js";
import { Lock, Locks } from "../sync/locks.js";
import { Outcome } from "../sync/outcome.js";
import { Side, State, WaitQueues, type Registration } from "../sync/wait-queues.js";
import { Express } from "./express.js";

export abstract class Engine<S extends Store = Store> {
  readonly region: Region;
  readonly waiters: WaitQueues;
  readonly express: Express;
  private readonly locks: Locks;
  private readonly backlog = (): number => this.store.costlyBacklog();
  private epochSeen: number;
  /** Whether this attachment has held both locks since the queue was closed, so that no insertion is under way. */
  private isSealed = false;

  /**
   * @param matches Whether waiters' calls are completed for them, rather than tried again by their own threads.
   * @param fair Whether a call must join its line at once, without spinning first.
   */
  constructor(
    readonly store: S,
    readonly registry: ThreadRegistry,
    readonly matches: boolean,
    readonly fair: boolean,
  ) {
    this.region = store.region;
    this.locks = new Locks(this.region, registry, store.split && !matches, () => this.repair());
    this.waiters = new WaitQueues(this.region, registry, store.heap, (side, record, state) =>
      this.reconcile(side, record, state),
    );
    this.express = new Express(store, registry, this.locks, this.backlog, this.waiters.wakeUps, () => this.wake());
    this.epochSeen = registry.epoch();
  }

  /** Under the put lock: inserts from the record buffer and serves takers. */
  protected abstract admit(records: RecordBuffer, end: End): Outcome;
  /** Under the take lock: removes to the record buffer and serves putters. Returns whether it removed anything. */
  protected abstract release(records: RecordBuffer, max: number, end: End): boolean;
  /** Under both locks: whether a call that was blocked can go on now. */
  protected abstract isReady(side: Side, end: End): boolean;

  /** Adds a putter's record to its line. The record buffer's first record, for which there is memory, must stay unread. */
  protected linkPutter(record: number, _tray: RecordBuffer): void {
    this.waiters.link(Side.Put, record);
  }

  /** Under both locks: serves the waiters after any other change. */
  protected serveAll(): void {}

  /** See {@link Reconcile}. */
  protected reconcile(_side: Side, _record: number, _state: State): void {}

  /** Runs first whenever both locks are taken. */
  protected prepare(): void {}

  /** Comes before the discarding of a cell. False means that its element was withdrawn, and so was not there. */
  protected claim(_cell: number): boolean {
    return true;
  }

  /** @param interrupts For a call that has waited: the count of interruptions when it began. */
  insert(records: RecordBuffer, end: End, ms: number, interrupts?: number): Outcome {
    const { locks } = this;
    if (!locks.enter(Area.PutLock, ms, this.backlog)) return this.isClosed() ? Outcome.Closed : Outcome.Busy;
    let outcome: Outcome;
    try {
      try {
        this.refreshViews();
        outcome = this.admitIfOpen(records, end, interrupts);
      } catch (error) {
        locks.leave(Area.PutLock, Lock.Abandoned);
        this.registry.advanceEpoch();
        if (records.count === 0) return Outcome.Done;
        throw error;
      }
      locks.leave(Area.PutLock, Lock.Free);
    } catch (error) {
      // The last resort: see `Locks`.
      const w = this.region.words;
      if ((w[Area.PutLock] & ~Lock.Contended) === locks.owner) w[Area.PutLock] = Lock.Abandoned;
      throw error;
    }
    if (this.waiters.wakeUps.count !== 0) this.wake();
    if (outcome === Outcome.NoMemory) outcome = this.insertWithMemory(records, end, ms, interrupts);
    if (outcome === Outcome.Refused) throw this.store.refusal;
    return outcome;
  }

  remove(records: RecordBuffer, max: number, end: End, ms: number, interrupts?: number): Outcome {
    const { locks } = this;
    if (!locks.enter(locks.take, ms)) return Outcome.Busy;
    let outcome = Outcome.Done;
    try {
      try {
        this.refreshViews();
        if (this.wasInterrupted(interrupts)) outcome = Outcome.Interrupted;
        else if (!this.release(records, max, end)) outcome = this.isDrained() ? Outcome.Closed : Outcome.Blocked;
      } catch (error) {
        locks.leave(locks.take, Lock.Abandoned);
        this.registry.advanceEpoch();
        // What is out already must be delivered. The next call meets the error again.
        records.count = records.removed;
        if (records.count > 0) return Outcome.Done;
        throw error;
      }
      locks.leave(locks.take, Lock.Free);
    } catch (error) {
      // The last resort: see `Locks`.
      const w = this.region.words;
      if ((w[locks.take] & ~Lock.Contended) === locks.owner) w[locks.take] = Lock.Abandoned;
      throw error;
    }
    if (this.waiters.wakeUps.count !== 0) this.wake();
    if (outcome !== Outcome.Closed || this.isSealed) return outcome;
    // An insertion that began before the closing may still commit, and its element must not be stranded.
    this.isSealed = this.exclusively(() => true, ms) ?? false;
    return this.isSealed ? this.remove(records, max, end, ms, interrupts) : Outcome.Busy;
  }

  /** Runs `action` under both locks. Returns `undefined` if they were not to be had within `ms`. */
  exclusively<T>(action: () => T): T;
  exclusively<T>(action: () => T, ms: number): T | undefined;
  exclusively<T>(action: () => T, ms = Infinity): T | undefined {
    let result: T | undefined;
    let began = false;
    const run = (): void => {
      began = true;
      this.prepare();
      result = action();
    };
    try {
      if (!this.locks.holdBoth(ms, run)) return undefined;
    } catch (error) {
      if (began) this.registry.advanceEpoch();
      throw error;
    }
    if (this.waiters.wakeUps.count !== 0) this.wake();
    return result;
  }

  /** Under both locks: traverses from `cell`, and removes the elements that `judge` wants, `max` at most. */
  discardFrom(cell: number, end: End, max: number, judge: (cell: number) => boolean | undefined): number {
    const { store } = this;
    let count = 0;
    for (let at = cell; at !== 0 && count < max;) {
      const verdict = judge(at);
      if (verdict === undefined) break;
      if (verdict && this.claim(at)) count++;
      at = verdict ? store.discard(at, end) : store.next(at, end);
    }
    store.tidy();
    if (count > 0) this.serveAll();
    return count;
  }

  /**
   * Puts a call in line, unless it can go on. The outcome is `Blocked` in both cases, and otherwise says what was lacking.
   */
  register(
    call: Registration & { end: End; interrupts?: number | undefined },
    records: RecordBuffer,
    blocking: boolean,
    ms: number,
  ): Outcome {
    const { side, end } = call;
    const join = (): Outcome => {
      const status = this.status();
      const closed = (status & Status.Closed) !== 0 && (side === Side.Put || this.store.dueIn() === undefined);
      if (closed || (status & Status.Interrupts) !== call.interrupts || this.isReady(side, end)) return Outcome.Blocked;
      const { waiters, store } = this;
      waiters.sweepIfDue();
      const words = side === Side.Put && this.matches ? payloadCost(records.words[records.read]) + Node.Words : 0;
      if (!store.heap.has(words + Node.Words) || waiters.isCrowded()) {
        waiters.sweep();
        if (waiters.isCrowded() || !store.heap.replenish(words + Node.Words)) return Outcome.NoMemory;
      }
      const dueIn = side === Side.Take ? store.dueIn() : undefined;
      call.wakeAt = dueIn === undefined ? Infinity : clock.now() + dueIn;
      call.status = status;
      const record = waiters.create(blocking, status);
      if (side === Side.Put) this.linkPutter(record, records);
      else waiters.link(side, record);
      call.record = record;
      return Outcome.Blocked;
    };
    return this.exclusively(join, ms) ?? Outcome.Busy;
  }

  /** With no lock: takes this thread's record out of line, and returns its fate. A match is moved through the record buffer. */
  leave(side: Side, record: number, status: number, records: RecordBuffer): State {
    const state = this.waiters.withdraw(record, status);
    if (state === State.Waiting) return state;
    if (state === State.Matched) this.collect(side, record, records);
    this.waiters.release(record);
    return state;
  }

  /** Completes, in the waiter's own thread, a call that was matched. */
  protected collect(_side: Side, _record: number, _tray: RecordBuffer): void {}

  /** A waiter calls this whenever it wakes, to mend what a death may have left. False if the locks were busy. */
  recover(ms: number): boolean {
    const epoch = this.registry.epoch();
    if (epoch === this.epochSeen) return true;
    const mend = (): boolean => {
      this.waiters.sweep();
      this.serveAll();
      return true;
    };
    if (!this.exclusively(mend, ms)) return false;
    this.epochSeen = epoch;
    return true;
  }

  close(): void {
    const before = Atomics.or(this.region.words, Header.Status, Status.Closed); // commit
    if ((before & Status.Closed) === 0) this.wakeRefused();
  }

  interrupt(): void {
    Atomics.add(this.region.words, Header.Status, Status.Interrupt); // commit
    this.wakeRefused();
  }

  isClosed(): boolean {
    return (this.status() & Status.Closed) !== 0;
  }

  interrupts(): number {
    return this.status() & Status.Interrupts;
  }

  isStalled(): boolean {
    return this.locks.isStalled();
  }

  protected status(): number {
    return Atomics.load(this.region.words, Header.Status);
  }

  /** It never waits for a lock: if they are busy, an alarm wakes every waiter instead. */
  private wakeRefused(): void {
    const sweep = (): boolean => (this.waiters.sweep(), true);
    if (!this.exclusively(sweep, 0)) this.registry.advanceEpoch();
  }

  /** With no lock: wakes the waiters that were served, and others in place of those that may be dead. */
  private wake(): void {
    for (let unheard; (unheard = this.waiters.wakeUps.ring());) {
      if (!this.signalInstead(unheard)) return this.registry.advanceEpoch();
    }
  }

  /** The call is complete and must not wait for a lock. False if they were busy, and then an alarm needs none. */
  private signalInstead(unheard: readonly Side[]): boolean {
    return this.locks.holdBoth(0, () => {
      for (const side of unheard) this.waiters.signal(side, 1);
    });
  }

  private refreshViews(): void {
    const w = this.region.words;
    if (w[Header.Size] > w.length) this.region.refresh();
  }

  /** After a removal found nothing: whether nothing will ever come. */
  private isDrained(): boolean {
    return this.isClosed() && this.store.dueIn() === undefined;
  }

  /** Decided under the lock, so that an interrupted call never gets what came after the interruption. */
  private wasInterrupted(interrupts: number | undefined): boolean {
    return interrupts !== undefined && interrupts !== this.interrupts();
  }

  private admitIfOpen(records: RecordBuffer, end: End, interrupts: number | undefined): Outcome {
    if (this.wasInterrupted(interrupts)) return Outcome.Interrupted;
    return this.isClosed() ? Outcome.Closed : this.admit(records, end);
  }

  private insertWithMemory(records: RecordBuffer, end: End, ms: number, interrupts: number | undefined): Outcome {
    const insert = (): Outcome => {
      this.waiters.sweep();
      let outcome = this.admitIfOpen(records, end, interrupts);
      while (
        outcome === Outcome.NoMemory &&
        (this.mergeIfDue() || this.store.ensureMemory(records) || this.mergeIfDue())
      ) {
        outcome = this.admit(records, end);
      }
      return outcome;
    };
    return this.exclusively(insert, ms) ?? Outcome.Busy;
  }

  private mergeIfDue(): boolean {
    const due = this.store.heap.isFragmented();
    if (due) this.rebuildHeap();
    return due;
  }

  private rebuildHeap(): void {
    this.store.heap.rebuild((marker) => {
      this.store.mark(marker);
      this.waiters.mark(marker);
    });
  }

  private repair(): void {
    this.store.repair();
    this.rebuildHeap();
    this.waiters.sweep();
    this.serveAll();
  }
}
