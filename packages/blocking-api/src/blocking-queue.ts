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
   * @param element - The element to insert.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue<string>();
   * queue.put("a"); // blocks while there is no room
   * console.log(queue.take()); // a
   * ```
   */
  put(element: E): void;
  /**
   * Inserts an element, waiting at most `ms` for room, and tells whether it did.
   * @param element - The element to insert.
   * @param ms - The most milliseconds to wait. Without it the call does not wait.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const queue = new ArrayBlockingQueue<string>(1);
   * console.log(queue.offer("a")); // true
   * console.log(queue.offer("b", 10)); // false
   * ```
   * @example
   * ```ts
   * const queue = new LinkedTransferQueue<string>();
   * console.log(queue.offer("a")); // true
   * console.log(queue.peek()); // a
   * ```
   */
  offer(element: E, ms?: number): boolean;
  /**
   * Removes and returns the head, waiting for one if need be.
   * @throws {@link QueueClosedError} once the queue is closed and empty.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue(["a", "b"]);
   * console.log(queue.take()); // a
   * console.log(queue.take()); // b
   * // A third take() would block until another thread inserts.
   * ```
   */
  take(): E;
  /**
   * Removes and returns the head, waiting at most `ms` for one. The result is `undefined` when the time is up, and at
   * once if the queue is closed and empty.
   * @param ms - The most milliseconds to wait. Without it the call does not wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue(["a"]);
   * console.log(queue.poll()); // a
   * console.log(queue.poll(10)); // undefined
   * ```
   */
  poll(ms?: number): E | undefined;
  /**
   * Inserts every item in order, waiting for room as often as need be. A failure may leave a prefix inserted.
   * @param items - The elements to insert, in order.
   * @throws `TypeError` if `items` is not iterable, is this queue, or holds `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue<string>();
   * queue.putAll(new Set(["a", "b", "c"]));
   * console.log(queue.size()); // 3
   * ```
   */
  putAll(items: Iterable<E>): void;
  /**
   * Inserts elements in order until all are in or `ms` is up, and returns how many went in. Once anything is inserted
   * it returns rather than fails: the error surfaces when the rest is offered.
   * @param elements - The elements to insert, in order.
   * @param ms - The most milliseconds to wait. Without it the call does not wait.
   * @throws `TypeError` if `elements` is not an array, or starts with `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const queue = new ArrayBlockingQueue<string>(2);
   * const letters = ["a", "b", "c"];
   * const count = queue.offerMany(letters, 10);
   * console.log(letters.slice(count)); // [ 'c' ]
   * ```
   * @example
   * ```ts
   * const queue = new LinkedTransferQueue<string>();
   * console.log(queue.offerMany(["a", "b", "c"])); // 3
   * ```
   */
  offerMany(elements: readonly E[], ms?: number): number;
  /**
   * Waits for one element, then removes and returns up to `max`.
   * @param max - The most elements to remove. It may be `Infinity`.
   * @throws `TypeError` if `max` is not a number, and `RangeError` if it is `NaN` or a fraction.
   * @throws {@link QueueClosedError} once the queue is closed and empty.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue(["a", "b", "c"]);
   * console.log(queue.takeMany(2)); // [ 'a', 'b' ]
   * console.log(queue.takeMany(2)); // [ 'c' ]
   * ```
   */
  takeMany(max: number): E[];
  /**
   * Waits at most `ms` for one element, then removes and returns up to `max`. The result is empty when the time is up,
   * and at once if the queue is closed and empty.
   * @param max - The most elements to remove. It may be `Infinity`.
   * @param ms - The most milliseconds to wait. Without it the call does not wait.
   * @throws `TypeError` if `max` is not a number, and `RangeError` if it is `NaN` or a fraction.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue(["a", "b"]);
   * console.log(queue.pollMany(100)); // [ 'a', 'b' ]
   * console.log(queue.pollMany(100, 10)); // []
   * ```
   */
  pollMany(max: number, ms?: number): E[];
  /**
   * Returns a blocking iterable that takes one element for each step, never reads ahead, and ends when the queue is
   * closed and empty. The thread's event loop stands still meanwhile, which in Node holds back a worker's
   * `console.log`: use `consumeAsync` there.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue(["a", "b"]);
   * queue.close();
   * for (const letter of queue.consume()) console.log(letter); // a b
   * ```
   */
  consume(): IterableIterator<E>;
  /**
   * Closes the queue for all threads and wakes every waiter. From then on insertions throw {@link QueueClosedError},
   * those that were waiting included; what is queued can still be taken. Closing again does nothing. It takes effect at
   * once, even while another thread holds the queue's lock. Linear in the number of waiters.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue(["a"]);
   * queue.close();
   * console.log(queue.take()); // a
   * console.log(queue.poll(Infinity)); // undefined
   * ```
   */
  close(): void;
  /**
   * Tells whether any thread has closed the queue. O(1).
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue<string>();
   * console.log(queue.isClosed()); // false
   * queue.close();
   * console.log(queue.isClosed()); // true
   * ```
   */
  isClosed(): boolean;
  /**
   * Makes every call that is waiting on the queue, in any thread, throw {@link InterruptedError}; a waiting insertion
   * withdraws its element. It is not remembered, so later calls wait as usual: shut down with {@link
   * BlockingQueue.close}. It takes effect at once, even while another thread holds the queue's lock. Linear in the
   * number of waiters.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue<string>();
   * const next = queue.takeAsync();
   * queue.interrupt();
   * await next.catch((error) => console.log(error.name)); // InterruptedError
   * ```
   */
  interrupt(): void;
  /** Returns an independent queue with the same options and elements. O(n). */
  clone(): BlockingQueue<E>;
}
