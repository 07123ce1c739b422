/*
 * Elements ranked by their deadlines on the shared clock.
 *
 * Every taker sleeps until the deadline of the head that it saw, so none needs waking unless an insertion makes a new
 * head. There is no leader whose death or busy event loop could leave the others asleep.
 */
import { RankedStore, type Outcome, type Tray } from "@threadq/shared-memory-core";
import { sharedClock } from "./clock.js";

/** What the rank of an element on a tray means. */
export const enum Due {
  /** A deadline, as the store holds it. */
  At,
  /** A delay. It starts under the lock, so that equal delays end in the order of insertion. */
  In,
}

export class DelayStore extends RankedStore {
  private headChanged = false;
  /** The elements that this thread last found not yet due. */
  private heldBack = 0;

  override insert(tray: Tray): Outcome {
    const now = sharedClock();
    for (let i = tray.ranked - 2 * tray.count; i < tray.ranked; i += 2) {
      if (tray.ranks[i + 1] === Due.In) tray.ranks[i] += now;
      tray.ranks[i + 1] = Due.At;
    }
    const head = this.head();
    const outcome = super.insert(tray);
    this.headChanged = this.head() !== head;
    return outcome;
  }

  override remove(tray: Tray, max: number): number {
    const count = super.remove(tray, max);
    this.heldBack = count < max ? this.count() : 0;
    return count;
  }

  /** Every call reads the clock, so none goes the short way. */
  override knownElements(): number {
    return 0;
  }

  override knownRoom(): number {
    return 0;
  }

  override available(): number {
    return this.size() - this.heldBack;
  }

  override dueIn(): number | undefined {
    const head = this.head();
    return head === 0 ? undefined : this.rankOf(head) - sharedClock();
  }

  override takersToWake(): number {
    return this.headChanged ? Infinity : 0;
  }

  protected override limit(): number {
    return sharedClock();
  }
}
