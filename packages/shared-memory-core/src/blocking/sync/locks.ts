/*
 * The put lock and the take lock of one queue, which are one word if its store is not split.
 *
 * A lock word holds its owner's id. A lock is never taken from a thread that may run again. One whose owner is
 * known dead, or threw in mid-operation, is inherited only by a thread that goes on to hold both locks and repair
 * the queue. So a death during repair is just another death, and repair must only be repeatable.
 *
 * Order: put, then take.
 *
 * `ms` says how long to sleep for a lock, after a spin. With `Infinity` the thread sleeps until it has the lock, or throws
 * if the queue is stalled. Otherwise it sleeps once, for a slice at most, so that its call can notice an interruption.
 *
 * Any call can overflow the stack, even one to `leave`, since the runtime may compile a function as it is called. So
 * each function that holds a lock ends in a last resort that calls nothing: if the word is still its own, it stores
 * `Abandoned` there plainly. Nobody else changes the owner of a live thread's lock, and sleepers look again within a
 * slice. That store has no fence, and relies on the far longer time that throwing takes to follow the earlier writes.
 */
import { clock, QueueStalledError } from "@threadq/blocking-api";
import { IllegalStateError } from "@threadq/queue-api";
import { Header } from "../../memory/layout.js";
import type { Region } from "../../memory/region.js";
import { answerProbes, mayBeGuarded, noteHeld, noteReleased, type Resource } from "../../threads/cut-short.js";
import { canBlock } from "../../threads/host.js";
import { membership } from "../../threads/membership.js";
import type { ThreadRegistry } from "../../threads/registry.js";
import { pause } from "../../threads/spin.js";
import { Area } from "../heap/layout.js";

/** A lock word is `id << 1`, plus `Contended` if its release must be announced. */
export const enum Lock {
  Free = 0,
  Contended = 1,
  /** Left by a live thread, in need of repair. No thread has id 1. */
  Abandoned = 2,
}

/** From a lock word to the word that counts its contended releases. */
export const RELEASES = 1;

const enum Result {
  Acquired,
  /** The owner is gone. The lock is now the caller's only if it asked to inherit. */
  Orphaned,
  Busy,
}

/** Pauses, in nanoseconds. */
const enum Backoff {
  /** A thread that finds the lock held first lets the owner get through a run of calls on a warm cache. */
  Turn = 3_000,
  /** It stays back while the owner works off a backlog, looking this often, and for this long at most. */
  Look = 2_000,
  LongestTurn = 50_000,
  /** Then it tries often, since a busy owner is between calls at few of the tries, and its run must end. */
  First = 200,
  Last = 24_000,
}

const STALL_MS = 10_000;
/** A sleeper looks this often whether the owner has died. */
const SLICE_MS = 20;
/** The most that one look adds to a stall. In a longer gap the owner may not have run either, as in a paused process. */
const LONGEST_GAP_MS = 100;

export class Locks implements Resource {
  /** The word of the lock that removals take. */
  readonly take: number;
  /** This thread's lock word. */
  readonly owner: number;
  /** The holding that this thread has been waiting for: the release count of its lock, and for how long. */
  private heldLock = 0;
  private heldReleases = 0;
  private heldMs = 0;
  private lastLook = 0;

  constructor(
    private readonly region: Region,
    private readonly registry: ThreadRegistry,
    split: boolean,
    private readonly repair: () => void,
  ) {
    this.take = split ? Area.TakeLock : Area.PutLock;
    this.owner = registry.self << 1;
    answerProbes(registry);
  }

  /** After a lock was not to be had: whether one owner has held it for too long. */
  isStalled(): boolean {
    return this.heldLock !== 0 && this.heldMs >= STALL_MS;
  }

  abandon(): void {
    const held = [this.take, Area.PutLock].filter((lock) => this.isOwn(lock));
    if (held.length === 0 || mayBeGuarded()) return;
    for (const lock of new Set(held)) this.unlock(lock, Lock.Abandoned);
    this.registry.advanceEpoch();
  }

  /**
   * Takes one lock. On success the queue is sound, but the region's views may not cover it. That is for the caller's
   * `try`: a stack overflow in a call from here would leave the lock held.
   * @param backlog Counts the elements that, if the lock is held, its owner should be left to remove.
   */
  enter(lock: number, ms: number, backlog?: () => number): boolean {
    noteHeld(this);
    const free = Atomics.compareExchange(this.region.words, lock, Lock.Free, this.owner) === Lock.Free;
    if (free || this.contend(lock, ms, backlog)) return true;
    noteReleased();
    return false;
  }

  /**
   * After an exception the lock is left `Abandoned`, as a death would leave it. One function serves both cases because
   * the exception may be a stack overflow, and compiling a function that has not run before takes much stack.
   */
  leave(lock: number, word: Lock): void {
    this.unlock(lock, word);
    noteReleased();
  }

  private isOwn(lock: number): boolean {
    return (Atomics.load(this.region.words, lock) & ~Lock.Contended) === this.owner;
  }

  private unlock(lock: number, word: Lock): void {
    if ((Atomics.exchange(this.region.words, lock, word) & Lock.Contended) !== 0) this.announce(lock);
  }

  /**
   * Runs `action` under both locks, after a repair if either was orphaned. Returns false if they were not to be had.
   * @param kept A lock that stays with the caller on success.
   */
  holdBoth(ms: number, action: (() => void) | undefined, kept = 0): boolean {
    if (kept === 0) noteHeld(this);
    const put = this.acquire(Area.PutLock, ms, true);
    if (put === Result.Busy) {
      noteReleased();
      return false;
    }
    let take = Result.Busy;
    let word = put === Result.Orphaned ? Lock.Abandoned : Lock.Free;
    let staying = 0;
    try {
      try {
        take = this.take === Area.PutLock ? Result.Acquired : this.acquire(this.take, ms, true);
        if (take === Result.Busy) return false;
        word = Lock.Abandoned;
        if (this.region.words[Header.Size] > this.region.words.length) this.region.refresh();
        if (put === Result.Orphaned || take === Result.Orphaned) this.repair();
        action?.();
        word = Lock.Free;
        staying = kept;
        return true;
      } finally {
        if (take !== Result.Busy && this.take !== Area.PutLock && staying !== this.take) this.unlock(this.take, word);
        if (staying === 0) this.leave(Area.PutLock, word);
        else if (staying !== Area.PutLock) this.unlock(Area.PutLock, word);
      }
    } catch (error) {
      const w = this.region.words;
      // A take lock that was not acquired here may be held by a call further up this thread's stack.
      if (take !== Result.Busy && (w[this.take] & ~Lock.Contended) === this.owner) w[this.take] = Lock.Abandoned;
      if ((w[Area.PutLock] & ~Lock.Contended) === this.owner) w[Area.PutLock] = Lock.Abandoned;
      throw error;
    }
  }

  private announce(lock: number): void {
    Atomics.add(this.region.words, lock + RELEASES, 1);
    Atomics.notify(this.region.words, lock);
  }

  private contend(lock: number, ms: number, backlog: (() => number) | undefined): boolean {
    this.standBack(lock, backlog);
    const result = this.acquire(lock, ms, false);
    return result === Result.Orphaned ? this.holdBoth(ms, undefined, lock) : result === Result.Acquired;
  }

  private standBack(lock: number, backlog: (() => number) | undefined): void {
    let before = backlog?.() ?? 0;
    pause(Backoff.Turn);
    if (backlog === undefined || before === 0) return;
    for (let spent: number = Backoff.Turn; spent < Backoff.LongestTurn; spent += Backoff.Look) {
      const left = backlog();
      if (left === 0 || left > before) return;
      // One removal may outlast a look, as one that sorts does.
      if (left === before && Atomics.load(this.region.words, lock) === Lock.Free) return;
      before = left;
      pause(Backoff.Look);
    }
  }

  private acquire(lock: number, ms: number, inherit: boolean): Result {
    const w = this.region.words;
    // Spinning is no use against a holding that has outlasted a sleep.
    let backoff: number = this.heldLock === lock && this.heldMs >= SLICE_MS ? Backoff.Last : 0;
    for (let hasSlept = false; ;) {
      const seen = Atomics.compareExchange(w, lock, Lock.Free, this.owner);
      if (seen === Lock.Free) return Result.Acquired;
      if (backoff < Backoff.Last) {
        backoff = Math.max(backoff * 2, Backoff.First);
        pause(backoff);
        continue;
      }
      const holder = seen & ~Lock.Contended;
      if (holder === Lock.Abandoned || this.registry.isDead(holder >> 1)) {
        if (!inherit) return Result.Orphaned;
        if (Atomics.compareExchange(w, lock, seen, this.owner | Lock.Contended) === seen) return Result.Orphaned;
      } else if (holder === this.owner) {
        if (!this.meetOwnLock(lock, ms)) return Result.Busy;
      } else {
        const isHeld = this.announceWait(lock, seen);
        if (ms === Infinity && this.isStalled()) throw new QueueStalledError();
        if (ms === 0 || (hasSlept && ms !== Infinity)) return Result.Busy;
        const slept = isHeld && canBlock && Atomics.wait(w, lock, seen | Lock.Contended, Math.min(ms, SLICE_MS));
        hasSlept = true;
        if (slept !== "timed-out") backoff = 0;
      }
    }
  }

  /** The lock belongs to a call that was cut short, or to one further up the stack. Returns whether to try again. */
  private meetOwnLock(lock: number, ms: number): boolean {
    this.heldLock = 0;
    if (!mayBeGuarded()) {
      this.unlock(lock, Lock.Abandoned);
      this.registry.advanceEpoch();
      return true;
    }
    // An async call made by a callback can simply run later.
    if (ms === 0) return false;
    throw new IllegalStateError(
      "A callback (equals, compare or a codec) called the queue that is running it. Keep it to its arguments.",
    );
  }

  /** Asks the owner to announce its release, and times its holding. Returns false if that has just ended. */
  private announceWait(lock: number, seen: number): boolean {
    const w = this.region.words;
    const now = clock.now();
    const contended = seen | Lock.Contended;
    if (seen !== contended) Atomics.compareExchange(w, lock, seen, contended);
    const releases = Atomics.load(w, lock + RELEASES);
    // If the owner has left meanwhile, that count may belong to no holding at all.
    const isHeld = Atomics.load(w, lock) === contended;
    const isSame = isHeld && seen === contended && lock === this.heldLock && releases === this.heldReleases;
    this.heldMs = isSame ? this.heldMs + Math.min(now - this.lastLook, LONGEST_GAP_MS) : 0;
    this.heldLock = isHeld ? lock : 0;
    this.heldReleases = releases;
    this.lastLook = now;
    if (this.heldMs >= SLICE_MS) {
      membership.reportStopped(this.registry);
      this.registry.probe(seen >> 1);
    }
    return isHeld;
  }
}
