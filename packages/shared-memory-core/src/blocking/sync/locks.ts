/*
 * The put lock and the take lock of one queue, which are one word unless its store is split. Order: put, then take.
 *
 * A lock word holds its owner's id, and a lock is never taken from a call that may go on. One whose owner is dead, or
 * whose call threw or was cut short, is orphaned. Only a thread that goes on to hold both locks and repair the queue
 * may inherit it. So a death during a repair is just another death, and a repair need only be repeatable.
 *
 * An exception under a lock may be a stack overflow, after which any call can fail. So a holder's `catch` calls nothing
 * of ours until it has marked the lock abandoned, by a plain store if it must. Sleepers look again within a slice.
 */
import { clock } from "@threadq/blocking-api";
import { IllegalStateError } from "@threadq/queue-api";
import type { SharedMemory } from "../../attach/attachment.js";
import { Header } from "../../memory/layout.js";
import type { Region } from "../../memory/region.js";
import { Backoff, pause } from "../../threads/backoff.js";
import { mayBeGuarded, useResource, type Resource } from "../../threads/cut-short.js";
import { canBlock } from "../../threads/host.js";
import { membership } from "../../threads/membership.js";
import type { ThreadRegistry } from "../../threads/registry.js";
import { Area } from "../heap/layout.js";
import type { WakeUps } from "./wake-ups.js";

/** A lock word is `id << 1`, plus `Contended` if its release must be announced. */
export const enum Lock {
  Free = 0,
  Contended = 1,
  /** Orphaned by a live thread. No thread has id 1. */
  Abandoned = 2,
}

/** From a lock word to the word that counts its announced releases. */
export const RELEASES = 1;

const enum Claim {
  Acquired,
  /** The lock is now the caller's only if it asked to inherit. */
  Orphaned,
  Busy,
}

const enum Pause {
  /** A thread that finds the lock held first lets the owner get through a run of calls on a warm cache. */
  Turn = 3_000,
  /** It stays back while the owner removes queued elements, looking this often, and for this long at most. */
  Look = 2_000,
  LongestTurn = 50_000,
  /** Then it tries often, since a busy owner is between calls at few of the tries. */
  Shortest = 200,
  Longest = 32_000,
}

const enum Ms {
  /** A sleeper looks this often whether the owner has died. */
  Slice = 20,
  /** The most that one look adds to a stall. In a longer gap the owner may not have run either. */
  LongestGap = 100,
  Stall = 10_000,
}

export class Locks implements Resource {
  users = 0;
  /** The word of the lock that removals take. */
  readonly take: number;
  /** This thread's lock word. */
  readonly owner: number;
  private readonly region: Region;
  private readonly registry: ThreadRegistry;
  private readonly backoff = new Backoff(Pause.Shortest, Pause.Longest);
  /** The last holding of a lock that this thread waited for, and how long it has lasted. `lock` is 0 once it ends. */
  private readonly holding = { lock: 0, word: 0, releases: 0, ms: 0, lastLook: 0 };

  /**
   * @param wake Flushes the `wakeUps`, after a release.
   * @param queued Counts the elements that a putter who finds the lock held should let its owner remove first.
   * @param expectsRuns Whether an owner is likely to make its next call at once.
   */
  constructor(
    { region, registry }: SharedMemory,
    split: boolean,
    private readonly repair: () => void,
    private readonly wakeUps: WakeUps,
    private readonly wake: () => void,
    private readonly queued?: () => number,
    private readonly expectsRuns = true,
  ) {
    this.region = region;
    this.registry = registry;
    this.take = split ? Area.TakeLock : Area.PutLock;
    this.owner = registry.self << 1;
  }

  /**
   * Takes one lock of a sound queue, after a first try has failed. Returns false if it was busy. The caller counts
   * among the `users`, until that or an exception. An orphaned lock is left to `hold`, and tried again after the repair.
   *
   * @param ms As for `hold`.
   * @param yields Whether to let the owner remove the queued elements first.
   */
  contend(lock: number, ms: number, yields: boolean): boolean {
    let claim: Claim | undefined;
    try {
      if (this.expectsRuns) this.standBack(lock, yields ? this.queued : undefined);
      do claim = this.acquire(lock, ms, false);
      while (claim === Claim.Orphaned && this.hold(ms, () => true));
      return claim === Claim.Acquired;
    } finally {
      if (claim !== Claim.Acquired) this.users--;
    }
  }

  /** Follows the release of a lock that was `Contended`. */
  announce(lock: number): void {
    const w = this.region.words;
    Atomics.add(w, lock + RELEASES, 1);
    Atomics.notify(w, lock);
  }

  /** Ends a call that has marked its locks abandoned. */
  fail(): void {
    this.registry.advanceEpoch();
    this.users--;
  }

  /**
   * Runs `section` on a sound queue, under both locks. Returns `undefined` if they were busy.
   *
   * @param ms How long to sleep for a lock, after a spin. `Infinity` is until the queue has stalled. Otherwise the
   * thread sleeps once, for a slice at most, so that its call can notice a closing or an interruption.
   */
  hold<T>(ms: number, section: () => T): T | undefined {
    const { region, owner, take } = this;
    const w = region.words;
    let owned = 0;
    let result: T | undefined;
    useResource(this);
    try {
      const isFree = Atomics.compareExchange(w, Area.PutLock, Lock.Free, owner) === Lock.Free;
      const first = isFree ? Claim.Acquired : this.acquire(Area.PutLock, ms, true);
      if (first !== Claim.Busy) {
        owned = 1;
        const second = take === Area.PutLock ? Claim.Acquired : this.acquire(take, ms, true);
        if (second !== Claim.Busy) {
          owned = 2;
          if (w[Header.Size] > region.words.length) region.refresh();
          if (first === Claim.Orphaned || second === Claim.Orphaned) this.repair();
          result = section();
          if (take !== Area.PutLock) this.release(take, Lock.Free);
        }
        this.release(Area.PutLock, first === Claim.Orphaned && second === Claim.Busy ? Lock.Abandoned : Lock.Free);
        if (this.wakeUps.count !== 0) this.wake();
      }
    } catch (error) {
      for (; owned > 0; owned--) {
        const lock = owned === 2 ? take : Area.PutLock;
        if ((w[lock] & ~Lock.Contended) !== owner) continue;
        try {
          Atomics.store(w, lock, Lock.Abandoned);
        } catch {
          w[lock] = Lock.Abandoned;
        }
      }
      this.fail();
      throw error;
    }
    this.users--;
    return result;
  }

  /** The runtime's number for a thread that holds a lock, if any does. */
  holder(): number | undefined {
    const words = [Area.TakeLock, Area.PutLock].map((lock) => Atomics.load(this.region.words, lock) & ~Lock.Contended);
    // A thread that has the put lock may itself be waiting for the take lock.
    const word = words.find((each) => each > Lock.Abandoned);
    return word && this.registry.threadOf(word >> 1);
  }

  /** After the locks were busy: whether one owner has held one for too long. */
  isStalled(): boolean {
    return this.holding.lock !== 0 && this.holding.ms >= Ms.Stall;
  }

  /** The call may also have been cut short before it could wake the waiters that it had served. */
  abandon(): void {
    if (!this.orphanOwn()) this.registry.advanceEpoch();
  }

  /** Orphans the locks that a call of this thread held when it was cut short. Returns whether there were any. */
  private orphanOwn(): boolean {
    const isOwn = (lock: number): boolean => (Atomics.load(this.region.words, lock) & ~Lock.Contended) === this.owner;
    const own = [Area.TakeLock, Area.PutLock].filter(isOwn);
    if (own.length === 0 || mayBeGuarded()) return false;
    for (const lock of own) this.release(lock, Lock.Abandoned);
    this.registry.advanceEpoch();
    return true;
  }

  private release(lock: number, word: Lock): void {
    if (Atomics.exchange(this.region.words, lock, word) & Lock.Contended) this.announce(lock);
  }

  private standBack(lock: number, queued: (() => number) | undefined): void {
    let before = queued?.() ?? 0;
    pause(Pause.Turn);
    for (let spent: number = Pause.Turn; before > 0 && spent < Pause.LongestTurn; spent += Pause.Look) {
      const left = queued!();
      if (left === 0 || left > before) return;
      // One removal may outlast a look, as one that sorts does.
      if (left === before && Atomics.load(this.region.words, lock) === Lock.Free) return;
      before = left;
      pause(Pause.Look);
    }
  }

  private acquire(lock: number, ms: number, inherits: boolean): Claim {
    const { backoff, holding, owner } = this;
    const w = this.region.words;
    backoff.delay = Pause.Shortest;
    for (let hasSlept = false; ;) {
      const seen = Atomics.compareExchange(w, lock, Lock.Free, owner);
      if (seen === Lock.Free) return Claim.Acquired;
      const holder = seen & ~Lock.Contended;
      // Spinning is no use once the same owner has held the lock for longer than a sleep.
      if (backoff.delay < Pause.Longest && !(holding.ms >= Ms.Slice && holding.word === seen)) {
        pause(backoff.fail());
      } else if (holder === Lock.Abandoned || this.registry.isDead(holder >> 1)) {
        if (!inherits || Atomics.compareExchange(w, lock, seen, owner | Lock.Contended) === seen) return Claim.Orphaned;
      } else if (holder === owner) {
        holding.lock = 0;
        if (this.orphanOwn()) continue;
        // An async call made by a callback can simply run later.
        if (ms === 0) return Claim.Busy;
        throw new IllegalStateError(
          "A callback (equals, compare or a codec) called the queue that is running it. Keep it to its arguments.",
        );
      } else {
        const isHeld = this.timeHolding(lock, seen);
        if (ms === Infinity ? this.isStalled() : ms === 0 || hasSlept) return Claim.Busy;
        if (isHeld && canBlock) Atomics.wait(w, lock, holding.word, Math.min(ms, Ms.Slice));
        hasSlept = true;
        backoff.delay = Pause.Shortest;
      }
    }
  }

  /** Asks the owner to announce its release, and adds to the time of its holding. Returns false if that has ended. */
  private timeHolding(lock: number, seen: number): boolean {
    const { holding } = this;
    const w = this.region.words;
    const now = clock.now();
    const word = seen | Lock.Contended;
    if (seen !== word) Atomics.compareExchange(w, lock, seen, word);
    const releases = Atomics.load(w, lock + RELEASES);
    // If the owner has left meanwhile, that count may belong to no holding at all.
    const isHeld = Atomics.load(w, lock) === word;
    const isSame = isHeld && lock === holding.lock && seen === holding.word && releases === holding.releases;
    const ms = isSame ? holding.ms + Math.min(now - holding.lastLook, Ms.LongestGap) : 0;
    Object.assign(holding, { lock: isHeld ? lock : 0, word, releases, ms, lastLook: now });
    if (ms >= Ms.Slice) {
      // The owner may be a stopped worker of this thread, or be waiting for a take lock that this thread left behind.
      membership.reportStopped(this.registry);
      if (lock === Area.PutLock) this.orphanOwn();
    }
    return isHeld;
  }
}
