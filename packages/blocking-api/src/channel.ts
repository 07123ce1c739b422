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
  /**
   * Closes the queue for everyone, and wakes every waiter. What is queued can still be taken. It is idempotent.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue<number>();
   * await queue.putAsync(7);
   * await queue.closeAsync();
   * console.log(await queue.takeAsync()); // 7
   * console.log(await queue.pollAsync(Infinity)); // undefined
   * ```
   */
  closeAsync(): Promise<void>;
  /**
   * Closes the queue with a reason, which everyone receives as the `cause` of a {@link QueueFailedError}. The first
   * cause stays. What is queued can still be taken.
   * @param cause - The reason, usually an `Error`. Others receive a copy.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue<number>();
   * await queue.failAsync(new Error("The disk is full."));
   * await queue.takeAsync().catch((error) => console.log(error.cause.message)); // The disk is full.
   * ```
   */
  failAsync(cause: unknown): Promise<void>;
  /**
   * Whether the queue has been closed or has failed.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue<number>();
   * await queue.closeAsync();
   * console.log(await queue.isClosedAsync()); // true
   * ```
   */
  isClosedAsync(): Promise<boolean>;
  /**
   * The number of elements.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue<number>();
   * await queue.putAllAsync([10, 20]);
   * console.log(await queue.sizeAsync()); // 2
   * ```
   */
  sizeAsync(options?: WaitOptions): Promise<number>;
  /**
   * A copy of the head, which stays in the queue, or `undefined` if there is none.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue<number>();
   * await queue.putAllAsync([10, 20]);
   * console.log(await queue.peekAsync()); // 10
   * console.log(await queue.sizeAsync()); // 2
   * ```
   */
  peekAsync(options?: WaitOptions): Promise<E | undefined>;
  /**
   * Removes every element.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue<number>();
   * await queue.putAllAsync([10, 20]);
   * await queue.clearAsync();
   * console.log(await queue.sizeAsync()); // 0
   * ```
   */
  clearAsync(options?: WaitOptions): Promise<void>;
  /**
   * Figures for monitoring.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue<number>();
   * await queue.putAllAsync([10, 20]);
   * const { size, state } = await queue.statsAsync();
   * console.log(size, state); // 2 open
   * ```
   */
  statsAsync(): Promise<QueueStats>;
  /**
   * Inserts every item in order, waiting for room as often as need be. An async iterable is read one item at a time,
   * each once the last is in. A failure may leave a prefix inserted.
   * @param items - The elements to insert, in order: an iterable, or an async one such as a stream.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @throws `TypeError` if `items` is not iterable, is this queue, or holds `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link QueueFailedError} if the queue has failed, or fails during the wait.
   * @example
   * ```ts
   * async function* readIds() {
   *   yield* [1, 2, 3];
   * }
   * const queue = new LinkedBlockingQueue<number>();
   * await queue.putAllAsync(readIds());
   * console.log(await queue.sizeAsync()); // 3
   * ```
   */
  putAllAsync(items: Iterable<E> | AsyncIterable<E>, options?: WaitOptions): Promise<void>;
  /**
   * Returns an async iterable of batches. Each is yielded when it has `max` elements, or `lingerMs` after its first. It
   * ends when the queue is closed and empty. An abort, a close or a failure first yields what was already removed.
   * @param max - The most elements in a batch.
   * @param lingerMs - How many milliseconds a batch waits for more after its first element. 0 by default.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @throws `RangeError` if `max` is less than 1.
   * @throws {@link QueueFailedError} once the queue has failed and is empty.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue<number>();
   * await queue.putAllAsync([1, 2, 3]);
   * await queue.closeAsync();
   * for await (const batch of queue.consumeBatchesAsync(2, 50)) console.log(batch); // [ 1, 2 ] [ 3 ]
   * ```
   */
  consumeBatchesAsync(max: number, lingerMs?: number, options?: WaitOptions): AsyncIterableIterator<E[]>;
}
