import type { AsyncQueue, WaitOptions } from "./async-queue.js";

/** Figures about a queue, each read at its own moment. One that a queue cannot know cheaply is `undefined`. */
export interface QueueStats {
  /** The queue's name, if it has one. */
  name: string | undefined;
  /** The number of elements. */
  size: number | undefined;
  /** `Infinity` if the queue is unbounded. */
  capacity: number;
  /** How many elements have ever entered. It only grows. */
  inserted: number | undefined;
  /** How many elements have ever left, by any method. It only grows. */
  removed: number | undefined;
  /** How many insertions are waiting. Another thread's async calls on an unfair queue count as one. */
  waitingPutters: number | undefined;
  /** How many removals are waiting, counted in the same way. */
  waitingTakers: number | undefined;
  /** The bytes that hold elements and bookkeeping now. */
  bytesUsed: number | undefined;
  /** The bytes that the queue has grown to. */
  bytesReserved: number | undefined;
  /** The bytes that it may grow to. */
  maxBytes: number | undefined;
  /** A failed queue is closed too. */
  state: "open" | "closed" | "failed";
  /** The `threadId` of a thread that holds one of the queue's locks, or `undefined` if none does. */
  lockedBy: number | undefined;
}

/**
 * All that async code needs of a queue, wherever it lives: in shared memory or on a server.
 *
 * Once a queue has failed, every method that {@link AsyncQueue} says throws `QueueClosedError` throws
 * {@link QueueFailedError} instead, and so does every removal that would end quietly on a closed, empty queue.
 */
export interface Channel<E> extends AsyncQueue<E> {
  /** Closes the queue for everyone, and wakes every waiter. What is queued can still be taken. It is idempotent. */
  closeAsync(): Promise<void>;
  /**
   * Closes the queue with a reason, which everyone receives as the `cause` of a {@link QueueFailedError}. The first
   * cause stays. What is queued can still be taken.
   */
  failAsync(cause: unknown): Promise<void>;
  /** Whether the queue has been closed or has failed. */
  isClosedAsync(): Promise<boolean>;
  /** The number of elements. */
  sizeAsync(options?: WaitOptions): Promise<number>;
  /** A copy of the head, which stays in the queue, or `undefined` if there is none. */
  peekAsync(options?: WaitOptions): Promise<E | undefined>;
  /** Removes every element. */
  clearAsync(options?: WaitOptions): Promise<void>;
  /** Figures for monitoring. */
  statsAsync(): Promise<QueueStats>;
  /**
   * Inserts every item in order, waiting for room as often as need be. An async iterable is read one item at a time,
   * each once the last is in. A failure may leave a prefix inserted.
   * @throws `TypeError` if `items` is not iterable, is this queue, or holds `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link QueueFailedError} if the queue has failed, or fails during the wait.
   */
  putAllAsync(items: Iterable<E> | AsyncIterable<E>, options?: WaitOptions): Promise<void>;
  /**
   * Returns an async iterable of batches. Each is yielded when it has `max` elements, or `lingerMs` after its first. It
   * ends when the queue is closed and empty. An abort, a close or a failure first yields what was already removed.
   * @throws `RangeError` if `max` is less than 1.
   * @throws {@link QueueFailedError} once the queue has failed and is empty.
   */
  consumeBatchesAsync(max: number, lingerMs?: number, options?: WaitOptions): AsyncIterableIterator<E[]>;
}
