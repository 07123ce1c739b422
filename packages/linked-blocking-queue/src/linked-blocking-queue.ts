import {
  SharedBlockingQueue,
  type AttachOptions,
  type QueueHandle,
  type SharedQueueOptions,
} from "@threadq/shared-memory-core";
import { Attachment, blockingDescriptor, INTERNALS, SignalPolicy } from "@threadq/shared-memory-core/internal";
import { ChainStore } from "./chain-store.js";

/** The options of a {@link LinkedBlockingQueue}. */
export interface LinkedBlockingQueueOptions<E> extends SharedQueueOptions<E> {
  /**
   * How many elements the queue can hold: an integer of 1 or more. Without it only `maxBytes` is a limit.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue<string>({ capacity: 2 });
   * console.log(queue.offerMany(["a", "b", "c"])); // 2
   * ```
   */
  capacity?: number | undefined;
}

const DESCRIPTOR = blockingDescriptor("LinkedBlockingQueue", ["capacity", "items", "maxBytes", "codec"]);

/**
 * An optionally bounded first-in, first-out queue shared between threads. It takes memory as it grows, and its
 * producers and consumers do not wait for one lock. Insertion and removal at the ends take constant time.
 *
 * @example
 * ```ts
 * import { LinkedBlockingQueue } from "@threadq/linked-blocking-queue";
 *
 * const queue = new LinkedBlockingQueue(["a", "b"]);
 * queue.close();
 * console.log([...queue.consume()].join()); // a,b
 * ```
 */
export class LinkedBlockingQueue<E> extends SharedBlockingQueue<E> {
  /**
   * Creates a queue from a capacity, initial elements or options.
   *
   * @param source - The capacity, the initial elements, or the options.
   * @throws `TypeError` if an option is unknown or of the wrong type, or an item cannot be copied.
   * @throws `RangeError` if the capacity is not a positive integer, or is less than the number of items.
   * @example
   * ```ts
   * console.log(new LinkedBlockingQueue(["a"]).remainingCapacity()); // Infinity
   * console.log(new LinkedBlockingQueue<string>(1024).remainingCapacity()); // 1024
   * console.log(new LinkedBlockingQueue({ capacity: 3, items: ["a"] }).remainingCapacity()); // 2
   * ```
   */
  constructor(source?: number | Iterable<E> | LinkedBlockingQueueOptions<E>) {
    const attachment = Attachment.from<E>(DESCRIPTOR, source);
    super(attachment, new SignalPolicy(new ChainStore(attachment)));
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
   * const queue = new LinkedBlockingQueue<string>();
   * new Worker(new URL("./worker.js", import.meta.url), { workerData: queue.share() });
   * console.log(await queue.takeAsync()); // hello
   * ```
   *
   * ```ts
   * // worker.ts
   * import { workerData } from "node:worker_threads";
   *
   * const queue = LinkedBlockingQueue.attach<string>(workerData);
   * queue.put("hello");
   * ```
   */
  static attach<E>(handle: QueueHandle<E>, options?: AttachOptions<E>): LinkedBlockingQueue<E> {
    return new LinkedBlockingQueue<E>(Attachment.attach(DESCRIPTOR, handle, options));
  }

  /**
   * As {@link LinkedBlockingQueue.attach}, but in a browser's worker it first takes a Web Lock, so that the queue
   * recovers if the worker is terminated. Elsewhere it only attaches.
   *
   * @param handle - What `share()` returned, in this thread or another.
   * @param options - The functions that cannot cross threads, as for `attach`.
   * @throws `TypeError` where `attach` throws one, as a rejection.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue<string>();
   * // A worker gets the handle in a message.
   * const opened = await LinkedBlockingQueue.attachAsync(queue.share());
   * opened.add("a.png");
   * console.log(queue.poll()); // a.png
   * ```
   */
  static async attachAsync<E>(handle: QueueHandle<E>, options?: AttachOptions<E>): Promise<LinkedBlockingQueue<E>> {
    return new LinkedBlockingQueue<E>(await Attachment.attachAsync(DESCRIPTOR, handle, options));
  }

  /**
   * Inserts an element without waiting. If the queue is full, it removes and returns the head in the same step, so the
   * queue keeps the latest elements. Constant time.
   *
   * @param element - The element to insert.
   * @throws `TypeError` if the element cannot be copied.
   * @throws `QueueClosedError` or `QueueFailedError` if the queue is closed, and `QueueMemoryError` if `maxBytes` is
   * used up. Nothing is removed then.
   * @example
   * ```ts
   * const latest = new LinkedBlockingQueue({ capacity: 2, items: [1, 2] });
   * console.log(latest.offerEvicting(3)); // 1
   * console.log(latest.toArray()); // [ 2, 3 ]
   * ```
   */
  offerEvicting(element: E): E | undefined {
    const { calls, back, front } = this[INTERNALS];
    return calls.insertEvicting(element, back, front);
  }

  /** An independent, open queue with the same options and elements. Linear time. */
  clone(): LinkedBlockingQueue<E> {
    return this[INTERNALS].copyInto(new LinkedBlockingQueue<E>(this[INTERNALS].attachment.emptyCopy()));
  }
}
