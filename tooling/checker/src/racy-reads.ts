// The reads that may race with a write, and why each is harmless. Two writes may never race.
import { Area, Block, Header, Shared, shapeTableWords } from "./core.js";
import { MEMORY } from "./subject.js";

export interface RacyRead {
  reason: string;
  /** Whether the writes may be plain too. */
  plainWrites?: boolean;
  /**
   * @param word An offset in the queue's buffer.
   * @param isConfirmedAt Whether the reader has since written atomically to a word.
   */
  covers(word: number, isConfirmedAt: (word: number) => boolean): boolean;
}

const COUNTS = [Area.Insertions, Area.Removals, Area.PublishedRemovals];

export const LOCKING_READS: RacyRead[] = [
  {
    reason: "A store's counts are read with no lock only as a hint of whether to take one, and again under it.",
    plainWrites: true,
    covers: (word) => COUNTS.includes(word),
  },
  {
    reason:
      "close() and interrupt() take no lock. A holder that misses one acts before it, and a waiter looks atomically.",
    covers: (word) => word === Header.Status,
  },
  {
    reason: "After an exception a thread looks whether a lock is its own, which no other thread can change.",
    covers: (word) => word === Area.PutLock || word === Area.TakeLock,
  },
];

/** For a class that locks, and whose store keeps a count of its own `offset` words after `Area.PutState`. */
export function lockingReadsWithCount(offset: number): RacyRead[] {
  return [...LOCKING_READS, { ...LOCKING_READS[0], covers: (word) => word === Area.PutState + offset }];
}

export const SELECT_READS: RacyRead[] = [
  ...LOCKING_READS,
  {
    reason:
      "A select looks for putters with no lock. One that it misses came during the look, or is found by its watch.",
    plainWrites: true,
    covers: (word) => word === Area.PuttersCursor,
  },
];

/** For a lock-free class whose links start at word `linksAt` of a block, and whose blocks at word `start`. */
export function blockReads(
  linksAt: number,
  start: number = Shared.End + shapeTableWords(MEMORY.lockFree.maxBytes / 4),
): RacyRead[] {
  const fieldOf = (word: number): number => (word < start ? -1 : (word - start) % Block.Words);
  return [
    {
      reason:
        "A look at an owner only picks a block to try. A compare-exchange decides, and none expects a chain's mark.",
      plainWrites: true,
      covers: (word) => fieldOf(word) === Block.Owner,
    },
    {
      reason:
        "A plain read of a generation is a guess, or follows an atomic read that would have made a reuse visible.",
      covers: (word) => fieldOf(word) === Block.Generation,
    },
    {
      reason: "A copy from a node that is being reused is thrown away. One that was confirmed must not race.",
      plainWrites: true,
      covers: (word, isConfirmedAt) =>
        fieldOf(word) >= Block.Chain &&
        fieldOf(word) < linksAt &&
        !isConfirmedAt(word - fieldOf(word) + Block.Generation),
    },
    {
      reason: "A plain read of half a link is a guess, which counts only if a later compare-exchange succeeds.",
      covers: (word) => fieldOf(word) >= linksAt,
    },
  ];
}
