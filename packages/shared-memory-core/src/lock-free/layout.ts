/** Word offsets after the header. Words 48 to 79 belong to the structure. */
export const enum Shared {
  /** Counts the stretches of blocks handed out to allocating threads. */
  Hand = 32,
  /** The recovery epoch at the last complete sweep. */
  Swept = 33,
  /** The shape table follows, and then the heap. */
  End = 80,
}

/**
 * Word offsets in a block, which is one cache line. An element is a node and, if its payload is long, a chain of
 * further blocks. The last words of every block are the structure's links. They never hold payload, and nor do the
 * first three, so a late compare-exchange cannot mistake payload for what it expects.
 */
export const enum Block {
  /** 0, the id of the thread that has pinned the block, or `~node` in the chain of a node. */
  Owner = 0,
  /** Odd while the block is a node in use. It rises by one at each allocation and each release. */
  Generation = 1,
  /** The next block of the payload, or 0. */
  Chain = 2,
  /** Where the payload goes on in a chain block. */
  MorePayload = 3,
  /** Bytes of payload, or 0 for an integer. */
  Length = MorePayload,
  /** A float that is unique in the structure and ascends from its first element to its last. */
  Key = 4,
  Payload = 6,
  Words = 16,
}

export const enum Limit {
  /** Blocks that a thread searches before it asks for another stretch. */
  Stretch = 64,
  /** Elements that one commit inserts or removes. It bounds what a stopped thread holds. */
  Batch = 32,
  /** Bytes of payload that can be copied in about the time of a few atomic operations. */
  ShortPayload = 512,
}
