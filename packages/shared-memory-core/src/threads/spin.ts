/*
 * Waiting without sleeping. Times are in turns of `pause`, each a nanosecond or a little more.
 *
 * Two costs shape it. A look at the other side's progress takes a cache line from that side, so a stream runs fastest
 * when it is looked at seldom, while a lone reply is best seen at once. And a sleeper takes tens of microseconds to
 * wake, in which time a small queue fills or drains, so two threads can fall into taking turns to sleep.
 */

let sink = 0;
let hasWokenAnother = false;

/** Burns time without touching shared memory, so that the thread being waited for runs undisturbed. */
export function pause(turns: number): void {
  let x = sink;
  for (let i = 0; i < turns; i++) x = (Math.imul(x, 0x9e3779b1) + i) | 0;
  sink = x >> 2;
}

/** Says that this thread has woken a sleeper, which its next wait is probably for. */
export function expectPeer(): void {
  hasWokenAnother = true;
}

const enum Budget {
  Shortest = 2_000,
  /** About the cost of sleeping and being woken. */
  Longest = 32_000,
  /** Long enough for a sleeper to come up. */
  ForPeer = 64_000,
}

const enum Stride {
  Shortest = 60,
  /** Each further element that a look finds justifies this much delay before the next look. */
  PerElement = 1_000,
  Probe = 4_000,
  Longest = 12_000,
}

/** Says yes ever more seldom to a bet that keeps losing. */
export class ProbeSchedule {
  private skips = 0;
  private gap = 0;

  constructor(private readonly longestGap: number) {}

  isDue(): boolean {
    if (--this.skips >= 0) return false;
    this.skips = this.gap = Math.min(2 * this.gap + 1, this.longestGap);
    return true;
  }

  won(): void {
    this.skips = this.gap = 0;
  }
}

/** Waits for a count to become positive, and learns how long that is worth trying and how often to look. */
export class Spinner {
  private budget: number = Budget.Longest;
  private stride: number = Stride.Shortest;
  private readonly peerComes = new ProbeSchedule(63);
  /** A fast reader finds one element at a time in a stream too. Only looking away for a while tells the two apart. */
  private readonly isStream = new ProbeSchedule(1023);

  /** @param plenty A count at which the other side is about to be held up, so that the stride must not grow. */
  constructor(
    private readonly count: () => number,
    private readonly plenty: number,
  ) {}

  /** Returns whether the count became positive in time. The budget shrinks on an idle or an overloaded machine. */
  wait(): boolean {
    const forPeer = hasWokenAnother && this.peerComes.isDue();
    hasWokenAnother = false;
    const budget = forPeer ? Budget.ForPeer : this.budget;
    for (let spent = 0, stride = this.stride; spent < budget; spent += stride) {
      pause(stride);
      const found = this.count();
      if (found > 0) {
        if (forPeer) this.peerComes.won();
        this.budget = Math.min(budget * 2, Budget.Longest);
        this.learn(found);
        return true;
      }
      // Looks thin out, so that the delay stays a small share of the wait.
      stride = Math.max(stride, spent >> 2);
    }
    this.budget = Math.max(this.budget - (this.budget >> 2), Budget.Shortest);
    this.stride = Stride.Shortest;
    return false;
  }

  /** Lets a stream gather before the caller looks for itself. It then reports to {@link learn}. */
  pace(): void {
    pause(this.stride);
  }

  learn(found: number): void {
    if (found >= this.plenty) {
      this.stride = Math.max(this.stride >> 1, Stride.Shortest);
    } else if (found > 1) {
      if (this.stride >= Stride.Probe) this.isStream.won();
      const longer = Math.max(this.stride * 2, Stride.PerElement);
      this.stride = Math.min(longer, (found - 1) * Stride.PerElement, Stride.Longest);
    } else {
      this.stride = this.isStream.isDue() ? Stride.Probe : Stride.Shortest;
    }
  }
}
