import {
  SharedBlockingQueue,
  type AttachOptions,
  type QueueHandle,
  type SharedQueueOptions,
} from "@threadq/shared-memory-core";
import { Attachment, blockingDescriptor, INTERNALS, LinkedStore } from "@threadq/shared-memory-core/internal";
import { RendezvousPolicy } from "./rendezvous-policy.js";

/** The options of a {@link SynchronousQueue}. */
export interface SynchronousQueueOptions<E> extends Omit<SharedQueueOptions<E>, "items"> {
  /**
   * Whether waiters, blocking and async alike, must be served in order of arrival. Without it no order is promised.
   * @example
   * ```ts
   * const queue = new SynchronousQueue<string>({ fair: true });
   * const [first, second] = [queue.takeAsync(), queue.takeAsync()];
   * queue.putAll(["a", "b"]);
   * console.log(await first, await second); // a b
   * ```
   */
  fair?: boolean | undefined;
}

const DESCRIPTOR = blockingDescriptor("SynchronousQueue", ["fair", "maxBytes", "codec"]);

/**
 * A queue without capacity, shared between threads: each insertion waits for a removal, and the reverse. As a
 * collection it is always empty, even while a producer waits. A hand-off takes constant time.
 *
 * @example
 * ```ts
 * import { SynchronousQueue } from "@threadq/synchronous-queue";
 *
 * const queue = new SynchronousQueue<string>();
 * console.log(queue.offer("nobody waits")); // false
 * const taken = queue.takeAsync();
 * queue.put("hello");
 * console.log(await taken); // hello
 * ```
 */
export class SynchronousQueue<E> extends SharedBlockingQueue<E> {
  /**
   * Creates a queue.
   *
   * @param options - Whether it is `fair`, and the options of every shared class except `items`.
   * @throws `TypeError` if an option is unknown or of the wrong type.
   * @example
   * ```ts
   * const queue = new SynchronousQueue<string>({ fair: true });
   * console.log(queue.remainingCapacity()); // 0
   * ```
   */
  constructor(options?: SynchronousQueueOptions<E>) {
    const attachment = Attachment.from<E>(DESCRIPTOR, options);
    // Two callers can meet only if one is registered, so both modes register at once and are served in order.
    super(attachment, new RendezvousPolicy(new LinkedStore(attachment, 0), true));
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
   * const queue = new SynchronousQueue<string>();
   * new Worker(new URL("./worker.js", import.meta.url), { workerData: queue.share() });
   * console.log(await queue.takeAsync()); // hello
   * ```
   *
   * ```ts
   * // worker.ts
   * import { workerData } from "node:worker_threads";
   *
   * const queue = SynchronousQueue.attach<string>(workerData);
   * queue.put("hello");
   * ```
   */
  static attach<E>(handle: QueueHandle<E>, options?: AttachOptions<E>): SynchronousQueue<E> {
    return new SynchronousQueue<E>(Attachment.attach(DESCRIPTOR, handle, options));
  }

  /**
   * As {@link SynchronousQueue.attach}, but in a browser's worker it first takes a Web Lock, so that the queue recovers
   * if the worker is terminated. Elsewhere it only attaches.
   *
   * @param handle - What `share()` returned, in this thread or another.
   * @param options - The functions that cannot cross threads, as for `attach`.
   * @throws `TypeError` where `attach` throws one, as a rejection.
   * @example
   * ```ts
   * const queue = new SynchronousQueue<string>();
   * // A worker gets the handle in a message.
   * const opened = await SynchronousQueue.attachAsync(queue.share());
   * const taken = queue.takeAsync();
   * await opened.putAsync("a.png");
   * console.log(await taken); // a.png
   * ```
   */
  static async attachAsync<E>(handle: QueueHandle<E>, options?: AttachOptions<E>): Promise<SynchronousQueue<E>> {
    return new SynchronousQueue<E>(await Attachment.attachAsync(DESCRIPTOR, handle, options));
  }

  /**
   * An independent, open queue with the same options. Constant time.
   * @example
   * ```ts
   * const queue = new SynchronousQueue<string>();
   * queue.close();
   * console.log(queue.clone().isClosed()); // false
   * ```
   */
  clone(): SynchronousQueue<E> {
    return new SynchronousQueue<E>(this[INTERNALS].attachment.emptyCopy());
  }
}
