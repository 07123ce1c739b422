/*
 * The state of each unfinished task, as one shared word. Every race between the pool and a worker is decided by a
 * compare-and-swap on it.
 *
 *   0          the slot is free
 *   positive   the task is queued, and the word is its ticket
 *   negative   a worker has claimed it, and the word holds that worker's id and the flags below
 *
 * Only the pool frees a slot. It may do so under a worker that it has dismissed, so a worker changes a word only from a
 * value that holds its own id.
 */
import type { TaskId } from "./protocol.js";

const enum Bit {
  Aborted = 1,
  /** A timed task has returned, and can no longer expire. */
  Returned = 2,
  Claimed = -0x80000000,
}

const ID_SHIFT = 2;
const FIRST_BYTES = 16 * 1024;
const MAX_BYTES = 64 * 1024 * 1024;

const claimBy = (worker: number): number => Bit.Claimed | (worker << ID_SHIFT);
const workerIn = (word: number): number => (word < 0 ? (word & ~Bit.Claimed) >> ID_SHIFT : 0);

export class TaskTable {
  /** Of a fixed length, since a view that follows the buffer's growth is slower. */
  private words: Int32Array;

  constructor(readonly buffer: SharedArrayBuffer = new SharedArrayBuffer(FIRST_BYTES, { maxByteLength: MAX_BYTES })) {
    this.words = this.view();
  }

  /** Slots are first used in ascending order. The insertion of the request publishes the word. */
  open({ slot, ticket }: TaskId): void {
    if (slot === this.words.length) {
      this.buffer.grow(this.buffer.byteLength * 2);
      this.words = this.view();
    }
    this.words[slot] = ticket;
  }

  /** The id of the worker that has claimed the task, or 0. */
  workerOf(slot: number): number {
    return workerIn(Atomics.load(this.words, slot));
  }

  /** Frees the slot of a queued task, which then never begins. Fails if it has been claimed. */
  withdraw({ slot, ticket }: TaskId): boolean {
    return this.swap(slot, ticket, 0);
  }

  /** Withdraws a queued task and returns 0, or marks a claimed one as aborted and returns its worker. */
  abort(task: TaskId): number {
    while (!this.withdraw(task)) {
      const word = Atomics.load(this.words, task.slot);
      if (word < 0 && this.swap(task.slot, word, word | Bit.Aborted)) return workerIn(word);
    }
    return 0;
  }

  /** Frees the slot of a timed task that has not returned, and gives its worker. Otherwise the answer is 0. */
  expire(slot: number): number {
    for (;;) {
      const word = Atomics.load(this.words, slot);
      if (word & Bit.Returned) return 0;
      if (this.swap(slot, word, 0)) return workerIn(word);
    }
  }

  /** Frees the slot if `worker` has claimed it. */
  revoke(slot: number, worker: number): boolean {
    for (;;) {
      const word = Atomics.load(this.words, slot);
      if (workerIn(word) !== worker) return false;
      if (this.swap(slot, word, 0)) return true;
    }
  }

  /** Frees the slot whatever its state. */
  free(slot: number): void {
    Atomics.store(this.words, slot, 0);
  }

  claim({ slot, ticket }: TaskId, worker: number): boolean {
    if (slot >= this.words.length) this.words = this.view();
    return this.swap(slot, ticket, claimBy(worker));
  }

  /** Makes a task that has not begun queued again, unless the pool has dealt with it. */
  unclaim({ slot, ticket }: TaskId, worker: number): boolean {
    return this.swap(slot, claimBy(worker), ticket);
  }

  /** Whether a task that `worker` runs was aborted or taken from it. */
  isUnwanted(slot: number, worker: number): boolean {
    return Atomics.load(this.words, slot) !== claimBy(worker);
  }

  /** Fails if the task has expired. */
  markReturned(slot: number, worker: number): boolean {
    const word = claimBy(worker);
    return (
      this.swap(slot, word, word | Bit.Returned) ||
      this.swap(slot, word | Bit.Aborted, word | Bit.Aborted | Bit.Returned)
    );
  }

  private swap(slot: number, from: number, to: number): boolean {
    return Atomics.compareExchange(this.words, slot, from, to) === from;
  }

  private view(): Int32Array {
    return new Int32Array(this.buffer, 0, this.buffer.byteLength / 4);
  }
}
