import { pause } from "../threads/spin.js";

/** In turns of `pause`, which are about nanoseconds. */
const enum Delay {
  Shortest = 256,
  Longest = 16_384,
  /** A thread that has work makes a call at least this often. */
  BusyCall = 400,
}

const enum Calls {
  /** With no race lost, after which the delay is half as long. */
  HalfLife = 512,
}

/**
 * Keeps threads from stealing a cache line from each other at every call. The loser of a race stands aside while the
 * winner makes many calls at full speed. The delay outlasts the call, since contention does: it doubles with every race
 * lost, and decays as calls succeed.
 */
export class Backoff {
  private delay: number = Delay.Shortest;
  private calls = 0;

  won(): void {
    if (++this.calls < Calls.HalfLife) return;
    this.calls = 0;
    this.delay = Math.max(this.delay >> 1, Delay.Shortest);
  }

  lost(): void {
    pause(this.delay);
    this.delay = Math.min(this.delay * 2, Delay.Longest);
  }

  /** Says how many calls others made during the last pause. If they were mostly idle, the next is much shorter. */
  review(calls: number): void {
    if (calls * Delay.BusyCall < this.delay) this.delay = Math.max(this.delay >> 3, Delay.Shortest);
  }
}
