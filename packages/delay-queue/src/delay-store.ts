/*
 * Elements ranked by the times on the queue's clock at which they fall due.
 *
 * Every taker sleeps until the deadline of the head that it saw, so none needs waking unless an insertion makes a new
 * head. There is no leader whose death or busy event loop could leave the others asleep.
 */
import {
  Node,
  RankedStore,
  type Outcome,
  type RecordBuffer,
  type StoreAttachment,
} from "@threadq/shared-memory-core/internal";
import { QueueClock } from "./queue-clock.js";
import { deadlineRank, isDeadline, timeOf } from "./ranks.js";

/** What the rank of an element on a record buffer means. */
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

  constructor(attachment: StoreAttachment) {
    super(attachment);
    this.clock = new QueueClock(attachment.region, (ms) => this.moveDelays(ms));
  }

  override insert(records: RecordBuffer): Outcome {
    const { clock } = this;
    clock.read();
    for (let i = records.ranked - 2 * records.count; i < records.ranked; i += 2) {
      if (records.ranks[i + 1] === Due.In) records.ranks[i] = timeOf(clock.now + records.ranks[i]);
      else if (records.ranks[i + 1] === Due.Epoch) records.ranks[i] = deadlineRank(clock.fromEpoch(records.ranks[i]));
      records.ranks[i + 1] = Due.At;
    }
    const head = this.head();
    const outcome = super.insert(records);
    this.headChanged = this.head() !== head;
    return outcome;
  }

  override remove(records: RecordBuffer, max: number): number {
    if (this.clock.tracksWall()) this.clock.read();
    const count = super.remove(records, max);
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
