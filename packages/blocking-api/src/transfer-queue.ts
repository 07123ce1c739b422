import type { WaitOptions } from "./async-queue.js";
import type { BlockingQueue } from "./blocking-queue.js";

/**
 * A blocking queue whose producers can wait until a consumer has their element. Timeouts, costs and async calls work
 * as in {@link BlockingQueue}.
 */
export interface TransferQueue<E> extends BlockingQueue<E> {
  /**
   * Inserts an element and waits until a consumer has received it. A call that fails withdraws its element.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  transfer(element: E): void;
  /**
   * Hands an element to a consumer that is waiting, or that arrives within `ms`, and tells whether it did. If not, the
   * element is not left in the queue.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  tryTransfer(element: E, ms?: number): boolean;
  /**
   * Inserts an element and waits until a consumer has received it. A call that fails withdraws its element. It waits
   * without blocking the thread.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  transferAsync(element: E, options?: WaitOptions): Promise<void>;
  /**
   * Hands an element to a consumer that is waiting, or that arrives within `ms`, and tells whether it did. If not, the
   * element is not left in the queue. It waits without blocking the thread.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @throws {@link InterruptedError} if `interrupt()` is called during the wait.
   */
  tryTransferAsync(element: E, ms?: number, options?: WaitOptions): Promise<boolean>;
  /** Tells whether a consumer, blocking or async, is waiting at this moment. */
  hasWaitingConsumer(): boolean;
  /** Returns how many consumers are waiting at this moment: a figure to monitor, not to synchronise on. */
  getWaitingConsumerCount(): number;
  /** Returns an independent queue with the same options and elements. O(n). */
  clone(): TransferQueue<E>;
}
