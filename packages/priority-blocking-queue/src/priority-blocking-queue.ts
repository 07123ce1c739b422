import { compareNatural, inheritedComparator, type Comparator } from "@threadq/queue-api";
import {
  SharedBlockingQueue,
  type AttachOptions,
  type QueueHandle,
  type SharedQueueOptions,
} from "@threadq/shared-memory-core";
import {
  Attachment,
  blockingDescriptor,
  checkRank,
  Flag,
  INTERNALS,
  RankedCoder,
  SignalPolicy,
  type AnyOptions,
} from "@threadq/shared-memory-core/internal";
import { naturalKindCode, naturalRank } from "./natural-ranks.js";
import { PriorityStore } from "./priority-store.js";

/** The functions that a thread brings to {@link PriorityBlockingQueue.attach}. */
export interface PriorityAttachOptions<E> extends AttachOptions<E> {
  /**
   * Orders two elements, least first. Every thread needs it. It runs on decoded copies while other threads wait, and
   * must neither change them nor call the queue.
   * @example
   * ```ts
   * const greatestFirst = (a: number, b: number) => b - a;
   * const queue = new PriorityBlockingQueue({ items: [1, 3, 2], compare: greatestFirst });
   * const same = PriorityBlockingQueue.attach(queue.share(), { compare: greatestFirst });
   * console.log(same.take()); // 3
   * ```
   */
  compare?: Comparator<E> | undefined;
  /**
   * Ranks an element, least first, once at insertion: the fast way to order objects. Only producers need it.
   * @example
   * ```ts
   * const priority = (job: { rank: number }) => job.rank;
   * const queue = new PriorityBlockingQueue({ items: [{ rank: 2 }], priority });
   * PriorityBlockingQueue.attach(queue.share(), { priority }).put({ rank: 1 });
   * console.log(queue.take()); // { rank: 1 }
   * ```
   */
  priority?: ((element: E) => number) | undefined;
}

/** The options of a {@link PriorityBlockingQueue}. Give `compare`, `priority`, or neither for natural order. */
export interface PriorityBlockingQueueOptions<E>
  extends SharedQueueOptions<E>, Pick<PriorityAttachOptions<E>, "compare" | "priority"> {}

const DESCRIPTOR = blockingDescriptor("PriorityBlockingQueue", ["items", "compare", "priority", "maxBytes", "codec"]);

/**
 * An unbounded priority queue shared between threads. The least element leaves first, and equal ones first in, first
 * out. With no option it orders numbers, bigints, strings or dates naturally. Insertion and removal take amortised
 * logarithmic time. Iteration follows no particular order.
 *
 * @example
 * ```ts
 * import { PriorityBlockingQueue } from "@threadq/priority-blocking-queue";
 *
 * const jobs = new PriorityBlockingQueue({ priority: (job: { name: string; rank: number }) => job.rank });
 * jobs.put({ name: "report", rank: 2 });
 * jobs.put({ name: "alert", rank: 1 });
 * console.log(jobs.take().name); // alert
 * ```
 */
export class PriorityBlockingQueue<E> extends SharedBlockingQueue<E> {
  /**
   * Creates a queue from initial elements or options. If the elements are another priority queue, its ordering is
   * inherited unless one is given.
   *
   * @param source - The initial elements, or the options.
   * @throws `TypeError` if an option is unknown or of the wrong type, if both orderings are given, or if an item cannot
   * be copied or ordered.
   * @example
   * ```ts
   * console.log(new PriorityBlockingQueue([3, 1, 2]).take()); // 1
   * const jobs = new PriorityBlockingQueue({ items: [{ rank: 9 }, { rank: 4 }], priority: (job) => job.rank });
   * console.log(jobs.take()); // { rank: 4 }
   * ```
   */
  constructor(source?: Iterable<E> | PriorityBlockingQueueOptions<E>) {
    const attachment = Attachment.from<E>(DESCRIPTOR, source, PriorityBlockingQueue.#inheritOrdering);
    const store = new PriorityStore(attachment, attachment.coder, attachment.options.compare);
    super(attachment, new SignalPolicy(store), rankedCoder(attachment));
  }

  /**
   * Opens, in any thread, the queue whose `share()` returned `handle`. Constant time.
   *
   * @param handle - What `share()` returned, in this thread or another.
   * @param options - The functions that cannot cross threads: `codec`, `equals`, and `compare` or `priority`.
   * @throws `TypeError` if it is not a handle of this class, or the codec is not the queue's.
   * @throws `TypeError` if the queue has a `compare` and none is given, or an ordering is given that it does not have.
   * @example
   * ```ts
   * // main.ts
   * import { Worker } from "node:worker_threads";
   *
   * const queue = new PriorityBlockingQueue<string>();
   * new Worker(new URL("./worker.js", import.meta.url), { workerData: queue.share() });
   * console.log(await queue.takeAsync()); // hello
   * ```
   *
   * ```ts
   * // worker.ts
   * import { workerData } from "node:worker_threads";
   *
   * const queue = PriorityBlockingQueue.attach<string>(workerData);
   * queue.put("hello");
   * ```
   */
  static attach<E>(handle: QueueHandle<E>, options?: PriorityAttachOptions<E>): PriorityBlockingQueue<E> {
    return new PriorityBlockingQueue<E>(Attachment.attach(DESCRIPTOR, handle, options));
  }

  /**
   * As {@link PriorityBlockingQueue.attach}, but in a browser's worker it first takes a Web Lock, so that the queue
   * recovers if the worker is terminated. Elsewhere it only attaches.
   *
   * @param handle - What `share()` returned, in this thread or another.
   * @param options - The functions that cannot cross threads, as for `attach`.
   * @throws `TypeError` where `attach` throws one, as a rejection.
   * @example
   * ```ts
   * const queue = new PriorityBlockingQueue<string>();
   * // A worker gets the handle in a message.
   * const opened = await PriorityBlockingQueue.attachAsync(queue.share());
   * opened.add("a.png");
   * console.log(queue.poll()); // a.png
   * ```
   */
  static async attachAsync<E>(
    handle: QueueHandle<E>,
    options?: PriorityAttachOptions<E>,
  ): Promise<PriorityBlockingQueue<E>> {
    return new PriorityBlockingQueue<E>(await Attachment.attachAsync(DESCRIPTOR, handle, options));
  }

  /**
   * The `compare` function, one that agrees with `priority`, or `undefined` for natural order. Constant time.
   *
   * @throws `TypeError` if the queue has a `priority` and this thread attached without it.
   * @example
   * ```ts
   * const queue = new PriorityBlockingQueue({ items: ["three", "a", "to"], priority: (word) => word.length });
   * console.log(queue.toArray().sort(queue.comparator())); // [ 'a', 'to', 'three' ]
   * ```
   */
  comparator(): Comparator<E> | undefined {
    const { attachment } = this[INTERNALS];
    if (!(attachment.flags & Flag.Priority)) return attachment.options.compare;
    const priority = attachment.options.priority ?? lackPriority();
    return (a, b) => compareNatural(priority(a), priority(b));
  }

  /** An independent, open queue with the same options and elements. O(n log n) at most. */
  clone(): PriorityBlockingQueue<E> {
    return this[INTERNALS].copyInto(new PriorityBlockingQueue<E>(this[INTERNALS].attachment.emptyCopy()));
  }

  static #inheritOrdering<E>(this: void, options: AnyOptions<E>): AnyOptions<E> {
    const { items, compare, priority } = options;
    if (compare || priority) return options;
    const inherited = items instanceof PriorityBlockingQueue ? items[INTERNALS].attachment.options.priority : undefined;
    return inherited ? { ...options, priority: inherited } : { ...options, compare: inheritedComparator(items) };
  }
}

function lackPriority(): never {
  throw new TypeError("This queue is ordered by priority, which this thread lacks. Use attach(handle, { priority }).");
}

function rankedCoder<E>({ coder, flags, options }: Attachment<E>): RankedCoder<E> {
  if (flags & Flag.Compare) return new RankedCoder(coder, () => 0);
  if (!(flags & Flag.Priority)) return new RankedCoder<E>(coder, naturalRank, naturalKindCode);
  const { priority = lackPriority } = options;
  return new RankedCoder(coder, (element) => checkRank(priority(element), "priority"));
}
