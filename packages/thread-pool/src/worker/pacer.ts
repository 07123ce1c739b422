/*
 * Leaves tiny tasks to one worker. The pool's thread cannot give them faster than one worker runs them, so the others
 * would only fight it for the queues' locks and for cores.
 *
 * A shared word counts the streaks of tiny tasks. A worker that finishes one advances the word, unless another has done so
 * during its streak. Then it rests for as long as the word keeps moving. The last to advance it never rests, and once
 * that one dies, runs dry or meets longer tasks, the word stops and all are back within two rests.
 */

/** A task's own time, up to which it takes less than handing it over does. */
const TINY_MS = 0.002;
const STREAK = 32;
const REST_MS = 1;

export class Pacer {
  isResting = false;
  private streak = 0;
  /** The word when this streak began. */
  private seen = 0;

  constructor(private readonly streaks: Int32Array) {}

  /** Notes that a task took `ms`. */
  record(ms: number): void {
    if (ms > TINY_MS) {
      this.streak = 0;
      this.isResting = false;
    } else if (this.streak++ === 0) {
      this.seen = Atomics.load(this.streaks, 0);
    } else if (this.streak === STREAK) {
      this.streak = 0;
      this.isResting = Atomics.compareExchange(this.streaks, 0, this.seen, this.seen + 1) !== this.seen;
    }
  }

  /** Sleeps once. Nothing notifies the word, since that would cost the working thread a system call. */
  rest(): void {
    const before = Atomics.load(this.streaks, 0);
    Atomics.wait(this.streaks, 0, before, REST_MS);
    this.isResting = Atomics.load(this.streaks, 0) !== before;
  }
}
