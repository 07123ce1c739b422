/*
 * Who is alive, and where each thread parks.
 *
 * A registry is a small shared buffer that a thread passes down to the workers it starts, so a process normally has
 * one. Every handle carries the registry of the queue's creator, and whoever attaches joins it. A thread's id is never
 * given out again, so a lock word or a waiter can name its owner for good.
 *
 * Threads park on wait words in the registry rather than on words of a queue. A parent that learns of a death can thus
 * wake every parked thread, and have it look for damage, without knowing which queues the dead thread used.
 */
import { exitIsFinal, randomWord } from "./host.js";
import type { Ancestors } from "./inherited-context.js";

export const enum Word {
  /** Two random words, set by the first thread to look. */
  Identity = 0,
  /** Counts the ids given out. */
  Serial = 2,
  Epoch = 3,
  /** Counts the calls of `enrol`, each after its thread has a slot. */
  Arrivals = 4,
  Slots = 16,
}

export const enum Slot {
  /** The runtime's number for the thread, the negative number of its Web Lock, or 0 if the slot is free. */
  Thread = 0,
  /** This and `Branch` are the thread's {@link Ancestors}. */
  Ancestor = 1,
  Member = 2,
  WaitWord = 3,
  Branch = 5,
  Words = 8,
  Count = 512,
}

/** An id is a serial number and this bit, set for a thread that has no slot and so is never reported dead. */
const UNWATCHED = 1;
const SERIAL_MASK = (1 << 28) - 1;

export const REGISTRY_BYTES = (Word.Slots + Slot.Count * Slot.Words) * 4;

export function slotOf(serial: number): number {
  return Word.Slots + (serial % Slot.Count) * Slot.Words;
}

/** The same number in every thread for the same registry. */
export function registryIdentity(buffer: SharedArrayBuffer): number {
  const words = new Int32Array(buffer);
  const read = (at: number): number => {
    if (Atomics.load(words, at) === 0) Atomics.compareExchange(words, at, 0, randomWord());
    return Atomics.load(words, at);
  };
  return read(Word.Identity) * 2 ** 22 + (read(Word.Identity + 1) >> 8);
}

/** Gives the calling thread an id. `thread` is 0 if no parent can report its death. */
export function joinRegistry(buffer: SharedArrayBuffer, thread: number, [ancestor, branch]: Ancestors): number {
  const words = new Int32Array(buffer);
  for (let tries = 0; ; tries++) {
    const serial = (Atomics.add(words, Word.Serial, 1) + 1) & SERIAL_MASK;
    if (serial === 0) continue;
    if (thread === 0 || tries > 2 * Slot.Count) return (serial << 1) | UNWATCHED;
    const slot = slotOf(serial);
    if (Atomics.compareExchange(words, slot + Slot.Thread, 0, thread) !== 0) continue;
    Atomics.store(words, slot + Slot.Ancestor, ancestor);
    Atomics.store(words, slot + Slot.Branch, branch);
    Atomics.store(words, slot + Slot.Member, serial << 1);
    return serial << 1;
  }
}

/** One thread's view of a registry. */
export class ThreadRegistry {
  readonly words: Int32Array<SharedArrayBuffer>;
  /** The word that this thread parks on. Threads without a slot may share one, and then wake in vain. */
  readonly waitWord: number;

  /** @param self This thread's id: at least 2 and less than 2²⁹. It changes only in `enrol`, between calls. */
  constructor(
    readonly buffer: SharedArrayBuffer,
    public self: number,
  ) {
    this.words = new Int32Array(buffer);
    this.waitWord = slotOf(self >> 1) + Slot.WaitWord;
  }

  /**
   * Gives this thread a slot and a new id, if it has no slot, now that its death can be reported under the number
   * `thread`. Whatever still bears the old id is never taken for a dead thread's.
   */
  enrol(thread: number): void {
    if ((this.self & UNWATCHED) === 0) return;
    this.self = joinRegistry(this.buffer, thread, [0, 0]);
    Atomics.add(this.words, Word.Arrivals, 1);
    Atomics.notify(this.words, Word.Arrivals);
  }

  arrivals(): number {
    return Atomics.load(this.words, Word.Arrivals);
  }

  /** Resolves once `arrivals()` differs from `seen`. */
  nextArrival(seen: number): Promise<unknown> {
    return Promise.resolve(Atomics.waitAsync(this.words, Word.Arrivals, seen).value);
  }

  /** The numbers in the slots of all threads but this one. */
  otherThreads(): number[] {
    return this.usedSlots()
      .filter((slot) => Atomics.load(this.words, slot + Slot.Member) !== this.self)
      .map((slot) => Atomics.load(this.words, slot + Slot.Thread))
      .filter((thread) => thread !== 0);
  }

  /** True only if that thread will never run again. */
  isDead(id: number): boolean {
    return (id & UNWATCHED) === 0 && Atomics.load(this.words, slotOf(id >> 1) + Slot.Member) !== id;
  }

  /** The value of this thread's wait word, for `park`. */
  unparks(): number {
    return Atomics.load(this.words, this.waitWord);
  }

  /** Returns whether a thread was parked on that word, and so is sure to act unless it dies. */
  unpark(waitWord: number): boolean {
    Atomics.add(this.words, waitWord, 1);
    return Atomics.notify(this.words, waitWord) > 0;
  }

  /** The recovery epoch. It changes after every death, and whenever else a wake-up may have gone astray. */
  epoch(): number {
    return Atomics.load(this.words, Word.Epoch);
  }

  /** Makes every waiter wake, recover its queue and look again. */
  advanceEpoch(): void {
    Atomics.add(this.words, Word.Epoch, 1);
    Atomics.notify(this.words, Word.Epoch);
    for (const slot of this.usedSlots()) this.unpark(slot + Slot.WaitWord);
  }

  /** Resolves once the epoch differs from `seen`. */
  nextEpoch(seen: number): Promise<unknown> {
    return Promise.resolve(Atomics.waitAsync(this.words, Word.Epoch, seen).value);
  }

  /**
   * The runtime's number for a thread, or `undefined` if it is dead. Where the runtime has none, it is a serial number.
   */
  threadOf(id: number): number | undefined {
    if (id & UNWATCHED) return exitIsFinal ? 0 : id >> 1;
    const thread = Atomics.load(this.words, slotOf(id >> 1) + Slot.Thread);
    if (this.isDead(id)) return undefined;
    return thread < 0 ? id >> 1 : thread;
  }

  /** Whether the runtime's thread `thread` has joined, and is not known to have ended. */
  has(thread: number): boolean {
    return this.usedSlots().some((slot) => Atomics.load(this.words, slot + Slot.Thread) === thread);
  }

  /** Records that the runtime's thread `thread` has ended. Returns the threads that ended with it. */
  markDead(thread: number): number[] {
    const { words } = this;
    const descendants: number[] = [];
    for (const slot of this.usedSlots()) {
      const holder = Atomics.load(words, slot + Slot.Thread);
      if (holder === thread) this.vacate(slot, thread);
      else if (holder !== 0 && this.descendsFrom(slot, thread)) descendants.push(holder);
    }
    return descendants;
  }

  /**
   * Several threads may do this at once, and any of them may die in it. So a slow one must spare the slot's next
   * member, and the slot is freed last, when nothing is left for another to finish.
   */
  private vacate(slot: number, thread: number): void {
    const { words } = this;
    const member = Atomics.load(words, slot + Slot.Member);
    if (Atomics.load(words, slot + Slot.Thread) !== thread) return;
    Atomics.compareExchange(words, slot + Slot.Member, member, 0); // commit
    this.advanceEpoch();
    Atomics.compareExchange(words, slot + Slot.Thread, thread, 0);
  }

  /** Until a slot has a member, its ancestors may still be those of the last one. */
  private descendsFrom(slot: number, thread: number): boolean {
    if (Atomics.load(this.words, slot + Slot.Member) === 0) return false;
    return [Slot.Ancestor, Slot.Branch].some((word) => Atomics.load(this.words, slot + word) === thread);
  }

  private usedSlots(): number[] {
    const count = Math.min(Atomics.load(this.words, Word.Serial) >>> 0, Slot.Count);
    return Array.from({ length: count }, (_, i) => slotOf(i + 1));
  }
}
