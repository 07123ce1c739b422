/*
 * An engine puts a store under the locks, and keeps its lines of waiters. It moves encoded elements only and never
 * waits for one: each method is a single attempt. Subclasses say how waiters are served.
 */
import { payloadCost } from "../memory/heap.js";
import { Area, Header, Node } from "../memory/layout.js";
import type { Region } from "../memory/region.js";
import type { Tray } from "../memory/tray.js";
import { Outcome, type End, type Store } from "../store/store.js";
import { Lines, Side, State } from "../sync/lines.js";
import { Lock, Locks, Patience } from "../sync/locks.js";
import type { Roster } from "../threads/roster.js";
import { Express } from "./express.js";

/**
 * What `enlist` returns in place of a record.
 * @internal
 */
export const enum Unlisted {
  /** There is no need to wait any more. */
  Ready = 0,
  /** A lock or memory was lacking. */
  Later = -1,
}

/** @internal */
export abstract class Engine<S extends Store = Store> {
  readonly region: Region;
  readonly lines: Lines;
  readonly express: Express;
  /** After `enlist`: the milliseconds after which the waiter must look again even if nobody wakes it. */
  dueIn = Infinity;
  private readonly locks: Locks;
  private readonly backlog = (): number => this.store.costlyBacklog();
  private alarmsSeen: number;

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
  insert(tray: Tray, end: End, patience: number, interrupts?: number): Outcome {
    const { locks } = this;
    if (!locks.enter(Area.PutLock, patience, this.backlog)) return Outcome.Busy;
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
    if (outcome === Outcome.NoMemory) outcome = this.insertWithMemory(tray, end, patience, interrupts);
    if (outcome === Outcome.Refused) throw this.store.refusal;
    return outcome;
  }

  remove(tray: Tray, max: number, end: End, patience: number, interrupts?: number): Outcome {
    const { locks } = this;
    if (!locks.enter(locks.take, patience)) return Outcome.Busy;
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
    return outcome;
  }

  /** Runs `action` under both locks. Returns `undefined` if patience ran out, which `Blocking` never does. */
  exclusively<T>(action: () => T): T;
  exclusively<T>(action: () => T, patience: number): T | undefined;
  exclusively<T>(action: () => T, patience: number = Patience.Blocking): T | undefined {
    let result: T | undefined;
    let began = false;
    const run = (): void => {
      began = true;
      this.prepare();
      result = action();
    };
    try {
      if (!this.locks.holdBoth(patience, run)) return undefined;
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

  /** Puts the calling thread in line, unless it can go on. Returns its record, or an {@link Unlisted}. */
  enlist(side: Side, tray: Tray, end: End, bell: number, patience: number): number {
    const join = (): number => {
      const closed = side === Side.Put ? this.isClosed() : this.isSpent();
      if (closed || this.isReady(side, end)) return Unlisted.Ready;
      const { lines, store } = this;
      lines.sweepIfDue();
      const words = side === Side.Put && this.matches ? payloadCost(tray.words[tray.read]) + Node.Words : 0;
      if (!store.heap.has(words + Node.Words) || lines.isCrowded()) {
        lines.sweep();
        if (lines.isCrowded() || !store.heap.replenish(words + Node.Words)) return Unlisted.Later;
      }
      const record = lines.create(bell);
      if (side === Side.Put) this.linkPutter(record, tray);
      else lines.link(side, record);
      this.dueIn = (side === Side.Take ? store.dueIn() : undefined) ?? Infinity;
      return record;
    };
    return this.exclusively(join, patience) ?? Unlisted.Later;
  }

  /** With no lock: takes this thread's record out of line, and returns its fate. A match is moved through the tray. */
  leave(side: Side, record: number, tray: Tray): State {
    const state = this.lines.withdraw(record);
    if (state === State.Waiting) return state;
    if (state === State.Matched) this.collect(side, record, tray);
    this.lines.release(record, state);
    return state;
  }

  /** Completes, in the waiter's own thread, a call that was matched. */
  protected collect(_side: Side, _record: number, _tray: Tray): void {}

  /** A waiter calls this whenever it wakes, to mend what a death may have left. False if the locks were busy. */
  heedAlarms(patience: number): boolean {
    const alarms = this.roster.alarms();
    if (alarms === this.alarmsSeen) return true;
    const mend = (): boolean => {
      this.lines.sweep();
      this.serveAll();
      return true;
    };
    if (!this.exclusively(mend, patience)) return false;
    this.alarmsSeen = alarms;
    return true;
  }

  /** Counts one more closing or interruption in the header, and turns every waiter away. */
  refuseWaiters(word: Header.Closed | Header.Interrupts): void {
    this.exclusively(() => {
      Atomics.add(this.region.words, word, 1); // commit
      this.lines.refuseAll();
    });
  }

  /** Whether waiters are turned away, or would be if the thread that closed the queue had lived to finish. */
  isClosed(): boolean {
    return Atomics.load(this.region.words, Header.Closed) !== 0;
  }

  interrupts(): number {
    return Atomics.load(this.region.words, Header.Interrupts);
  }

  /** With no lock: wakes the waiters that were served, and others in place of those that may be dead. */
  private wake(): void {
    for (let unheard; (unheard = this.lines.wakeUps.ring());) {
      if (!this.signalInstead(unheard)) return this.roster.alarm();
    }
  }

  /** The call is complete and must not wait for a lock. False if they were busy, and then an alarm needs none. */
  private signalInstead(unheard: readonly Side[]): boolean {
    return this.locks.holdBoth(Patience.Timed, () => {
      for (const side of unheard) this.lines.signal(side, 1);
    });
  }

  private refreshViews(): void {
    const w = this.region.words;
    if (w[Header.Size] > w.length) this.region.refresh();
  }

  /** After a removal found nothing: whether nothing will ever come. */
  private isSpent(): boolean {
    return this.region.words[Header.Closed] !== 0 && this.store.dueIn() === undefined;
  }

  /** Decided under the lock, so that an interrupted call never gets what came after the interruption. */
  private wasInterrupted(interrupts: number | undefined): boolean {
    return interrupts !== undefined && interrupts !== this.region.words[Header.Interrupts];
  }

  private admitIfOpen(tray: Tray, end: End, interrupts: number | undefined): Outcome {
    if (this.wasInterrupted(interrupts)) return Outcome.Interrupted;
    return this.region.words[Header.Closed] === 0 ? this.admit(tray, end) : Outcome.Closed;
  }

  private insertWithMemory(tray: Tray, end: End, patience: number, interrupts: number | undefined): Outcome {
    const insert = (): Outcome => {
      this.lines.sweep();
      let outcome = this.admitIfOpen(tray, end, interrupts);
      while (outcome === Outcome.NoMemory && (this.mergeIfDue() || this.store.provide(tray) || this.mergeIfDue())) {
        outcome = this.admit(tray, end);
      }
      return outcome;
    };
    return this.exclusively(insert, patience) ?? Outcome.Busy;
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
    if (this.isClosed()) this.lines.refuseAll();
    this.serveAll();
  }
}
