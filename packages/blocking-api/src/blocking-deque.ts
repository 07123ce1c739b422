import type { Deque } from "@threadq/deque-api";
import type { WaitOptions } from "./async-queue.js";
import type { BlockingQueue } from "./blocking-queue.js";

/** A deque that can wait at both ends. Timeouts, costs and async calls work as in {@link BlockingQueue}. */
export interface BlockingDeque<E> extends BlockingQueue<E>, Deque<E> {
  /**
   * Inserts an element at the front, waiting for room if need be.
   * @param element - The element to insert.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const deque = new LinkedBlockingDeque(["b"]);
   * deque.putFirst("a"); // blocks while there is no room
   * console.log(deque.toArray()); // [ 'a', 'b' ]
   * ```
   */
  putFirst(element: E): void;
  /**
   * Inserts an element at the front, waiting at most `ms` for room, and tells whether it did.
   * @param element - The element to insert.
   * @param ms - The most milliseconds to wait. Without it the call does not wait.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const deque = new LinkedBlockingDeque({ capacity: 2, items: ["b"] });
   * console.log(deque.offerFirst("a")); // true
   * console.log(deque.offerFirst("z", 10)); // false
   * console.log(deque.toArray()); // [ 'a', 'b' ]
   * ```
   */
  offerFirst(element: E, ms?: number): boolean;
  /**
   * Removes and returns the element at the front, waiting for one if need be.
   * @throws {@link QueueClosedError} once the queue is closed and empty.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const deque = new LinkedBlockingDeque(["a", "b"]);
   * console.log(deque.takeFirst()); // a
   * console.log(deque.toArray()); // [ 'b' ]
   * ```
   */
  takeFirst(): E;
  /**
   * Removes and returns the element at the front, waiting at most `ms` for one. The result is `undefined` when the
   * time is up, and at once if the queue is closed and empty.
   * @param ms - The most milliseconds to wait. Without it the call does not wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const deque = new LinkedBlockingDeque(["a", "b"]);
   * console.log(deque.pollFirst(), deque.pollFirst()); // a b
   * console.log(deque.pollFirst(10)); // undefined
   * ```
   */
  pollFirst(ms?: number): E | undefined;
  /**
   * Inserts an element at the back, waiting for room if need be.
   * @param element - The element to insert.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const deque = new LinkedBlockingDeque(["a"]);
   * deque.putLast("b"); // blocks while there is no room
   * console.log(deque.toArray()); // [ 'a', 'b' ]
   * ```
   */
  putLast(element: E): void;
  /**
   * Inserts an element at the back, waiting at most `ms` for room, and tells whether it did.
   * @param element - The element to insert.
   * @param ms - The most milliseconds to wait. Without it the call does not wait.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const deque = new LinkedBlockingDeque({ capacity: 2, items: ["a"] });
   * console.log(deque.offerLast("b")); // true
   * console.log(deque.offerLast("z", 10)); // false
   * console.log(deque.toArray()); // [ 'a', 'b' ]
   * ```
   */
  offerLast(element: E, ms?: number): boolean;
  /**
   * Removes and returns the element at the back, waiting for one if need be.
   * @throws {@link QueueClosedError} once the queue is closed and empty.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const deque = new LinkedBlockingDeque(["a", "b"]);
   * console.log(deque.takeLast()); // b
   * console.log(deque.toArray()); // [ 'a' ]
   * ```
   */
  takeLast(): E;
  /**
   * Removes and returns the element at the back, waiting at most `ms` for one. The result is `undefined` when the time
   * is up, and at once if the queue is closed and empty.
   * @param ms - The most milliseconds to wait. Without it the call does not wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const deque = new LinkedBlockingDeque(["a", "b"]);
   * console.log(deque.pollLast(), deque.pollLast()); // b a
   * console.log(deque.pollLast(10)); // undefined
   * ```
   */
  pollLast(ms?: number): E | undefined;
  /**
   * Inserts an element at the front, waiting for room if need be. It waits without blocking the thread.
   * @param element - The element to insert.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const deque = new LinkedBlockingDeque<string>();
   * await deque.putAsync("b");
   * await deque.putFirstAsync("a");
   * console.log(await deque.takeManyAsync(2)); // [ 'a', 'b' ]
   * ```
   */
  putFirstAsync(element: E, options?: WaitOptions): Promise<void>;
  /**
   * Inserts an element at the front, waiting at most `ms` for room, and tells whether it did. It waits without
   * blocking the thread.
   * @param element - The element to insert.
   * @param ms - The most milliseconds to wait. Without it the call does not wait.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const deque = new LinkedBlockingDeque<string>(1);
   * console.log(await deque.offerFirstAsync("a", 10)); // true
   * console.log(await deque.offerFirstAsync("b", 10)); // false
   * ```
   */
  offerFirstAsync(element: E, ms?: number, options?: WaitOptions): Promise<boolean>;
  /**
   * Removes and returns the element at the front, waiting for one if need be. It waits without blocking the thread.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @throws {@link QueueClosedError} once the queue is closed and empty.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const deque = new LinkedBlockingDeque<string>();
   * await deque.putAllAsync(["a", "b"]);
   * console.log(await deque.takeFirstAsync()); // a
   * ```
   */
  takeFirstAsync(options?: WaitOptions): Promise<E>;
  /**
   * Removes and returns the element at the front, waiting at most `ms` for one. The result is `undefined` when the
   * time is up, and at once if the queue is closed and empty. It waits without blocking the thread.
   * @param ms - The most milliseconds to wait. Without it the call does not wait.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const deque = new LinkedBlockingDeque<string>();
   * console.log(await deque.pollFirstAsync(10)); // undefined
   * await deque.putAllAsync(["a", "b"]);
   * console.log(await deque.pollFirstAsync(10)); // a
   * ```
   */
  pollFirstAsync(ms?: number, options?: WaitOptions): Promise<E | undefined>;
  /**
   * Inserts an element at the back, waiting for room if need be. It waits without blocking the thread.
   * @param element - The element to insert.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const deque = new LinkedBlockingDeque<string>();
   * await deque.putAsync("a");
   * await deque.putLastAsync("b");
   * console.log(await deque.takeManyAsync(2)); // [ 'a', 'b' ]
   * ```
   */
  putLastAsync(element: E, options?: WaitOptions): Promise<void>;
  /**
   * Inserts an element at the back, waiting at most `ms` for room, and tells whether it did. It waits without blocking
   * the thread.
   * @param element - The element to insert.
   * @param ms - The most milliseconds to wait. Without it the call does not wait.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const deque = new LinkedBlockingDeque<string>(1);
   * console.log(await deque.offerLastAsync("a", 10)); // true
   * console.log(await deque.offerLastAsync("b", 10)); // false
   * ```
   */
  offerLastAsync(element: E, ms?: number, options?: WaitOptions): Promise<boolean>;
  /**
   * Removes and returns the element at the back, waiting for one if need be. It waits without blocking the thread.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @throws {@link QueueClosedError} once the queue is closed and empty.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const deque = new LinkedBlockingDeque<string>();
   * await deque.putAllAsync(["a", "b"]);
   * console.log(await deque.takeLastAsync()); // b
   * ```
   */
  takeLastAsync(options?: WaitOptions): Promise<E>;
  /**
   * Removes and returns the element at the back, waiting at most `ms` for one. The result is `undefined` when the time
   * is up, and at once if the queue is closed and empty. It waits without blocking the thread.
   * @param ms - The most milliseconds to wait. Without it the call does not wait.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const deque = new LinkedBlockingDeque<string>();
   * console.log(await deque.pollLastAsync(10)); // undefined
   * await deque.putAllAsync(["a", "b"]);
   * console.log(await deque.pollLastAsync(10)); // b
   * ```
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
