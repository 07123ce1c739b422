/** The last argument of every async method. */
export interface WaitOptions {
  /**
   * Cancels the wait: the call rejects with `signal.reason`, also if the signal was aborted beforehand.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue<string>();
   * const controller = new AbortController();
   * const next = queue.takeAsync({ signal: controller.signal });
   * controller.abort();
   * await next.catch((error) => console.log(error.name)); // AbortError
   * ```
   */
  signal?: AbortSignal | undefined;
  /**
   * With `false`, the call does not keep the process alive while it is pending.
   * @example
   * ```ts
   * const commands = new LinkedBlockingQueue<string>();
   * // The process exits although no command ever comes.
   * commands.takeAsync({ ref: false }).then((command) => console.log(command));
   * console.log(commands.stats().waitingTakers); // 1
   * ```
   */
  ref?: boolean | undefined;
}

/**
 * The promise-returning half of a {@link BlockingQueue}. Code written against it can also run on a queue that is not
 * in this process.
 *
 * - The methods never throw: each error listed is a rejection. They never block on a lock.
 * - A single-element call that reports an abort or a timeout has had no effect. A match is final: once the other side
 *   has completed a call, it resolves even if its signal fires first.
 * - A single insertion copies its element before returning, and goes in at once if there is room and no earlier waiter.
 * - One thread's pending insertions go in, and its pending removals resolve, in call order.
 * - A loop of awaited calls lets the event loop turn every few milliseconds, even if no call has to wait.
 * - A generator, getter or codec that a call runs sees the `AsyncLocalStorage` stores of that call's caller.
 * - A pending call keeps the process alive, unless it was given `ref: false`.
 * - Timeouts and costs are those of {@link BlockingQueue}.
 */
export interface AsyncQueue<E> {
  /**
   * Inserts an element, waiting for room if need be. It waits without blocking the thread.
   * @param element - The element to insert.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const queue = new ArrayBlockingQueue<number>(1);
   * await queue.putAsync(1);
   * const waiting = queue.putAsync(2); // pending until there is room
   * console.log(await queue.takeAsync()); // 1
   * await waiting;
   * ```
   * @example
   * ```ts
   * const queue = new LinkedTransferQueue<number>();
   * await queue.putAsync(1);
   * console.log(await queue.takeAsync()); // 1
   * ```
   */
  putAsync(element: E, options?: WaitOptions): Promise<void>;
  /**
   * Inserts an element, waiting at most `ms` for room, and tells whether it did. It waits without blocking the thread.
   * @param element - The element to insert.
   * @param ms - The most milliseconds to wait. Without it the call does not wait.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const queue = new ArrayBlockingQueue<number>(1);
   * console.log(await queue.offerAsync(1, 10)); // true
   * console.log(await queue.offerAsync(2, 10)); // false
   * ```
   * @example
   * ```ts
   * const queue = new LinkedTransferQueue<number>();
   * console.log(await queue.offerAsync(1)); // true
   * ```
   */
  offerAsync(element: E, ms?: number, options?: WaitOptions): Promise<boolean>;
  /**
   * Removes and returns the head, waiting for one if need be. It waits without blocking the thread.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @throws {@link QueueClosedError} once the queue is closed and empty.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue<number>();
   * const next = queue.takeAsync(); // pending until there is an element
   * await queue.putAsync(7);
   * console.log(await next); // 7
   * ```
   */
  takeAsync(options?: WaitOptions): Promise<E>;
  /**
   * Removes and returns the head, waiting at most `ms` for one. The result is `undefined` when the time is up, and at
   * once if the queue is closed and empty. It waits without blocking the thread.
   * @param ms - The most milliseconds to wait. Without it the call does not wait.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue<number>();
   * await queue.putAsync(7);
   * console.log(await queue.pollAsync(10)); // 7
   * console.log(await queue.pollAsync(10)); // undefined
   * ```
   */
  pollAsync(ms?: number, options?: WaitOptions): Promise<E | undefined>;
  /**
   * Inserts every item in order, waiting for room as often as need be. A failure may leave a prefix inserted. It waits
   * without blocking the thread.
   * @param items - The elements to insert, in order.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @throws `TypeError` if `items` is not iterable, is this queue, or holds `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue<number>();
   * await queue.putAllAsync([1, 2, 3]);
   * console.log(await queue.takeManyAsync(10)); // [ 1, 2, 3 ]
   * ```
   */
  putAllAsync(items: Iterable<E>, options?: WaitOptions): Promise<void>;
  /**
   * Inserts elements in order until all are in or `ms` is up, and returns how many went in. Once anything is inserted
   * it returns rather than fails: the error surfaces when the rest is offered. It waits without blocking the thread.
   * @param elements - The elements to insert, in order.
   * @param ms - The most milliseconds to wait. Without it the call does not wait.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @throws `TypeError` if `elements` is not an array, or starts with `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const queue = new ArrayBlockingQueue<number>(2);
   * console.log(await queue.offerManyAsync([1, 2, 3], 10)); // 2
   * ```
   * @example
   * ```ts
   * const queue = new LinkedTransferQueue<number>();
   * console.log(await queue.offerManyAsync([1, 2, 3])); // 3
   * ```
   */
  offerManyAsync(elements: readonly E[], ms?: number, options?: WaitOptions): Promise<number>;
  /**
   * Waits for one element, then removes and returns up to `max`. It waits without blocking the thread.
   * @param max - The most elements to remove. It may be `Infinity`.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @throws `TypeError` if `max` is not a number, and `RangeError` if it is `NaN` or a fraction.
   * @throws {@link QueueClosedError} once the queue is closed and empty.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue<number>();
   * await queue.putAllAsync([1, 2, 3]);
   * console.log(await queue.takeManyAsync(2)); // [ 1, 2 ]
   * console.log(await queue.takeManyAsync(2)); // [ 3 ]
   * ```
   */
  takeManyAsync(max: number, options?: WaitOptions): Promise<E[]>;
  /**
   * Waits at most `ms` for one element, then removes and returns up to `max`. The result is empty when the time is up,
   * and at once if the queue is closed and empty. It waits without blocking the thread.
   * @param max - The most elements to remove. It may be `Infinity`.
   * @param ms - The most milliseconds to wait. Without it the call does not wait.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @throws `TypeError` if `max` is not a number, and `RangeError` if it is `NaN` or a fraction.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue<number>();
   * await queue.putAllAsync([1, 2]);
   * console.log(await queue.pollManyAsync(100, 10)); // [ 1, 2 ]
   * console.log(await queue.pollManyAsync(100, 10)); // []
   * ```
   */
  pollManyAsync(max: number, ms?: number, options?: WaitOptions): Promise<E[]>;
  /**
   * Returns an async iterable that takes one element for each step, never reads ahead, and ends when the queue is
   * closed and empty.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue<number>();
   * await queue.putAllAsync([1, 2, 3]);
   * await queue.closeAsync();
   * for await (const n of queue.consumeAsync()) console.log(n); // 1 2 3
   * ```
   */
  consumeAsync(options?: WaitOptions): AsyncIterableIterator<E>;
}
