import { Area } from "../../heap/layout.js";

/** A ranked store's own words. Those that every insertion uses are kept apart from those that only removals write. */
export const enum Word {
  /** The run that holds the index, or 0. Its first word is its length. */
  Index = Area.PutState + 7,
  /** Set when the words from `Fresh` on, and what the index holds, are not to be trusted. */
  Stale = Area.PutState + 8,
  /** How many nodes at the end of the list are not in the index yet, and the first of them. */
  Fresh = Area.PutState + 9,
  FirstFresh = Area.PutState + 10,
  /** How many nodes are kept as tombstones, and the first of them. They are linked by `Next`. */
  Tombstones = Area.PutState + 11,
  FirstTombstone = Area.PutState + 12,

  /** The size of the heap. */
  Entries = Area.TakeState,
  /** The chunks that chains hold. */
  Chunks = Area.TakeState + 1,
  /** The lowest chunk that was handed out since none was held, and the first that was given back, or 0. */
  LowestChunk = Area.TakeState + 2,
  FreeChunk = Area.TakeState + 3,
}
