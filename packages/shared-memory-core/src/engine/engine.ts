/*
 * An engine puts a store under the locks, and keeps its lines of waiters. It moves encoded elements only and never
 * waits for one: each method is a single attempt. Subclasses say how waiters are served.
 */
import { clock } from "@threadq/blocking-api";
import type { Tray } from "@threadq/codec/internal";
import { payloadCost } from "../memory/heap.js";
import { Area, Header, Node, Status } from "../memory/layout.js";
import type { Region } from "../memory/region.js";
import { Outcome, type End, type Store } from "../store/store.js";
import { Lines, Side, State, type Registration } from "../sync/lines.js";
import { Lock, Locks } from "../sync/locks.js";
import type { Roster } from "../threads/roster.js";
import { Express } from "./express.js";

export abstract class Engine<S extends Store = Store> {
  readonly region: Region;
  readonly lines: Lines;
  readonly express: Express;
  private readonly locks: Locks;
  private readonly backlog = (): number => this.store.costlyBacklog();
  private alarmsSeen: number;
  /** Whether this attachment has held both locks since the queue was closed, so that no insertion is under way. */
  private isSealed = false;

  /**
   * @param matches Whether waiters' calls are completed for them, rather than tried again by their own threads.
   * @param fair Whether a call must join its line at once, without spinning first.
   */
  constructor(
    readonly store: S,
    readonly roster: Roster,
    readonly matches: boolean,
    readonly fair: boolean,
  ) {
    this.region = store.region;
    this.locks = new Locks(this.region, roster, store.split && !matches, () => this.repair());
    this.lines = new Lines(this.region, roster, store.heap, (side, record, state) =>
      this.reconcile(side, record, state),
    );
    this.express = new Express(store, roster, this.locks, this.backlog, this.lines.wakeUps, () => this.wake());
    this.alarmsSeen = roster.alarms();
  }

  /** Under the put lock: inserts from the tray and serves takers. */
  protected abstract admit(tray: Tray, end: End): Outcome;
  /** Under the take lock: removes to the tray and serves putters. Returns whether it removed anything. */
  protected abstract release(tray: Tray, max: number, end: End): boolean;
  /** Under both locks: whether a call that was blocked can go on now. */
  protected abstract isReady(side: Side, end: End): boolean;

  /** Adds a putter's record to its line. The tray's first record, for which there is memory, must stay unread. */
  protected linkPutter(record: number, _tray: Tray): void {
    this.lines.link(Side.Put, record);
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
  insert(tray: Tray, end: End, ms: number, interrupts?: number): Outcome {
    const { locks } = this;
    if (!locks.enter(Area.PutLock, ms, this.backlog)) return this.isClosed() ? Outcome.Closed : Outcome.Busy;
    let outcome: Outcome;
    try {
      try {
        this.refreshViews();
        outcome = this.admitIfOpen(tray, end, interrupts);
      } catch (error) {
        locks.leave(Area.PutLock, Lock.Abandoned);
        this.roster.alarm();
        if (tray.count === 0) return Outcome.Done;
        throw error;
      }
      locks.leave(Area.PutLock, Lock.Free);
    } catch (error) {
      // The last resort: see `Locks`.
      const w = this.region.words;
      if ((w[Area.PutLock] & ~Lock.Contended) === locks.owner) w[Area.PutLock] = Lock.Abandoned;
      throw error;
    }
    if (this.lines.wakeUps.count !== 0) this.wake();
    if (outcome === Outcome.NoMemory) outcome = this.insertWithMemory(tray, end, ms, interrupts);
    if (outcome === Outcome.Refused) throw this.store.refusal;
    return outcome;
  }

  remove(tray: Tray, max: number, end: End, ms: number, interrupts?: number): Outcome {
    const { locks } = this;
    if (!locks.enter(locks.take, ms)) return Outcome.Busy;
    let outcome = Outcome.Done;
    try {
      try {
        this.refreshViews();
        if (this.wasInterrupted(interrupts)) outcome = Outcome.Interrupted;
        else if (!this.release(tray, max, end)) outcome = this.isSpent() ? Outcome.Closed : Outcome.Blocked;
      } catch (error) {
        locks.leave(locks.take, Lock.Abandoned);
        this.roster.alarm();
        // What is out already must be delivered. The next call meets the error again.
        tray.count = tray.removed;
        if (tray.count > 0) return Outcome.Done;
        throw error;
      }
      locks.leave(locks.take, Lock.Free);
    } catch (error) {
      // The last resort: see `Locks`.
      const w = this.region.words;
      if ((w[locks.take] & ~Lock.Contended) === locks.owner) w[locks.take] = Lock.Abandoned;
      throw error;
    }
    if (this.lines.wakeUps.count !== 0) this.wake();
    if (outcome !== Outcome.Closed || this.isSealed) return outcome;
    // An insertion that began before the closing may still commit, and its element must not be stranded.
    this.isSealed = this.exclusively(() => true, ms) ?? false;
    return this.isSealed ? this.remove(tray, max, end, ms, interrupts) : Outcome.Busy;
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
      if (began) this.roster.alarm();
      throw error;
    }
    if (this.lines.wakeUps.count !== 0) this.wake();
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
  enlist(
    call: Registration & { end: End; interrupts?: number | undefined },
    tray: Tray,
    blocking: boolean,
    ms: number,
  ): Outcome {
    const { side, end } = call;
    const join = (): Outcome => {
      const status = this.status();
      const closed = (status & Status.Closed) !== 0 && (side === Side.Put || this.store.dueIn() === undefined);
      if (closed || (status & Status.Interrupts) !== call.interrupts || this.isReady(side, end)) return Outcome.Blocked;
      const { lines, store } = this;
      lines.sweepIfDue();
      const words = side === Side.Put && this.matches ? payloadCost(tray.words[tray.read]) + Node.Words : 0;
      if (!store.heap.has(words + Node.Words) || lines.isCrowded()) {
        lines.sweep();
        if (lines.isCrowded() || !store.heap.replenish(words + Node.Words)) return Outcome.NoMemory;
      }
      const dueIn = side === Side.Take ? store.dueIn() : undefined;
      call.wakeAt = dueIn === undefined ? Infinity : clock.now() + dueIn;
      call.status = status;
      const record = lines.create(blocking, status);
      if (side === Side.Put) this.linkPutter(record, tray);
      else lines.link(side, record);
      call.record = record;
      return Outcome.Blocked;
    };
    return this.exclusively(join, ms) ?? Outcome.Busy;
  }

  /** With no lock: takes this thread's record out of line, and returns its fate. A match is moved through the tray. */
  leave(side: Side, record: number, status: number, tray: Tray): State {
    const state = this.lines.withdraw(record, status);
    if (state === State.Waiting) return state;
    if (state === State.Matched) this.collect(side, record, tray);
    this.lines.release(record);
    return state;
  }

  /** Completes, in the waiter's own thread, a call that was matched. */
  protected collect(_side: Side, _record: number, _tray: Tray): void {}

  /** A waiter calls this whenever it wakes, to mend what a death may have left. False if the locks were busy. */
  heedAlarms(ms: number): boolean {
    const alarms = this.roster.alarms();
    if (alarms === this.alarmsSeen) return true;
    const mend = (): boolean => {
      this.lines.sweep();
      this.serveAll();
      return true;
    };
    if (!this.exclusively(mend, ms)) return false;
    this.alarmsSeen = alarms;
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
    const sweep = (): boolean => (this.lines.sweep(), true);
    if (!this.exclusively(sweep, 0)) this.roster.alarm();
  }

  /** With no lock: wakes the waiters that were served, and others in place of those that may be dead. */
  private wake(): void {
    for (let unheard; (unheard = this.lines.wakeUps.ring());) {
      if (!this.signalInstead(unheard)) return this.roster.alarm();
    }
  }

  /** The call is complete and must not wait for a lock. False if they were busy, and then an alarm needs none. */
  private signalInstead(unheard: readonly Side[]): boolean {
    return this.locks.holdBoth(0, () => {
      for (const side of unheard) this.lines.signal(side, 1);
    });
  }

  private refreshViews(): void {
    const w = this.region.words;
    if (w[Header.Size] > w.length) this.region.refresh();
  }

  /** After a removal found nothing: whether nothing will ever come. */
  private isSpent(): boolean {
    return this.isClosed() && this.store.dueIn() === undefined;
  }

  /** Decided under the lock, so that an interrupted call never gets what came after the interruption. */
  private wasInterrupted(interrupts: number | undefined): boolean {
    return interrupts !== undefined && interrupts !== this.interrupts();
  }

  private admitIfOpen(tray: Tray, end: End, interrupts: number | undefined): Outcome {
    if (this.wasInterrupted(interrupts)) return Outcome.Interrupted;
    return this.isClosed() ? Outcome.Closed : this.admit(tray, end);
  }

  private insertWithMemory(tray: Tray, end: End, ms: number, interrupts: number | undefined): Outcome {
    const insert = (): Outcome => {
      this.lines.sweep();
      let outcome = this.admitIfOpen(tray, end, interrupts);
      while (outcome === Outcome.NoMemory && (this.mergeIfDue() || this.store.provide(tray) || this.mergeIfDue())) {
        outcome = this.admit(tray, end);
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
      this.lines.mark(marker);
    });
  }

  private repair(): void {
    this.store.repair();
    this.rebuildHeap();
    this.lines.sweep();
    this.serveAll();
  }
}
