/* Ways to keep out of another thread's way without sleeping. A pause is in turns of about a nanosecond. */

let sink = 0;

/** Burns time without touching shared memory, so that the thread being waited for runs undisturbed. */
export function pause(turns: number): void {
  let x = sink;
  for (let i = 0; i < turns; i++) x = (Math.imul(x, 0x9e3779b1) + i) | 0;
  sink = x >> 2;
}

/** Successes in a row after which a delay is halved. */
const HALF_LIFE = 512;

/** A delay that doubles with each failure, for locks, lost races and retries. */
export class Backoff {
  delay: number;
  private successes = 0;

  constructor(
    private readonly shortest: number,
    private readonly longest: number,
  ) {
    this.delay = shortest;
  }

  /** Returns the delay to wait now. */
  fail(): number {
    const { delay } = this;
    this.delay = Math.min(delay * 2, this.longest);
    return delay;
  }

  /** For a delay that outlasts a call, as contention does. */
  succeed(): void {
    if (++this.successes < HALF_LIFE) return;
    this.successes = 0;
    this.shorten(2);
  }

  shorten(divisor: number): void {
    this.delay = Math.max(Math.floor(this.delay / divisor), this.shortest);
  }
}

/** Doubles the number of chances that are skipped between probes, until a probe succeeds. */
export class ProbeSchedule {
  private readonly gaps: Backoff;
  private skips = 0;

  constructor(longestGap: number) {
    this.gaps = new Backoff(2, longestGap + 1);
  }

  isDue(): boolean {
    if (--this.skips >= 0) return false;
    this.skips = this.gaps.fail() - 1;
    return true;
  }

  succeed(): void {
    this.skips = 0;
    this.gaps.shorten(Infinity);
  }
}

export const enum Stride {
  Shortest = 60,
  /** Each further element that a look finds justifies this much delay before the next look. */
  PerElement = 1_000,
  Probe = 4_000,
  Longest = 12_000,
}

/**
 * How long to pause before looking at the other side's progress. Each look takes a cache line from that side, so a
 * stream runs fastest when it is looked at seldom, while a lone reply is best seen at once.
 */
export class PollBackoff {
  stride: number = Stride.Shortest;
  /** A fast reader finds one element at a time in a stream too. Only a longer pause tells the two apart. */
  private readonly probes = new ProbeSchedule(1023);

  /**
   * @param plenty A count at which the other side is about to be held up, so that the stride must shrink.
   * @param probe The stride that is tried now and then while looks find single elements.
   */
  constructor(
    private readonly plenty: number,
    private readonly probe: number = Stride.Probe,
  ) {}

  /** Adapts the stride to how many elements, or how much room, the last look found. */
  learn(found: number): void {
    if (found === 0) {
      this.stride = Stride.Shortest;
    } else if (found >= this.plenty) {
      this.stride = Math.max(this.stride >> 1, Stride.Shortest);
    } else if (found > 1) {
      if (this.stride >= this.probe) this.probes.succeed();
      const longer = Math.max(this.stride * 2, Stride.PerElement);
      this.stride = Math.min(longer, (found - 1) * Stride.PerElement, Stride.Longest);
    } else {
      this.stride = this.probes.isDue() ? this.probe : Stride.Shortest;
    }
  }
}
