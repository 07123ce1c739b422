import { pause, ProbeSchedule } from "../threads/spin.js";

const enum Gather {
  /** In turns of `pause`, which are about nanoseconds. */
  Pause = 12_000,
  /** Elements that must follow a pause for it to have paid. A shorter burst of replies only waits for it. */
  Elements = 64,
}

/**
 * A consumer that polls at a producer's heels takes a cache line from it at every call, and both crawl. So one that has
 * just caught up with a stream looks away while some elements gather. Where that gathers few or none, it is tried ever
 * more seldom, and a poll that follows an empty one never pauses.
 */
export class Gatherer {
  /** Elements removed since a poll last found none. */
  private run = 0;
  /** Whether that poll paused. */
  private hasPaused = false;
  private readonly isStream = new ProbeSchedule(1023);

  found(): void {
    if (this.run < Gather.Elements) this.run++;
  }

  /** Says that a look found nothing. Returns true after a pause, and then the caller looks again. */
  missed(): boolean {
    const { run } = this;
    this.run = 0;
    if (this.hasPaused && run === Gather.Elements) this.isStream.won();
    this.hasPaused = run > 0 && this.isStream.isDue();
    if (this.hasPaused) pause(Gather.Pause);
    return this.hasPaused;
  }
}
