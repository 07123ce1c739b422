import { pause, PollBackoff, Stride } from "../threads/backoff.js";

/** A pause was worthwhile if this many elements follow it. It only delays a shorter burst of replies. */
const STREAM = 64;

/**
 * Paces a consumer that cannot wait. One that polls right behind a producer takes a cache line from it at every call,
 * and both slow down. So a poll that has just caught up with a stream pauses and looks again. One that follows an empty
 * poll never pauses.
 */
export class PollPacer {
  /** Elements removed since a poll last found none. */
  private run = 0;
  /** Whether that poll paused. */
  private hasPaused = false;
  private readonly backoff = new PollBackoff(Infinity, Stride.Longest);

  found(): void {
    if (this.run < STREAM) this.run++;
  }

  /** Says that a look found nothing. Returns true after a pause, and then the caller looks again. */
  missed(): boolean {
    const { run, backoff } = this;
    this.run = 0;
    backoff.learn(this.hasPaused && run === STREAM ? run : Math.min(run, 1));
    this.hasPaused = backoff.stride > Stride.Shortest;
    if (this.hasPaused) pause(backoff.stride);
    return this.hasPaused;
  }
}
