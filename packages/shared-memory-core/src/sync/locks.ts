/*
 * The put lock and the take lock of one queue, which are one word if its store is not split.
 *
 * A lock word holds its owner's id. A lock is never taken from a thread that may run again. One whose owner is
 * known dead, or threw in mid-operation, is inherited only by a thread that goes on to hold both locks and repair
 * the queue. So a death during repair is just another death, and repair must only be repeatable.
 *
 * Order: put, then take.
 *
 * Any call can overflow the stack, even one to `leave`, since the runtime may compile a function as it is called. So
 * each function that holds a lock ends in a last resort that calls nothing: if the word is still its own, it stores
 * `Abandoned` there plainly. Nobody else changes the owner of a live thread's lock, and sleepers look again within a
 * slice. That store has no fence, and relies on the far longer time that throwing takes to follow the earlier writes.
 */
import { QueueStalledError } from "@threadq/blocking-api";
import { IllegalStateError } from "@threadq/queue-api";
import { Area, Header } from "../memory/layout.js";
import type { Region } from "../memory/region.js";
import { canBlock } from "../threads/host.js";
import type { Roster } from "../threads/roster.js";
import { pause } from "./spin.js";

/**
 * How long a call waits for a lock. Any positive number is a deadline on `performance.now()`. Calls with a deadline
 * give up by returning, and the others throw when one owner has stalled the queue.
 * @internal
 */
export const enum Patience {
  /** Sleeps for as long as it takes. */
  Blocking = -2,
  /** Gives up after a spin: an async call without a deadline. */
  Returning = -1,
  /** Gives up after a spin: a call with a deadline, which is not known or has passed. */
  Timed = 0,
}

/**
 * A lock word is `id << 1`, plus `Contended` if its release must be announced.
 * @internal
 */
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

/** @internal */
export class Locks {
  /** The word of the lock that removals take. */
  readonly take: number;
  /** This thread's lock word. */
  readonly owner: number;
  /** The holding that this thread has been waiting for: the release count of its lock, and since when. */
  private heldLock = 0;
  private heldReleases = 0;
  private heldSince = 0;

  constructor(
    private readonly region: Region,
    private readonly roster: Roster,
    split: boolean,
    private readonly repair: () => void,
  ) {
    this.take = split ? Area.TakeLock : Area.PutLock;
    this.owner = roster.self << 1;
  }

  /**
   * Takes one lock. On success the queue is sound, but the region's views may not cover it. That is for the caller's
   * `try`: a stack overflow in a call from here would leave the lock held.
   * @param backlog Counts the elements that, if the lock is held, its owner should be left to remove.
   */
  enter(lock: number, patience: number, backlog?: () => number): boolean {
    const free = Atomics.compareExchange(this.region.words, lock, Lock.Free, this.owner) === Lock.Free;
    return free || this.contend(lock, patience, backlog);
  }

  /**
   * After an exception the lock is left `Abandoned`, as a death would leave it. One function serves both cases because
   * the exception may be a stack overflow, and compiling a function that has not run before takes much stack.
   */
  leave(lock: number, word: Lock): void {
    if ((Atomics.exchange(this.region.words, lock, word) & Lock.Contended) !== 0) this.announce(lock);
  }

  /**
   * Runs `action` under both locks, after a repair if either was orphaned. Returns false if patience ran out.
   * @param kept A lock that stays with the caller on success.
   */
  holdBoth(patience: number, action: (() => void) | undefined, kept = 0): boolean {
    const put = this.acquire(Area.PutLock, patience, true);
    if (put === Result.Busy) return false;
    let take = Result.Busy;
    let word = put === Result.Orphaned ? Lock.Abandoned : Lock.Free;
    let staying = 0;
    try {
      try {
        take = this.take === Area.PutLock ? Result.Acquired : this.acquire(this.take, patience, true);
        if (take === Result.Busy) return false;
        word = Lock.Abandoned;
        if (this.region.words[Header.Size] > this.region.words.length) this.region.refresh();
        if (put === Result.Orphaned || take === Result.Orphaned) this.repair();
        action?.();
        word = Lock.Free;
        staying = kept;
        return true;
      } finally {
        if (take !== Result.Busy && this.take !== Area.PutLock && staying !== this.take) this.leave(this.take, word);
        if (staying !== Area.PutLock) this.leave(Area.PutLock, word);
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

  private contend(lock: number, patience: number, backlog: (() => number) | undefined): boolean {
    this.standBack(lock, backlog);
    const result = this.acquire(lock, patience, false);
    return result === Result.Orphaned ? this.holdBoth(patience, undefined, lock) : result === Result.Acquired;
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

  private acquire(lock: number, patience: number, inherit: boolean): Result {
    const w = this.region.words;
    for (let backoff: number = 0; ;) {
      pause(backoff);
      const seen = Atomics.compareExchange(w, lock, Lock.Free, this.owner);
      if (seen === Lock.Free) return Result.Acquired;
      if (backoff < Backoff.Last) {
        backoff = Math.max(backoff * 2, Backoff.First);
        continue;
      }
      const holder = seen & ~Lock.Contended;
      if (holder === Lock.Abandoned || this.roster.isDead(holder >> 1)) {
        if (!inherit) return Result.Orphaned;
        if (Atomics.compareExchange(w, lock, seen, this.owner | Lock.Contended) === seen) return Result.Orphaned;
      } else if (holder === this.owner) {
        // An async call made by a callback can simply run later.
        if (patience === Patience.Returning || patience === Patience.Timed) return Result.Busy;
        throw new IllegalStateError(
          "A callback (equals, compare or a codec) called the queue that is running it. Keep it to its arguments.",
        );
      } else {
        if (!this.awaitRelease(lock, seen, patience)) return Result.Busy;
        backoff = 0;
      }
    }
  }

  /** Sleeps for one slice at most. Returns false if the caller's patience is at an end. */
  private awaitRelease(lock: number, seen: number, patience: number): boolean {
    const w = this.region.words;
    const now = performance.now();
    if (patience >= 0 && now >= patience) return false;
    const contended = seen | Lock.Contended;
    if (seen !== contended) Atomics.compareExchange(w, lock, seen, contended);
    const releases = Atomics.load(w, lock + RELEASES);
    // If the owner has left meanwhile, that count may belong to no holding at all.
    if (Atomics.load(w, lock) !== contended) {
      this.heldLock = 0;
      return patience !== Patience.Returning;
    }
    if (seen !== contended || lock !== this.heldLock || releases !== this.heldReleases) {
      this.heldLock = lock;
      this.heldReleases = releases;
      this.heldSince = now;
    } else if (patience < 0 && now - this.heldSince >= STALL_MS) throw new QueueStalledError();
    if (patience === Patience.Returning) return false;
    if (canBlock) Atomics.wait(w, lock, contended, patience > 0 ? Math.min(patience - now, SLICE_MS) : SLICE_MS);
    return true;
  }
}
