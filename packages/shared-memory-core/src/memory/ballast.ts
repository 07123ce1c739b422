/*
 * V8 does not count shared memory when it decides to collect garbage, so dropped queues would pile up. It does count an
 * ordinary buffer, and one that is never touched takes no physical memory. So whenever a thread has taken on enough
 * shared memory, it allocates such a buffer of the same size.
 */

/** From this size on, allocators take fresh pages from the system, and need not touch them to clear them. */
const LEAST_BYTES = 2 ** 25;
/** A queue's own objects take 4 KiB of the heap, which V8 does count. That is weight enough for this much of its buffer. */
const UNCOUNTED_BYTES = 2 ** 14;
const REMEMBERED_QUEUES = 1024;

/** The bytes already counted for recently seen queues, so that attaching to one again costs nothing. */
const counted = new Map<number, number>();
let pending = 0;

/**
 * Counts the growth of a view from `from` to `to` bytes. If it returns a buffer, the view's owner must hold it.
 * @param identity The queue's, or 0 if it is new and has none yet.
 */
export function ballastFor(identity: number, from: number, to: number): ArrayBuffer | undefined {
  const added = to - Math.max(from, UNCOUNTED_BYTES, counted.get(identity) ?? 0);
  if (added <= 0) return undefined;
  if (counted.size === REMEMBERED_QUEUES) counted.clear();
  if (identity !== 0) counted.set(identity, to);
  pending += added;
  if (pending < LEAST_BYTES) return undefined;
  const bytes = pending;
  pending = 0;
  try {
    return new ArrayBuffer(bytes);
  } catch {
    // The engine has collected garbage before giving up, which is all that was wanted.
    return undefined;
  }
}
