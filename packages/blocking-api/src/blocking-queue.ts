import type { Queue } from "@threadq/queue-api";
import type { AsyncQueue } from "./async-queue.js";

/**
 * A queue whose insertions can wait for room and whose removals can wait for an element.
 *
 * |        | waits               | waits at most `ms`                         |
 * | ------ | ------------------- | ------------------------------------------ |
 * | insert | `put`, `putAll`     | `offer(e, ms)`, `offerMany(elements, ms)`  |
 * | remove | `take`, `takeMany`  | `poll(ms)`, `pollMany(max, ms)`            |
 *
 * These block the thread, and each has a twin in {@link AsyncQueue} that returns a promise. A browser's main thread
 * cannot block, so there they throw an error that names the twin.
 *
 * A timeout that is `undefined`, 0 or less does not wait, and `Infinity` waits for ever. `NaN` is a `RangeError`, and
 * any other non-number a `TypeError`. A call without a deadline throws {@link QueueStalledError} when another thread
 * holds the queue's lock for 10 seconds. Time is that of the real clock, whatever fake timers are installed.
 *
 * Apart from the wait, each call costs what its plain form does. Batches pay for synchronisation once rather than for
 * each element, and other threads' elements may interleave with them.
 */
export interface BlockingQueue<E> extends Queue<E>, AsyncQueue<E> {
  /**
   * Inserts an element, waiting for room if need be.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  put(element: E): void;
  /**
   * Inserts an element, waiting at most `ms` for room, and tells whether it did.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  offer(element: E, ms?: number): boolean;
  /**
   * Removes and returns the head, waiting for one if need be.
   * @throws {@link QueueClosedError} once the queue is closed and empty.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  take(): E;
  /**
   * Removes and returns the head, waiting at most `ms` for one. The result is `undefined` when the time is up, and at
   * once if the queue is closed and empty.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  poll(ms?: number): E | undefined;
  /**
   * Inserts every item in order, waiting for room as often as need be. A failure may leave a prefix inserted.
   * @throws `TypeError` if `items` is not iterable, is this queue, or holds `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  putAll(items: Iterable<E>): void;
  /**
   * Inserts elements in order until all are in or `ms` is up, and returns how many went in. Once anything is inserted
   * it returns rather than fails: the error surfaces when the rest is offered.
   * @throws `TypeError` if `elements` is not an array, or starts with `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  offerMany(elements: readonly E[], ms?: number): number;
  /**
   * Waits for one element, then removes and returns up to `max`.
   * @throws `TypeError` if `max` is not a number, and `RangeError` if it is `NaN` or a fraction.
   * @throws {@link QueueClosedError} once the queue is closed and empty.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  takeMany(max: number): E[];
  /**
   * Waits at most `ms` for one element, then removes and returns up to `max`. The result is empty when the time is up,
   * and at once if the queue is closed and empty.
   * @throws `TypeError` if `max` is not a number, and `RangeError` if it is `NaN` or a fraction.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  pollMany(max: number, ms?: number): E[];
  /**
   * Returns a blocking iterable that takes one element for each step, never reads ahead, and ends when the queue is
   * closed and empty. The thread's event loop stands still meanwhile, which in Node holds back a worker's
   * `console.log`: use `consumeAsync` there.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  consume(): IterableIterator<E>;
  /**
   * Closes the queue for all threads and wakes every waiter. From then on insertions throw {@link QueueClosedError},
   * those that were waiting included; what is queued can still be taken. Closing again does nothing. It takes effect at
   * once, even while another thread holds the queue's lock. Linear in the number of waiters.
   */
  close(): void;
  /** Tells whether any thread has closed the queue. O(1). */
  isClosed(): boolean;
  /**
   * Makes every call that is waiting on the queue, in any thread, throw {@link InterruptedError}; a waiting insertion
   * withdraws its element. It is not remembered, so later calls wait as usual: shut down with {@link
   * BlockingQueue.close}. It takes effect at once, even while another thread holds the queue's lock. Linear in the
   * number of waiters.
   */
  interrupt(): void;
  /** Returns an independent queue with the same options and elements. O(n). */
  clone(): BlockingQueue<E>;
}
