import { End, RankedStore, type OutcomeOrError, type RecordBuffer } from "@threadq/shared-memory-core/internal";
import { QueueClock } from "./queue-clock.js";
import { deadlineRank, isDeadline, timeOf } from "./ranks.js";

/** What the rank of an element in a record buffer means. */
export const enum Due {
  /** A rank, as the store holds it. */
  At,
  /** A delay. It starts under the lock, so that equal delays end in the order of insertion. */
  In,
  /** A deadline on the wall clock. */
  Epoch,
}

/** Elements ranked by the times on the queue's clock at which they fall due. */
export class DelayStore extends RankedStore {
  private readonly clock = new QueueClock(this.region, (ms) => this.moveDelays(ms));

  override insert(records: RecordBuffer, end: End): OutcomeOrError {
    const { clock } = this;
    clock.read();
    for (let i = records.ranked - 2 * records.count; i < records.ranked; i += 2) {
      if (records.ranks[i + 1] === Due.In) records.ranks[i] = timeOf(clock.now + records.ranks[i]);
      else if (records.ranks[i + 1] === Due.Epoch) records.ranks[i] = deadlineRank(clock.fromEpoch(records.ranks[i]));
      records.ranks[i + 1] = Due.At;
    }
    return super.insert(records, end);
  }

  /** Removes only elements that are due. */
  override remove(records: RecordBuffer, max: number, end: End): void {
    if (this.clock.tracksWall()) this.clock.read();
    while (records.wants(max) && this.knownElements() > 0 && !this.holdsBack(this.rankOf(this.head()))) {
      super.remove(records, 1, end);
    }
  }

  /** Milliseconds until the head is due, or `undefined` if there is none. */
  dueIn(): number | undefined {
    if (this.count() === 0) return undefined;
    this.clock.read();
    return this.timeLeft(this.rankOf(this.head()));
  }

  private holdsBack(rank: number): boolean {
    const { clock } = this;
    if (clock.tracksWall()) return this.timeLeft(rank) > 0;
    // What was due at an earlier reading still is, so a backlog of delays leaves without a new one.
    if (rank > clock.now) clock.read();
    return rank > clock.now;
  }

  private timeLeft(rank: number): number {
    const { clock } = this;
    return isDeadline(rank) ? timeOf(rank) - clock.fromEpoch(clock.wall) : rank - clock.now;
  }

  private moveDelays(ms: number): void {
    this.index.invalidate();
    for (let cell = this.list.at(End.First); cell !== 0; cell = this.next(cell, End.First)) {
      if (!isDeadline(this.rankOf(cell))) this.setRank(cell, timeOf(this.rankOf(cell) + ms));
    }
  }
}
