/*
 * Elements ranked by the times on the queue's clock at which they fall due.
 *
 * Every taker sleeps until the deadline of the head that it saw, so none needs waking unless an insertion makes a new
 * head. There is no leader whose death or busy event loop could leave the others asleep.
 */
import { Node, RankedStore, type Outcome, type StoreSite, type Tray } from "@threadq/shared-memory-core/internal";
import { QueueClock } from "./queue-clock.js";
import { deadlineRank, isDeadline, timeOf } from "./ranks.js";

/** What the rank of an element on a tray means. */
export const enum Due {
  /** A rank, as the store holds it. */
  At,
  /** A delay. It starts under the lock, so that equal delays end in the order of insertion. */
  In,
  /** A deadline on the wall clock. */
  Epoch,
}

export class DelayStore extends RankedStore {
  private headChanged = false;
  /** The elements that this thread last found not yet due. */
  private heldBack = 0;
  private readonly clock: QueueClock;

  constructor(site: StoreSite) {
    super(site);
    this.clock = new QueueClock(site.region, (ms) => this.moveDelays(ms));
  }

  override insert(tray: Tray): Outcome {
    const { clock } = this;
    clock.read();
    for (let i = tray.ranked - 2 * tray.count; i < tray.ranked; i += 2) {
      if (tray.ranks[i + 1] === Due.In) tray.ranks[i] = timeOf(clock.now + tray.ranks[i]);
      else if (tray.ranks[i + 1] === Due.Epoch) tray.ranks[i] = deadlineRank(clock.fromEpoch(tray.ranks[i]));
      tray.ranks[i + 1] = Due.At;
    }
    const head = this.head();
    const outcome = super.insert(tray);
    this.headChanged = this.head() !== head;
    return outcome;
  }

  override remove(tray: Tray, max: number): number {
    if (this.clock.tracksWall()) this.clock.read();
    const count = super.remove(tray, max);
    this.heldBack = count < max ? this.count() : 0;
    return count;
  }

  /** Any call may have to read the clock, so none goes the short way. */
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
    if (this.count() === 0) return undefined;
    this.clock.read();
    return this.timeLeft(this.rankOf(this.head()));
  }

  override takersToWake(): number {
    return this.headChanged ? Infinity : 0;
  }

  protected override holdsBack(rank: number): boolean {
    const { clock } = this;
    // What was due at an earlier reading still is, so a backlog of delays leaves without a new one.
    if (!clock.tracksWall() && rank > clock.now) clock.read();
    return this.timeLeft(rank) > 0;
  }

  private timeLeft(rank: number): number {
    const { clock } = this;
    return isDeadline(rank) ? timeOf(rank) - clock.fromEpoch(clock.wall) : rank - clock.now;
  }

  private moveDelays(ms: number): void {
    const { words: w, floats } = this.region;
    this.index.invalidate();
    for (let node = this.firstNode(); node !== 0; node = w[node + Node.Next]) {
      const at = (node + Node.Rank) >> 1;
      if (!isDeadline(floats[at])) floats[at] = timeOf(floats[at] + ms);
    }
  }
}
