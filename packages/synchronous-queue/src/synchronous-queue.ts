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
  /** Whether waiters, blocking and async alike, must be served in order of arrival. Without it no order is promised. */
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
   * @throws `TypeError` if an option is unknown or of the wrong type.
   */
  constructor(options?: SynchronousQueueOptions<E>) {
    const attachment = Attachment.from<E>(DESCRIPTOR, options);
    // Two callers can meet only if one is registered, so both modes register at once and are served in order.
    super(attachment, new RendezvousPolicy(new LinkedStore(attachment, 0), true));
  }

  /**
   * Opens, in any thread, the queue whose `share()` returned `handle`. Constant time.
   *
   * @throws `TypeError` if it is not a handle of this class, or the codec is not the queue's.
   */
  static attach<E>(handle: QueueHandle<E>, options?: AttachOptions<E>): SynchronousQueue<E> {
    return new SynchronousQueue<E>(Attachment.attach(DESCRIPTOR, handle, options));
  }

  /** An independent, open queue with the same options. Constant time. */
  clone(): SynchronousQueue<E> {
    return new SynchronousQueue<E>(this[INTERNALS].attachment.emptyCopy());
  }
}
