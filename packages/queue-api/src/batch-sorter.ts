const enum Dealing {
  Capacity = 2048,
  /** A bucket with more ranks than this is dealt again. */
  Crowd = 12,
  Rounds = 4,
}

let instance: BatchSorter | undefined;

/**
 * A stable sort of numeric ranks, each with an integer beside it, that takes linear time or else declines.
 *
 * It deals the ranks to as many equally wide buckets as there are ranks, does the same within each crowded bucket, and
 * then moves each rank a short way.
 * @internal
 */
export class BatchSorter {
  static readonly CAPACITY: number = Dealing.Capacity;

  /** This thread's sorter. Let no user's code run between filling it and reading it. */
  static get(): BatchSorter {
    return (instance ??= new BatchSorter());
  }

  readonly ranks: Float64Array = new Float64Array(Dealing.Capacity);
  readonly ids: Int32Array = new Int32Array(Dealing.Capacity);
  private readonly heldRanks = new Float64Array(Dealing.Capacity);
  private readonly heldIds = new Int32Array(Dealing.Capacity);
  private readonly buckets = new Int32Array(Dealing.Capacity);
  /** Each round has a row, with a number for each bucket: first its size, then its start, and at last its end. */
  private readonly places = new Int32Array(Dealing.Capacity * Dealing.Rounds);

  /**
   * Sorts the first `count` of `ranks`, none of them `NaN`, and `ids` with them. Returns false if the ranks are too
   * unevenly spread, as with an infinity among others. The pairs are then in no particular order.
   */
  sort(count: number): boolean {
    if (!this.deal(0, count, 0)) return false;
    const { ranks, ids } = this;
    for (let i = 1; i < count; i++) {
      const rank = ranks[i];
      if (ranks[i - 1] <= rank) continue;
      const id = ids[i];
      let at = i;
      for (; at > 0 && ranks[at - 1] > rank; at--) {
        ranks[at] = ranks[at - 1];
        ids[at] = ids[at - 1];
      }
      ranks[at] = rank;
      ids[at] = id;
    }
    return true;
  }

  private deal(from: number, to: number, round: number): boolean {
    const { ranks, ids, heldRanks, heldIds, buckets, places } = this;
    let least = Infinity;
    let greatest = -Infinity;
    for (let i = from; i < to; i++) {
      const rank = ranks[i];
      if (rank < least) least = rank;
      if (rank > greatest) greatest = rank;
    }
    if (least >= greatest) return true;
    const scale = (to - from - 1) / (greatest - least);
    if (round === Dealing.Rounds || scale === 0 || scale === Infinity) return false;

    const row = round * Dealing.Capacity;
    const rowEnd = row + to - from;
    places.fill(0, row, rowEnd);
    for (let i = from; i < to; i++) {
      const rank = (heldRanks[i] = ranks[i]);
      const bucket = (buckets[i] = row + (((rank - least) * scale) | 0));
      heldIds[i] = ids[i];
      places[bucket]++;
    }
    let isCrowded = false;
    for (let bucket = row, start = from; bucket < rowEnd; bucket++) {
      const size = places[bucket];
      if (size > Dealing.Crowd) isCrowded = true;
      places[bucket] = start;
      start += size;
    }
    for (let i = from; i < to; i++) {
      const at = places[buckets[i]]++;
      ranks[at] = heldRanks[i];
      ids[at] = heldIds[i];
    }

    for (let bucket = row, start = from; isCrowded && bucket < rowEnd; start = places[bucket++]) {
      if (places[bucket] - start > Dealing.Crowd && !this.deal(start, places[bucket], round + 1)) return false;
    }
    return true;
  }
}
