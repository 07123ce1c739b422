/*
 * An engine runs a store and its waiter policy under the locks. It moves encoded elements only, and never waits for
 * one: each method is a single attempt. `ms` is how long it may sleep for a lock, not the call's timeout;
 * see `Locks.hold`.
 *
 * `close()` and `interrupt()` commit without a lock, so either can fall in the middle of an attempt. An attempt reads the status
 * after it has looked for room or elements, and uses only what it had found by then. If the status is unchanged, the
 * attempt therefore took effect first.
 *
 * `insert` and `remove` take and release their lock themselves, by the rules of `Locks`, and are long on purpose. V8
 * inlines no function of over 460 bytes of bytecode, so it compiles each as one piece with the store's steps. Built from
 * short functions, the path is cut into pieces at arbitrary places, and costs a fifth more.
 */
import { clock, QueueClosedError, QueueStalledError } from "@threadq/blocking-api";
import type { RecordBuffer } from "@threadq/codec/internal";
import { queueError } from "@threadq/queue-api";
import { End } from "../../attach/end.js";
import { Header, Status } from "../../memory/layout.js";
import type { Region } from "../../memory/region.js";
import { useResource } from "../../threads/cut-short.js";
import type { ThreadRegistry } from "../../threads/registry.js";
import { payloadCost } from "../heap/heap.js";
import { Area, Node } from "../heap/layout.js";
import { Outcome, type OutcomeOrError } from "../store/outcome.js";
import type { Store } from "../store/store.js";
import { failureOf, recordFailure } from "../sync/failure.js";
import { Lock, Locks } from "../sync/locks.js";
import { Side, State, type WaitQueues } from "../sync/wait-queues.js";
import type { WaiterPolicy } from "./waiter-policy.js";

/** A call's place in a wait queue, which `register` fills in. */
export interface Registration {
  readonly side: Side;
  readonly end: End;
  /** The count of interruptions when the call began. A plain form has none, and cannot be interrupted. */
  readonly interrupts: number | undefined;
  /** Whether it registers as a watcher. */
  readonly watches: boolean;
  /** A status at which a watcher has seen the queue closed and empty. It then waits for a failure or an interruption. */
  readonly endedAt?: number | undefined;
  /** 0 while the call is not registered. */
  waiter: number;
  /** The queue's status when it was. */
  status: number;
  /** When the call must look again even if nobody wakes it. */
  wakeAt: number;
}

export const BUSY: unique symbol = Symbol("busy");

export class Engine {
  readonly store: Store;
  readonly waiters: WaitQueues;
  readonly registry: ThreadRegistry;
  readonly locks: Locks;
  private readonly region: Region;
  private epochSeen: number;
  /** Whether this attachment has held both locks since the queue was closed, so that no insertion is under way. */
  private isSealed = false;

  constructor(readonly policy: WaiterPolicy) {
    const { store } = policy;
    this.store = store;
    this.waiters = policy.waiters;
    this.region = store.region;
    this.registry = store.memory.registry;
    const queued = store.favoursRemovals ? () => store.estimate() : undefined;
    this.locks = new Locks(
      store.memory,
      store.split,
      () => this.repair(),
      this.waiters.wakeUps,
      () => this.wake(),
      queued,
      store.expectsRuns,
    );
    this.epochSeen = this.registry.epoch();
  }

  /** Inserts as many records as it can, and marks them as read. It throws if the queue is closed. */
  insert(records: RecordBuffer, end: End, ms: number, interrupts?: number): Outcome {
    const { locks, region, store } = this;
    const w = region.words;
    let outcome;
    try {
      useResource(locks);
      if (
        Atomics.compareExchange(w, Area.PutLock, Lock.Free, locks.owner) === Lock.Free ||
        locks.contend(Area.PutLock, ms, true)
      ) {
        try {
          if (w[Header.Size] > w.length) region.refresh();
          store.lookForRoom(records.count);
          outcome =
            refusalOf(w[Header.Status], interrupts) ??
            (w[Area.TakersCursor] === 0 && end !== End.Consumer
              ? store.insert(records, end)
              : this.policy.insert(records, end));
          if (Atomics.exchange(w, Area.PutLock, Lock.Free) & Lock.Contended) locks.announce(Area.PutLock);
          if (this.waiters.wakeUps.count !== 0) this.wake();
          locks.users--;
        } catch (error) {
          try {
            if ((w[Area.PutLock] & ~Lock.Contended) === locks.owner) Atomics.store(w, Area.PutLock, Lock.Abandoned);
          } catch {
            w[Area.PutLock] = Lock.Abandoned;
          }
          locks.fail();
          throw error;
        }
      }
      if (outcome === Outcome.Done) return outcome;
      if (outcome === Outcome.NoMemory) outcome = this.insertWithMemory(records, end, ms, interrupts);
    } catch (error) {
      // A caller that heard of an error would insert the elements again.
      if (records.count > 0) throw error;
      return Outcome.Done;
    }
    if (typeof outcome === "object") throw outcome;
    if (outcome === Outcome.Closed || (outcome === undefined && this.isClosed())) throw this.closedError();
    return outcome ?? Outcome.Busy;
  }

  /** Inserts the only record. If the queue is full, it first removes the head at `front` to `evicted`. */
  insertEvicting(records: RecordBuffer, back: End, evicted: RecordBuffer, front: End): Outcome {
    const { store } = this;
    const outcome = this.exclusively(() => {
      const first = this.admitWithMemory(records, back);
      if (first !== Outcome.Blocked) return first;
      // The removal cannot be undone, so the memory comes first.
      const words = payloadCost(records.words[records.read]) + Node.Words;
      if (!store.heap.has(words) && !store.ensureMemory(records)) return Outcome.NoMemory;
      store.lookForElements(1);
      store.remove(evicted, 1, front);
      store.lookForRoom(1);
      return store.insert(records, back);
    });
    if (outcome === Outcome.Closed) throw this.closedError();
    return outcome as Outcome;
  }

  /** Removes up to `max` elements to the empty `records`. It throws if the queue has failed and is empty. */
  remove(records: RecordBuffer, max: number, end: End, ms: number, interrupts?: number): Outcome {
    const { locks, region, store } = this;
    const { take } = locks;
    const w = region.words;
    let outcome;
    try {
      useResource(locks);
      if (Atomics.compareExchange(w, take, Lock.Free, locks.owner) === Lock.Free || locks.contend(take, ms, false)) {
        try {
          if (w[Header.Size] > w.length) region.refresh();
          store.lookForElements(max);
          if (interrupts !== undefined && interrupts !== this.interrupts()) {
            outcome = Outcome.Interrupted;
          } else {
            if (w[Area.PuttersCursor] === 0 && this.policy.seesAllRemovals === false) store.remove(records, max, end);
            else this.policy.remove(records, max, end);
            outcome = records.count > 0 ? Outcome.Done : this.whyNone(records);
          }
          if (Atomics.exchange(w, take, Lock.Free) & Lock.Contended) locks.announce(take);
          if (this.waiters.wakeUps.count !== 0) this.wake();
          locks.users--;
        } catch (error) {
          try {
            if ((w[take] & ~Lock.Contended) === locks.owner) Atomics.store(w, take, Lock.Abandoned);
          } catch {
            w[take] = Lock.Abandoned;
          }
          locks.fail();
          throw error;
        }
      }
    } catch (error) {
      // What is out already must be delivered. The next call meets the error again.
      if (records.count === 0) throw error;
      return Outcome.Done;
    }
    if (typeof outcome === "object") throw outcome;
    return outcome === Outcome.Closed
      ? this.removeAfterClosing(records, max, end, ms, interrupts)
      : (outcome ?? Outcome.Busy);
  }

  /** Runs `action` under both locks. If they are not to be had in time it throws: {@link BUSY}, or that of a stall. */
  exclusively<T>(action: () => T, ms = Infinity): T {
    let result: T | undefined;
    if (this.tryExclusively(ms, () => void (result = action()))) return result as T;
    throw this.locks.isStalled() ? this.error(QueueStalledError) : BUSY;
  }

  /**
   * Registers a call and sets its `waiter`, or leaves that 0 if the call can go on. The outcome is `Blocked` in both
   * cases, or else says what was lacking.
   */
  register(call: Registration, records: RecordBuffer, blocking: boolean, ms: number): Outcome {
    const { side } = call;
    let outcome = Outcome.Busy;
    this.tryExclusively(ms, () => {
      outcome = Outcome.Blocked;
      const status = this.waiters.status();
      const readyIn = this.policy.readyIn(side, call.end);
      if (readyIn <= 0 || (status & Status.Interrupts) !== call.interrupts) return;
      const isNewlyClosed = status & Status.Closed && status !== call.endedAt;
      if (isNewlyClosed && (side === Side.Put || (this.store.count() === 0 && !this.store.expectsReturns()))) return;
      const carries = side === Side.Put && this.policy.matches;
      const waiter = this.waiters.create(
        blocking,
        call.watches,
        status,
        carries ? payloadCost(records.words[records.read]) + Node.Words : 0,
      );
      if (waiter === 0) return void (outcome = Outcome.NoMemory);
      call.wakeAt = readyIn === Infinity ? Infinity : clock.now() + readyIn;
      call.status = status;
      this.policy.register(side, waiter, records);
      call.waiter = waiter;
    });
    return outcome;
  }

  /** With no lock: ends a registration, and returns the waiter's fate. A match moves through `records`. */
  leave(call: Registration, records: RecordBuffer): State {
    const { waiter } = call;
    call.waiter = 0;
    const state = this.waiters.withdraw(waiter, call.status);
    this.policy.collect(call.side, waiter, state, records);
    if (state !== State.Withdrawn) this.waiters.release(waiter);
    return state;
  }

  /** In a new recovery epoch, repairs the queue if need be and serves its waiters. False if the locks were busy. */
  recover(ms: number): boolean {
    const epoch = this.registry.epoch();
    if (epoch === this.epochSeen) return true;
    if (!this.tryExclusively(ms, () => this.sweepAndServe())) return false;
    this.epochSeen = epoch;
    return true;
  }

  close(): void {
    const before = Atomics.or(this.region.words, Header.Status, Status.Closed); // commit
    if ((before & Status.Closed) === 0) this.wakeRefused();
  }

  fail(cause: unknown): void {
    recordFailure(this.store.memory.failure!, cause);
    const before = Atomics.or(this.region.words, Header.Status, Status.Closed | Status.Failed); // commit
    if ((before & Status.Failed) === 0) this.wakeRefused();
  }

  /** What an insertion into the closed queue throws, and a `take` once it is empty. */
  closedError(): Error {
    const { failure, name } = this.store.memory;
    return this.waiters.status() & Status.Failed ? failureOf(failure!, name) : this.error(QueueClosedError);
  }

  error(Failure: new (message?: string) => Error): Error {
    return queueError(Failure, this.store.memory.name);
  }

  interrupt(): void {
    Atomics.add(this.region.words, Header.Status, Status.Interrupt); // commit
    this.wakeRefused();
  }

  isClosed(): boolean {
    return (this.waiters.status() & Status.Closed) !== 0;
  }

  interrupts(): number {
    return this.waiters.status() & Status.Interrupts;
  }

  /** Returns whether `action` ran. */
  tryExclusively(ms: number, action: () => void): boolean {
    return this.locks.hold(ms, () => (action(), true)) === true;
  }

  private insertWithMemory(
    records: RecordBuffer,
    end: End,
    ms: number,
    interrupts?: number,
  ): OutcomeOrError | undefined {
    return this.locks.hold(ms, () => this.admitWithMemory(records, end, interrupts));
  }

  /** Under both locks: inserts, and gets more memory for as long as that is what lacks. */
  private admitWithMemory(records: RecordBuffer, end: End, interrupts?: number): OutcomeOrError {
    const { store } = this;
    this.waiters.sweep();
    for (;;) {
      store.lookForRoom(records.count);
      const outcome = refusalOf(this.region.words[Header.Status], interrupts) ?? this.policy.insert(records, end);
      if (outcome !== Outcome.NoMemory) return outcome;
      if (!(store.heap.mergeIfFragmented() || store.ensureMemory(records) || store.heap.mergeIfFragmented()))
        return outcome;
    }
  }

  /** Under the take lock: why a removal has found nothing. */
  private whyNone(records: RecordBuffer): OutcomeOrError {
    const { store } = this;
    if (records.target?.refusal) return records.target.refusal;
    // Elements that are not due yet keep a closed queue from ending.
    return this.isClosed() && store.knownElements() <= 0 && !store.expectsReturns() ? Outcome.Closed : Outcome.Blocked;
  }

  /** What a removal that has found the queue closed and empty returns or throws. */
  private removeAfterClosing(records: RecordBuffer, max: number, end: End, ms: number, interrupts?: number): Outcome {
    if (this.isSealed && this.waiters.status() & Status.Failed) throw this.closedError();
    if (this.isSealed) return Outcome.Closed;
    // An insertion that began before the closing may still commit, and its element must not be stranded.
    this.isSealed = this.tryExclusively(ms, () => {});
    return this.isSealed ? this.remove(records, max, end, ms, interrupts) : Outcome.Busy;
  }

  /** This never waits for a lock: if they are busy, a new epoch wakes every waiter instead. */
  private wakeRefused(): void {
    if (!this.tryExclusively(0, () => this.waiters.sweep())) this.registry.advanceEpoch();
  }

  /** After an unlock: wakes the waiters that were served, and others in place of those that may be dead. */
  private wake(): void {
    const missed = this.waiters.wakeUps.flush();
    if (missed === undefined) return;
    const signal = (): void => missed.forEach((side) => this.waiters.signal(side, 1));
    if (!this.tryExclusively(0, signal)) this.registry.advanceEpoch();
  }

  private sweepAndServe(): void {
    this.waiters.sweep();
    this.policy.serveAll();
  }

  private repair(): void {
    this.store.recount(this.store.repair());
    this.store.heap.rebuild();
    this.sweepAndServe();
  }
}

/** Why an insertion that began at that count of interruptions must not go on, if it must not. */
function refusalOf(status: number, interrupts: number | undefined): Outcome | undefined {
  if (interrupts !== undefined && interrupts !== (status & Status.Interrupts)) return Outcome.Interrupted;
  return status & Status.Closed ? Outcome.Closed : undefined;
}
