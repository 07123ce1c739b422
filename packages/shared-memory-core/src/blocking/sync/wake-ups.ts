import type { SharedMemory } from "../../attach/attachment.js";
import { expectPeer } from "./spinner.js";

/**
 * The waiters that a holder of a lock must wake once it has let go. Waking costs a system call, and the woken thread
 * may take this one's core and then want the lock. If this thread dies first, the report of its death wakes them all.
 */
export class WakeUps {
  count = 0;
  /** Pairs of the arguments of `add`. */
  private readonly due: number[] = [];

  constructor(private readonly memory: SharedMemory) {}

  /**
   * @param word A blocked thread's wait word, or negated, the word of the queue's buffer that an async call waits on.
   * @param fallback The wait queue to signal again if that thread is not parked, or 0.
   */
  add(word: number, fallback: number): void {
    this.due[2 * this.count] = word;
    this.due[2 * this.count + 1] = fallback;
    this.count++;
  }

  /** Wakes them all. Returns the fallbacks of the threads that were not parked, if there are any. */
  flush(): number[] | undefined {
    const { due, memory } = this;
    const end = 2 * this.count;
    let missed: number[] | undefined;
    this.count = 0;
    for (let i = 0; i < end; i += 2) {
      if (due[i] < 0) Atomics.notify(memory.region.words, -due[i]);
      else if (memory.registry.unpark(due[i])) expectPeer();
      else if (due[i + 1] !== 0) (missed ??= []).push(due[i + 1]);
    }
    return missed;
  }
}
