import { checkTimeout, type QueueStats, type TransferQueue, type WaitOptions } from "@threadq/blocking-api";
import {
  SharedBlockingQueue,
  type AttachOptions,
  type QueueHandle,
  type SharedQueueOptions,
} from "@threadq/shared-memory-core";
import { Attachment, blockingDescriptor, End, INTERNALS, Side } from "@threadq/shared-memory-core/internal";
import { TransferPolicy } from "./transfer-policy.js";
import type { TransferStore } from "./transfer-store.js";

const DESCRIPTOR = blockingDescriptor("LinkedTransferQueue", ["items", "maxBytes", "codec"]);

/**
 * An unbounded first-in, first-out queue, shared between threads, whose producers can wait until a consumer has their
 * element. Insertion and removal at the ends take constant time.
 *
 * @example
 * ```ts
 * import { LinkedTransferQueue } from "@threadq/linked-transfer-queue";
 *
 * const queue = new LinkedTransferQueue<string>();
 * console.log(queue.tryTransfer("nobody waits")); // false
 * const delivered = queue.transferAsync("hello");
 * console.log(queue.take()); // hello
 * await delivered;
 * ```
 */
export class LinkedTransferQueue<E> extends SharedBlockingQueue<E> implements TransferQueue<E> {
  /**
   * Creates a queue from initial elements or options.
   *
   * @param source - The initial elements, or the options.
   * @throws `TypeError` if an option is unknown or of the wrong type, or an item cannot be copied.
   * @example
   * ```ts
   * console.log(new LinkedTransferQueue(["a", "b"]).size()); // 2
   * console.log(new LinkedTransferQueue<string>({ name: "uploads" }).stats().name); // uploads
   * ```
   */
  constructor(source?: Iterable<E> | SharedQueueOptions<E>) {
    const attachment = Attachment.from<E>(DESCRIPTOR, source);
    super(attachment, new TransferPolicy(attachment));
  }

  /**
   * Opens, in any thread, the queue whose `share()` returned `handle`. Constant time.
   *
   * @param handle - What `share()` returned, in this thread or another.
   * @param options - The functions that cannot cross threads: `codec` and `equals`.
   * @throws `TypeError` if it is not a handle of this class, or the codec is not the queue's.
   * @example
   * ```ts
   * // main.ts
   * import { Worker } from "node:worker_threads";
   *
   * const queue = new LinkedTransferQueue<string>();
   * new Worker(new URL("./worker.js", import.meta.url), { workerData: queue.share() });
   * console.log(await queue.takeAsync()); // hello
   * ```
   *
   * ```ts
   * // worker.ts
   * import { workerData } from "node:worker_threads";
   *
   * const queue = LinkedTransferQueue.attach<string>(workerData);
   * queue.put("hello");
   * ```
   */
  static attach<E>(handle: QueueHandle<E>, options?: AttachOptions<E>): LinkedTransferQueue<E> {
    return new LinkedTransferQueue<E>(Attachment.attach(DESCRIPTOR, handle, options));
  }

  /**
   * As {@link LinkedTransferQueue.attach}, but in a browser's worker it first takes a Web Lock, so that the queue
   * recovers if the worker is terminated. Elsewhere it only attaches.
   *
   * @param handle - What `share()` returned, in this thread or another.
   * @param options - The functions that cannot cross threads, as for `attach`.
   * @throws `TypeError` where `attach` throws one, as a rejection.
   * @example
   * ```ts
   * const queue = new LinkedTransferQueue<string>();
   * // A worker gets the handle in a message.
   * const opened = await LinkedTransferQueue.attachAsync(queue.share());
   * opened.add("a.png");
   * console.log(queue.poll()); // a.png
   * ```
   */
  static async attachAsync<E>(handle: QueueHandle<E>, options?: AttachOptions<E>): Promise<LinkedTransferQueue<E>> {
    return new LinkedTransferQueue<E>(await Attachment.attachAsync(DESCRIPTOR, handle, options));
  }

  transfer(element: E): void {
    this[INTERNALS].calls.insert(element, End.Consumer, Infinity, "transfer");
  }

  tryTransfer(element: E, ms?: number): boolean {
    return this[INTERNALS].calls.insert(element, End.Consumer, checkTimeout(ms), "tryTransfer");
  }

  transferAsync(element: E, options?: WaitOptions): Promise<void> {
    return this[INTERNALS].promises.put(element, End.Consumer, options);
  }

  tryTransferAsync(element: E, ms?: number, options?: WaitOptions): Promise<boolean> {
    return this[INTERNALS].promises.offer(element, End.Consumer, ms, options);
  }

  hasWaitingConsumer(): boolean {
    const { engine } = this[INTERNALS];
    return engine.exclusively(() => engine.waiters.first(Side.Take) !== 0);
  }

  override stats(): QueueStats {
    const { engine } = this[INTERNALS];
    const store = engine.store as TransferStore;
    // A withdrawn element is counted until it is dropped. That is tried if it needs no waiting.
    if (store.mayHoldWithdrawn()) engine.tryExclusively(0, () => store.count());
    return super.stats();
  }

  getWaitingConsumerCount(): number {
    const { engine } = this[INTERNALS];
    return engine.exclusively(() => engine.waiters.count(Side.Take));
  }

  /**
   * An independent, open queue with the same options and elements, those of waiting transfers included. Linear time.
   */
  clone(): LinkedTransferQueue<E> {
    return this[INTERNALS].copyInto(new LinkedTransferQueue<E>(this[INTERNALS].attachment.emptyCopy()));
  }
}
