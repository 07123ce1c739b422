/*
 * Memory that a consumer has just read is in that consumer's cache, and a write to it waits until the cache line has
 * come over. Every lock release waits for the writes before it, so a producer would pay that price line by line.
 * Touching a stretch of free memory at once makes the transfers overlap.
 */

export const enum Ahead {
  LineWords = 16,
  /** A producer claims this much each time it has used as much. A power of two. */
  Words = 256,
}

/** Writes to each cache line from word `from` on, for one stretch at most and short of `limit`. All must be free. */
export function claimLines(words: Int32Array, from: number, limit: number): void {
  const end = Math.min(from + Ahead.Words + Ahead.LineWords, limit);
  for (let at = from; at < end; at += Ahead.LineWords) words[at] = 0;
}
