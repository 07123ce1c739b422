import type { Region } from "../../memory/region.js";
import type { ThreadRegistry } from "../../threads/registry.js";
import { expectPeer } from "../../threads/spin.js";

/**
 * The wait words that a holder of a lock must ring once it has let go. Ringing costs a system call, and the thread that it
 * wakes may take the ringer's core and then want the lock. A death before the ringing is made good by its alarm.
 */
export class WakeUps {
  /** How many wait words are due. */
  count = 0;
  /** Each wait word, followed by the line that must be signalled again if no sleeper hears it, or 0. */
  private readonly due: number[] = [];

  constructor(
    private readonly region: Region,
    private readonly registry: ThreadRegistry,
  ) {}

  /** @param wait word A word of the registry, or negated, of the queue's buffer. */
  add(waitWord: number, fallback: number): void {
    this.due[2 * this.count] = waitWord;
    this.due[2 * this.count + 1] = fallback;
    this.count++;
  }

  /** Rings them all. Returns the fallbacks of those that nobody heard, if there are any. */
  ring(): number[] | undefined {
    const { due } = this;
    const end = 2 * this.count;
    let unheard: number[] | undefined;
    this.count = 0;
    for (let i = 0; i < end; i += 2) {
      if (due[i] < 0) Atomics.notify(this.region.words, -due[i]);
      else if (this.registry.ring(due[i])) expectPeer();
      else if (due[i + 1] !== 0) (unheard ??= []).push(due[i + 1]);
    }
    return unheard;
  }
}
