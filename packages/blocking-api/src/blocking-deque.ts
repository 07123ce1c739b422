import type { Deque } from "@threadq/deque-api";
import type { WaitOptions } from "./async-queue.js";
import type { BlockingQueue } from "./blocking-queue.js";

/** A deque that can wait at both ends. Timeouts, costs and async calls work as in {@link BlockingQueue}. */
export interface BlockingDeque<E> extends BlockingQueue<E>, Deque<E> {
  /**
   * Inserts an element at the front, waiting for room if need be.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  putFirst(element: E): void;
  /**
   * Inserts an element at the front, waiting at most `ms` for room, and tells whether it did.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  offerFirst(element: E, ms?: number): boolean;
  /**
   * Removes and returns the element at the front, waiting for one if need be.
   * @throws {@link QueueClosedError} once the queue is closed and empty.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  takeFirst(): E;
  /**
   * Removes and returns the element at the front, waiting at most `ms` for one. The result is `undefined` when the
   * time is up, and at once if the queue is closed and empty.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  pollFirst(ms?: number): E | undefined;
  /**
   * Inserts an element at the back, waiting for room if need be.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  putLast(element: E): void;
  /**
   * Inserts an element at the back, waiting at most `ms` for room, and tells whether it did.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  offerLast(element: E, ms?: number): boolean;
  /**
   * Removes and returns the element at the back, waiting for one if need be.
   * @throws {@link QueueClosedError} once the queue is closed and empty.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  takeLast(): E;
  /**
   * Removes and returns the element at the back, waiting at most `ms` for one. The result is `undefined` when the time
   * is up, and at once if the queue is closed and empty.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  pollLast(ms?: number): E | undefined;
  /**
   * Inserts an element at the front, waiting for room if need be. It waits without blocking the thread.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  putFirstAsync(element: E, options?: WaitOptions): Promise<void>;
  /**
   * Inserts an element at the front, waiting at most `ms` for room, and tells whether it did. It waits without
   * blocking the thread.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  offerFirstAsync(element: E, ms?: number, options?: WaitOptions): Promise<boolean>;
  /**
   * Removes and returns the element at the front, waiting for one if need be. It waits without blocking the thread.
   * @throws {@link QueueClosedError} once the queue is closed and empty.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  takeFirstAsync(options?: WaitOptions): Promise<E>;
  /**
   * Removes and returns the element at the front, waiting at most `ms` for one. The result is `undefined` when the
   * time is up, and at once if the queue is closed and empty. It waits without blocking the thread.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  pollFirstAsync(ms?: number, options?: WaitOptions): Promise<E | undefined>;
  /**
   * Inserts an element at the back, waiting for room if need be. It waits without blocking the thread.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  putLastAsync(element: E, options?: WaitOptions): Promise<void>;
  /**
   * Inserts an element at the back, waiting at most `ms` for room, and tells whether it did. It waits without blocking
   * the thread.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  offerLastAsync(element: E, ms?: number, options?: WaitOptions): Promise<boolean>;
  /**
   * Removes and returns the element at the back, waiting for one if need be. It waits without blocking the thread.
   * @throws {@link QueueClosedError} once the queue is closed and empty.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  takeLastAsync(options?: WaitOptions): Promise<E>;
  /**
   * Removes and returns the element at the back, waiting at most `ms` for one. The result is `undefined` when the time
   * is up, and at once if the queue is closed and empty. It waits without blocking the thread.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  pollLastAsync(ms?: number, options?: WaitOptions): Promise<E | undefined>;
  /**
   * Inserts an element at the back, waiting at most `ms` for room, and tells whether it did.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  offer(element: E, ms?: number): boolean;
  /**
   * Removes and returns the head, waiting at most `ms` for one. The result is `undefined` when the time is up, and at
   * once if the queue is closed and empty.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  poll(ms?: number): E | undefined;
  /**
   * Inserts elements in order until all are in or `ms` is up, and returns how many went in. Once anything is inserted
   * it returns rather than fails: the error surfaces when the rest is offered.
   * @throws `TypeError` if `elements` is not an array, or starts with `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  offerMany(elements: readonly E[], ms?: number): number;
  /**
   * Waits at most `ms` for one element, then removes and returns up to `max`. The result is empty when the time is up,
   * and at once if the queue is closed and empty.
   * @throws `TypeError` if `max` is not a number, and `RangeError` if it is `NaN` or a fraction.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  pollMany(max: number, ms?: number): E[];
  /** Returns a write-through view with the ends swapped, whose own `reversed()` is this deque. O(1). */
  reversed(): BlockingDeque<E>;
  /** Returns an independent deque with the same options and elements. O(n). */
  clone(): BlockingDeque<E>;
}
