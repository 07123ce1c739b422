import type { QueueStats } from "@threadq/blocking-api";
import { AbstractQueue, BUILT_IN_CONTAINS, QUEUE_IDENTITY, QUEUE_NAME } from "@threadq/queue-api";
import { membership, requireWorker } from "../threads/membership.js";
import type { AnyWorker, WatchedWorker } from "../threads/workers.js";
import type { Attachment } from "./attachment.js";
import type { QueueHandle } from "./handle.js";

/** The key of the one field that a shared queue adds, so that a user's subclass may have members of any name. */
export const INTERNALS: unique symbol = Symbol.for("threadq.internals");

/** What every queue in shared memory has, whether it locks or not. It holds copies of its elements. */
export abstract class SharedQueue<E> extends AbstractQueue<E> {
  /** @internal */
  declare readonly [INTERNALS]: { readonly attachment: Attachment<E> };

  /** @internal */
  protected constructor(internals: { readonly attachment: Attachment<E> }) {
    const { coder, options } = internals.attachment;
    super(options.equals ?? coder.equals);
    // Structured cloning skips both, so a queue that is posted by mistake reaches `attach`, which says what to do
    // instead.
    Object.defineProperty(this, "equals", { enumerable: false });
    // Reactive proxies leave a non-extensible object unwrapped.
    Object.defineProperty(this, INTERNALS, { value: Object.preventExtensions(internals) });
  }

  /**
   * A handle to send to other threads, which open it with the class's `attach`. Constant time.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue(["a"]);
   * const handle = queue.share(); // send it as workerData, or with postMessage
   * console.log(LinkedBlockingQueue.attach(handle).poll()); // a
   * console.log(queue.size()); // 0
   * ```
   */
  share(): QueueHandle<E> {
    return this[INTERNALS].attachment.handle();
  }

  /**
   * Makes the queue recover when `worker` ends, however it ends. Call it in the worker's parent, while the worker
   * runs. It is needed only for a worker that was started before the parent loaded this package. In Deno,
   * which gives no proof that a worker has stopped, it does nothing. Constant time.
   *
   * @param worker - A worker that this thread started, and that uses the queue.
   * @throws `TypeError` if `worker` is not a `Worker` of `node:worker_threads`.
   * @example
   * ```ts
   * import { Worker } from "node:worker_threads";
   *
   * const worker = new Worker("setInterval(() => {}, 1000)", { eval: true });
   * const queue = new LinkedBlockingQueue<string>();
   * queue.watch(worker);
   * worker.postMessage(queue.share());
   * await worker.terminate();
   * console.log(queue.stats().lockedBy); // undefined
   * ```
   */
  watch(worker: WatchedWorker): void {
    requireWorker(worker);
    membership.watch(worker as AnyWorker, this[INTERNALS].attachment.registry);
  }

  /**
   * Figures for monitoring. It takes no lock, so it answers on a stalled queue too.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue({ capacity: 8, items: ["a", "b"] });
   * const { size, capacity, state } = queue.stats();
   * console.log(size, capacity, state); // 2 8 open
   * ```
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue<string>({ name: "uploads" });
   * const { name, capacity, state } = queue.stats();
   * console.log(name, capacity, state); // uploads Infinity open
   * ```
   */
  stats(): QueueStats {
    return this[INTERNALS].attachment.stats();
  }

  /** The name of the class, even after minification. */
  override get [Symbol.toStringTag](): string {
    return this[INTERNALS].attachment.descriptor.name;
  }

  /** @internal */
  override get [QUEUE_NAME](): string | undefined {
    return this[INTERNALS].attachment.name;
  }

  /** @internal */
  override get [QUEUE_IDENTITY](): unknown {
    return this[INTERNALS].attachment.identity;
  }

  /**
   * The locking and the lock-free queues each have theirs in the class that extends this one.
   * @internal
   */
  override get [BUILT_IN_CONTAINS](): unknown {
    let family = Object.getPrototypeOf(this) as SharedQueue<E>;
    while (Object.getPrototypeOf(family) instanceof SharedQueue)
      family = Object.getPrototypeOf(family) as SharedQueue<E>;
    return family.contains;
  }
}
