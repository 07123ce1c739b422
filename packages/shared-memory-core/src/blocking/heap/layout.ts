/**
 * Word offsets after the header in the classes that lock. Groups lie 128 bytes apart, so that producers and
 * consumers do not write to the same pair of cache lines. All zeros is the empty state.
 */
export const enum Area {
  // Guarded by the put lock. Each lock word is followed by its count of announced releases.
  PutLock = 32,
  TakersCursor = 34,
  RunAt = 35,
  RunEnd = 36,
  Supply = 37,
  SupplyWords = 38,
  Fragments = 39,
  /** Counts of elements, which wrap. See `Store`. */
  Insertions = 40,
  RemovalsSeen = 41,
  /** About how often `Insertions` has passed a multiple of 2²⁹. */
  Laps = 42,
  /** 20 words for the store. */
  PutState = 44,

  // Guarded by the take lock.
  TakeLock = 64,
  PuttersCursor = 66,
  FreedAt = 67,
  FreedEnd = 68,
  FreedFirst = 69,
  FreedLast = 70,
  FreedWords = 71,
  Removals = 72,
  InsertionsSeen = 73,
  /** 22 words for the store. */
  TakeState = 74,

  // Each is written under its own lock and read atomically under the other.
  PublishedInsertions = 96,
  PublishedRemovals = 128,

  // Written under both locks. Each wait queue's first waiter is followed by its last.
  PuttersFirst = 160,
  TakersFirst = 162,
  Waiters = 164,
  SweepAt = 165,
  /** Words freed since free neighbours were last merged. */
  Unmerged = 166,
  /** 16 words for the store. */
  ColdState = 176,

  End = 192,
}

/** Word offsets from a cell, the place of one element in any store. */
export const enum Cell {
  /** A float that is unique in the queue and ascends from its first element to its last. */
  Key = -2,
  /** Bytes of payload: 0 for an integer, -1 for no element. */
  Length = 0,
  /** The integer, or the first extent of the payload. */
  Value = 1,
}

/** Word offsets in a node, which is the heap's unit of allocation. */
export const enum Node {
  Next = 0,
  Previous = 1,
  /** A float, in ordered stores. */
  Rank = 2,
  Cell = 6,
  Words = 8,
}
