import {
  SharedBlockingQueue,
  type AttachOptions,
  type QueueHandle,
  type SharedQueueOptions,
} from "@threadq/shared-memory-core";
import {
  Attachment,
  blockingDescriptor,
  Flag,
  INTERNALS,
  SignalPolicy,
  type AnyOptions,
} from "@threadq/shared-memory-core/internal";
import { FairPolicy } from "./fair-policy.js";
import { RingStore, ringWords } from "./ring-store.js";

/** The options of an {@link ArrayBlockingQueue}. */
export interface ArrayBlockingQueueOptions<E> extends SharedQueueOptions<E> {
  /**
   * How many elements the queue can hold: an integer of 1 or more. Each takes 16 bytes from the start.
   * @example
   * ```ts
   * const queue = new ArrayBlockingQueue<string>({ capacity: 2 });
   * console.log(queue.offerMany(["a", "b", "c"])); // 2
   * ```
   */
  capacity: number;
  /**
   * Whether waiters, blocking and async alike, are served in order of arrival. That is slower, and off by default.
   * A producer that waits because `maxBytes` is used up has no place in that order.
   * @example
   * ```ts
   * const queue = new ArrayBlockingQueue<string>({ capacity: 16, fair: true });
   * const waiting = queue.takeAsync();
   * queue.put("a");
   * // The element is the earlier caller's, so a later one cannot snatch it.
   * console.log(queue.poll(), await waiting); // undefined a
   * ```
   */
  fair?: boolean | undefined;
}

const DESCRIPTOR = blockingDescriptor(
  "ArrayBlockingQueue",
  ["capacity", "items", "fair", "maxBytes", "codec"],
  ringWords,
);

function requireCapacity<E>(options: AnyOptions<E>): AnyOptions<E> {
  if (options.capacity !== undefined) return options;
  throw new TypeError("ArrayBlockingQueue needs a capacity. Pass a number, or options such as { capacity, items }.");
}

/**
 * A bounded first-in, first-out queue shared between threads: a ring whose producers and consumers do not wait for
 * one lock. Insertion and removal at the ends take constant time.
 *
 * @example
 * ```ts
 * import { ArrayBlockingQueue } from "@threadq/array-blocking-queue";
 *
 * const queue = new ArrayBlockingQueue<string>(2);
 * console.log(queue.offerMany(["a", "b", "c"])); // 2
 * console.log(queue.take()); // a
 * ```
 */
export class ArrayBlockingQueue<E> extends SharedBlockingQueue<E> {
  /**
   * Creates a queue from its capacity or its options.
   *
   * @param capacityOrOptions - How many elements the queue can hold, or options that say so.
   * @throws `TypeError` if there is no capacity, or an option is unknown or of the wrong type.
   * @throws `RangeError` if the capacity is not a positive integer, is less than the number of items, or does not fit
   * in `maxBytes`.
   * @example
   * ```ts
   * console.log(new ArrayBlockingQueue<string>(1024).remainingCapacity()); // 1024
   * console.log(new ArrayBlockingQueue({ capacity: 3, items: ["a"] }).remainingCapacity()); // 2
   * ```
   */
  constructor(capacityOrOptions: number | ArrayBlockingQueueOptions<E>) {
    const attachment = Attachment.from<E>(DESCRIPTOR, capacityOrOptions, requireCapacity);
    const fair = (attachment.flags & Flag.Fair) !== 0;
    const store = new RingStore(attachment, !fair);
    super(attachment, fair ? new FairPolicy(store, true) : new SignalPolicy(store));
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
   * const queue = new ArrayBlockingQueue<string>(16);
   * new Worker(new URL("./worker.js", import.meta.url), { workerData: queue.share() });
   * console.log(await queue.takeAsync()); // hello
   * ```
   *
   * ```ts
   * // worker.ts
   * import { workerData } from "node:worker_threads";
   *
   * const queue = ArrayBlockingQueue.attach<string>(workerData);
   * queue.put("hello");
   * ```
   */
  static attach<E>(handle: QueueHandle<E>, options?: AttachOptions<E>): ArrayBlockingQueue<E> {
    return new ArrayBlockingQueue<E>(Attachment.attach(DESCRIPTOR, handle, options));
  }

  /**
   * As {@link ArrayBlockingQueue.attach}, but in a browser's worker it first takes a Web Lock, so that the queue
   * recovers if the worker is terminated. Elsewhere it only attaches.
   *
   * @param handle - What `share()` returned, in this thread or another.
   * @param options - The functions that cannot cross threads, as for `attach`.
   * @throws `TypeError` where `attach` throws one, as a rejection.
   * @example
   * ```ts
   * const queue = new ArrayBlockingQueue<string>(8);
   * // A worker gets the handle in a message.
   * const opened = await ArrayBlockingQueue.attachAsync(queue.share());
   * opened.add("a.png");
   * console.log(queue.poll()); // a.png
   * ```
   */
  static async attachAsync<E>(handle: QueueHandle<E>, options?: AttachOptions<E>): Promise<ArrayBlockingQueue<E>> {
    return new ArrayBlockingQueue<E>(await Attachment.attachAsync(DESCRIPTOR, handle, options));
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
   * const latest = new ArrayBlockingQueue({ capacity: 2, items: [1, 2] });
   * console.log(latest.offerEvicting(3)); // 1
   * console.log(latest.toArray()); // [ 2, 3 ]
   * ```
   */
  offerEvicting(element: E): E | undefined {
    const { calls, back, front } = this[INTERNALS];
    return calls.insertEvicting(element, back, front);
  }

  /** An independent, open queue with the same options and elements. Linear time. */
  clone(): ArrayBlockingQueue<E> {
    return this[INTERNALS].copyInto(new ArrayBlockingQueue<E>(this[INTERNALS].attachment.emptyCopy()));
  }
}
