/*
 * The spin that comes before a thread parks. A parked thread takes tens of microseconds to wake, in which time a small
 * queue fills or drains, so without it two threads can fall into taking turns to sleep.
 */
import { pause, PollBackoff, ProbeSchedule } from "../../threads/backoff.js";

const enum Budget {
  Shortest = 2_000,
  /** About the cost of parking and being unparked. */
  Longest = 32_000,
  /** Long enough for a thread that was just unparked to come up. */
  ForPeer = 64_000,
}

let hasUnparkedAnother = false;

/** Says that this thread has unparked another, which its next wait is probably for. */
export function expectPeer(): void {
  hasUnparkedAnother = true;
}

/** Waits for a count to become positive, and learns how long that is worth trying. */
export class Spinner extends PollBackoff {
  private budget: number = Budget.Longest;
  private readonly longSpins = new ProbeSchedule(63);

  constructor(
    private readonly count: () => number,
    plenty: number,
  ) {
    super(plenty);
  }

  /** Returns whether the count became positive in time. The budget shrinks on an idle or an overloaded machine. */
  wait(): boolean {
    const forPeer = hasUnparkedAnother && this.longSpins.isDue();
    hasUnparkedAnother = false;
    const budget = forPeer ? Budget.ForPeer : this.budget;
    for (let spent = 0, stride = this.stride; spent < budget; spent += stride) {
      pause(stride);
      const found = this.count();
      if (found > 0) {
        if (forPeer) this.longSpins.succeed();
        this.budget = Math.min(budget * 2, Budget.Longest);
        this.learn(found);
        return true;
      }
      // Looks thin out, so that the delay stays a small share of the wait.
      stride = Math.max(stride, spent >> 2);
    }
    this.budget = Math.max(this.budget - (this.budget >> 2), Budget.Shortest);
    this.learn(0);
    return false;
  }
}
