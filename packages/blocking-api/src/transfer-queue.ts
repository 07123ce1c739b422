import type { WaitOptions } from "./async-queue.js";
import type { BlockingQueue } from "./blocking-queue.js";

/**
 * A blocking queue whose producers can wait until a consumer has their element. Timeouts, costs and async calls work
 * as in {@link BlockingQueue}.
 */
export interface TransferQueue<E> extends BlockingQueue<E> {
  /**
   * Inserts an element and waits until a consumer has received it. A call that fails withdraws its element.
   * @param element - The element to insert.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const queue = new LinkedTransferQueue<string>();
   * const next = queue.takeAsync(); // usually in another thread
   * queue.transfer("a"); // blocks until a consumer has it
   * console.log(await next); // a
   * ```
   */
  transfer(element: E): void;
  /**
   * Hands an element to a consumer that is waiting, or that arrives within `ms`, and tells whether it did. If not, the
   * element is not left in the queue.
   * @param element - The element to insert.
   * @param ms - The most milliseconds to wait. Without it the call does not wait.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const queue = new LinkedTransferQueue<string>();
   * console.log(queue.tryTransfer("a", 10)); // false
   * const next = queue.takeAsync();
   * console.log(queue.tryTransfer("b")); // true
   * console.log(await next); // b
   * ```
   */
  tryTransfer(element: E, ms?: number): boolean;
  /**
   * Inserts an element and waits until a consumer has received it. A call that fails withdraws its element. It waits
   * without blocking the thread.
   * @param element - The element to insert.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const queue = new LinkedTransferQueue<string>();
   * const received = queue.transferAsync("a"); // pending until a consumer has it
   * console.log(queue.take()); // a
   * await received;
   * ```
   */
  transferAsync(element: E, options?: WaitOptions): Promise<void>;
  /**
   * Hands an element to a consumer that is waiting, or that arrives within `ms`, and tells whether it did. If not, the
   * element is not left in the queue. It waits without blocking the thread.
   * @param element - The element to insert.
   * @param ms - The most milliseconds to wait. Without it the call does not wait.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   * @example
   * ```ts
   * const queue = new LinkedTransferQueue<string>();
   * console.log(await queue.tryTransferAsync("a", 10)); // false
   * console.log(queue.size()); // 0
   * ```
   */
  tryTransferAsync(element: E, ms?: number, options?: WaitOptions): Promise<boolean>;
  /**
   * Tells whether a consumer, blocking or async, is waiting at this moment.
   * @example
   * ```ts
   * const queue = new LinkedTransferQueue<string>();
   * const next = queue.takeAsync();
   * console.log(queue.hasWaitingConsumer()); // true
   * queue.put("a");
   * await next;
   * ```
   */
  hasWaitingConsumer(): boolean;
  /**
   * Returns how many consumers are waiting at this moment: a figure to monitor, not to synchronise on.
   * @example
   * ```ts
   * const queue = new LinkedTransferQueue<string>();
   * const both = Promise.all([queue.takeAsync(), queue.takeAsync()]);
   * console.log(queue.getWaitingConsumerCount()); // 2
   * queue.putAll(["a", "b"]);
   * await both;
   * ```
   */
  getWaitingConsumerCount(): number;
  /** Returns an independent queue with the same options and elements. O(n). */
  clone(): TransferQueue<E>;
}
