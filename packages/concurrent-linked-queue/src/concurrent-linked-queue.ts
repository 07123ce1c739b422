import {
  LockFreeQueue,
  type AttachOptions,
  type QueueHandle,
  type SharedQueueOptions,
} from "@threadq/shared-memory-core";
import { Attachment, INTERNALS, lockFreeDescriptor } from "@threadq/shared-memory-core/internal";
import { QueueList, Word } from "./queue-list.js";

const DESCRIPTOR = /* @__PURE__ */ lockFreeDescriptor("ConcurrentLinkedQueue", Word.Next);

/**
 * An unbounded first-in, first-out queue that any number of threads share with no lock. No method waits: to sleep
 * until an element arrives, use `LinkedBlockingQueue`.
 *
 * Every operation on one element is linearizable. `size()` walks the whole queue, and the bulk operations are not
 * atomic. An element takes 64 bytes, and 64 more for every 44 of its encoding beyond the first 32.
 *
 * @example
 * ```ts
 * import { ConcurrentLinkedQueue } from "@threadq/concurrent-linked-queue";
 *
 * const lines = new ConcurrentLinkedQueue<string>();
 * const sameLines = ConcurrentLinkedQueue.attach(lines.share()); // usually in another thread
 * lines.offerMany(["started", "stopped"]);
 * console.log(sameLines.poll()); // started
 * ```
 */
export class ConcurrentLinkedQueue<E> extends LockFreeQueue<E> {
  /**
   * Creates a queue from its initial elements or its options. O(n).
   *
   * @param init - The initial elements, or the options.
   * @throws `TypeError` for an argument or an element of the wrong kind.
   * @throws `RangeError` if `maxBytes` is out of range.
   * @throws `QueueMemoryError` if the elements need more than `maxBytes`.
   * @example
   * ```ts
   * console.log(new ConcurrentLinkedQueue(["a", "b"]).peek()); // a
   * console.log(new ConcurrentLinkedQueue<string>({ name: "log" }).stats().name); // log
   * ```
   */
  constructor(init?: Iterable<E> | SharedQueueOptions<E>) {
    const attachment = Attachment.from<E>(DESCRIPTOR, init);
    super(attachment, new QueueList(attachment as Attachment<unknown>));
  }

  /**
   * Opens the queue whose `share()` made the handle. O(1), and it takes no shared memory.
   *
   * @param handle - What `share()` returned, in this thread or another.
   * @param options - The functions that cannot cross threads: `codec` and `equals`.
   * @throws `TypeError` if `handle` is no handle of this class and version, or the codec is not the queue's.
   * @example
   * ```ts
   * // main.ts
   * import { Worker } from "node:worker_threads";
   *
   * const queue = new ConcurrentLinkedQueue<string>();
   * const worker = new Worker(new URL("./worker.js", import.meta.url), { workerData: queue.share() });
   * worker.on("exit", () => console.log(queue.poll())); // hello
   * ```
   *
   * ```ts
   * // worker.ts
   * import { workerData } from "node:worker_threads";
   *
   * const queue = ConcurrentLinkedQueue.attach<string>(workerData);
   * queue.offer("hello");
   * ```
   */
  static attach<E>(handle: QueueHandle<E>, options?: AttachOptions<E>): ConcurrentLinkedQueue<E> {
    return new ConcurrentLinkedQueue<E>(Attachment.attach(DESCRIPTOR, handle, options));
  }

  /**
   * As {@link ConcurrentLinkedQueue.attach}, but in a browser's worker it first takes a Web Lock, so that the memory
   * that its last call held is freed if the worker is terminated. Elsewhere it only attaches.
   *
   * @param handle - What `share()` returned, in this thread or another.
   * @param options - The functions that cannot cross threads, as for `attach`.
   * @throws `TypeError` where `attach` throws one, as a rejection.
   * @example
   * ```ts
   * const queue = new ConcurrentLinkedQueue<string>();
   * // A worker gets the handle in a message.
   * const opened = await ConcurrentLinkedQueue.attachAsync(queue.share());
   * opened.add("a.png");
   * console.log(queue.poll()); // a.png
   * ```
   */
  static async attachAsync<E>(handle: QueueHandle<E>, options?: AttachOptions<E>): Promise<ConcurrentLinkedQueue<E>> {
    return new ConcurrentLinkedQueue<E>(await Attachment.attachAsync(DESCRIPTOR, handle, options));
  }

  /** An independent queue with the same options, and the elements that an iterator yields. O(n). */
  clone(): ConcurrentLinkedQueue<E> {
    const clone = new ConcurrentLinkedQueue<E>(this[INTERNALS].attachment.emptyCopy());
    clone[INTERNALS].insertAll(this.toArray());
    return clone;
  }
}
