import {
  checkTimeout,
  signalOf,
  WorkContext,
  workOn,
  type AsyncLease,
  type QueueStats,
  type ReliableChannel,
  type WaitOptions,
} from "@threadq/blocking-api";
import { checkMax, requireFunction } from "@threadq/queue-api";
import {
  SharedBlockingQueue,
  type AttachOptions,
  type QueueHandle,
  type SharedQueueOptions,
} from "@threadq/shared-memory-core";
import {
  Attachment,
  blockingDescriptor,
  borrowBuffer,
  canBlock,
  INTERNALS,
  offerResult,
  Outcome,
  refuseToBlock,
  returnBuffer,
} from "@threadq/shared-memory-core/internal";
import { drainDeadLetters } from "./dead-letters.js";
import { JoinCall } from "./join-call.js";
import { LEASE, LeasePolicy } from "./lease-policy.js";
import { LeaseStore } from "./lease-store.js";
import type { Lease } from "./lease.js";
import { HeldLease, Lender } from "./lender.js";

/** The options of a {@link ReliableQueue}. */
export interface ReliableQueueOptions<E> extends SharedQueueOptions<E> {
  /**
   * How many elements can be queued or leased: an integer of 1 or more. Without it only `maxBytes` is a limit.
   * @example
   * ```ts
   * const jobs = new ReliableQueue({ capacity: 1, items: ["a.png"] });
   * const lease = jobs.takeLease();
   * console.log(jobs.offer("b.png")); // false
   * lease.ack();
   * console.log(jobs.offer("b.png")); // true
   * ```
   */
  capacity?: number | undefined;
  /**
   * How often an element is leased before it becomes a dead letter: an integer of 1 or more, 3 by default.
   * @example
   * ```ts
   * const jobs = new ReliableQueue({ maxAttempts: 2, items: ["a.png"] });
   * jobs.takeLease().nack();
   * jobs.takeLease().nack();
   * console.log(jobs.size(), jobs.stats().deadLetters); // 0 1
   * ```
   */
  maxAttempts?: number | undefined;
}

const DESCRIPTOR = blockingDescriptor("ReliableQueue", ["capacity", "maxAttempts", "items", "maxBytes", "codec"]);
const DEFAULT_MAX_ATTEMPTS = 3;
/** A symbol, not a private field, so that the methods work through a proxy of the queue. */
const LENDER: unique symbol = Symbol("lender");

/**
 * An optionally bounded first-in, first-out queue, shared between threads, that can lend its elements. A leased element
 * goes back to the head if its thread gives it back or ends, and becomes a dead letter after `maxAttempts` leases. So
 * nothing is lost, and a leased element may be delivered again. `take` and `poll` remove for good, as in any queue.
 *
 * A closed queue is drained only when no lease is out. Until then its removals wait, since an element may come back.
 *
 * @example
 * ```ts
 * import { ReliableQueue } from "@threadq/reliable-queue";
 *
 * const jobs = new ReliableQueue(["a.png"]);
 * jobs.takeLease().nack();
 * const lease = jobs.takeLease();
 * console.log(lease.value, lease.attempt, lease.ack()); // a.png 2 true
 * ```
 */
export class ReliableQueue<E> extends SharedBlockingQueue<E> implements ReliableChannel<E> {
  /** @internal */
  declare readonly [LENDER]: Lender<E>;

  /**
   * Creates a queue from a capacity, initial elements or options.
   *
   * @param source - The capacity, the initial elements, or the options.
   * @throws `TypeError` if an option is unknown or of the wrong type, or an item cannot be copied.
   * @throws `RangeError` if `capacity` or `maxAttempts` is not a positive integer, or there are too many items.
   * @example
   * ```ts
   * console.log(new ReliableQueue(["a.png"]).size()); // 1
   * console.log(new ReliableQueue<string>({ capacity: 1024, maxAttempts: 5 }).remainingCapacity()); // 1024
   * ```
   */
  constructor(source?: number | Iterable<E> | ReliableQueueOptions<E>) {
    const attachment = Attachment.from<E>(DESCRIPTOR, source);
    const store = new LeaseStore(attachment);
    const { maxAttempts = DEFAULT_MAX_ATTEMPTS }: ReliableQueueOptions<E> = attachment.options;
    if (attachment.isNew) store.maxAttempts = maxAttempts;
    super(attachment, new LeasePolicy(store));
    const lender = new Lender(this[INTERNALS].engine, attachment.coder);
    // Reactive proxies leave a non-extensible object unwrapped.
    Object.defineProperty(this, LENDER, { value: Object.preventExtensions(lender) });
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
   * const queue = new ReliableQueue<string>();
   * new Worker(new URL("./worker.js", import.meta.url), { workerData: queue.share() });
   * console.log(await queue.takeAsync()); // hello
   * ```
   *
   * ```ts
   * // worker.ts
   * import { workerData } from "node:worker_threads";
   *
   * const queue = ReliableQueue.attach<string>(workerData);
   * queue.put("hello");
   * ```
   */
  static attach<E>(handle: QueueHandle<E>, options?: AttachOptions<E>): ReliableQueue<E> {
    return new ReliableQueue<E>(Attachment.attach(DESCRIPTOR, handle, options));
  }

  /**
   * As {@link ReliableQueue.attach}, but in a browser's worker it first takes a Web Lock, so that its leases come back
   * and the queue recovers if the worker is terminated. Elsewhere it only attaches.
   *
   * @param handle - What `share()` returned, in this thread or another.
   * @param options - The functions that cannot cross threads, as for `attach`.
   * @throws `TypeError` where `attach` throws one, as a rejection.
   * @example
   * ```ts
   * const queue = new ReliableQueue<string>();
   * // A worker gets the handle in a message.
   * const opened = await ReliableQueue.attachAsync(queue.share());
   * opened.add("a.png");
   * console.log(queue.poll()); // a.png
   * ```
   */
  static async attachAsync<E>(handle: QueueHandle<E>, options?: AttachOptions<E>): Promise<ReliableQueue<E>> {
    return new ReliableQueue<E>(await Attachment.attachAsync(DESCRIPTOR, handle, options));
  }

  /**
   * Leases the head, blocking until there is one. Constant time.
   *
   * @throws `QueueClosedError` or `QueueFailedError` once the queue is closed and empty, and no lease is out.
   * @throws `InterruptedError` if `interrupt()` is called meanwhile.
   * @example
   * ```ts
   * const jobs = new ReliableQueue(["a.png"]);
   * const lease = jobs.takeLease();
   * console.log(lease.value, lease.attempt); // a.png 1
   * lease.ack();
   * ```
   */
  takeLease(): Lease<E> {
    return this[LENDER].calls.take(LEASE, "takeLease");
  }

  /**
   * Leases the head, blocking at most `ms` for one. The result is `undefined` if none came. Constant time.
   *
   * @param ms - The most milliseconds to wait. Without it the call does not wait.
   * @throws `QueueFailedError` once the queue has failed and is empty, and no lease is out.
   * @throws `InterruptedError` if `interrupt()` is called while it waits.
   * @example
   * ```ts
   * const jobs = new ReliableQueue(["a.png"]);
   * const lease = jobs.pollLease();
   * console.log(lease?.value); // a.png
   * lease?.ack();
   * console.log(jobs.pollLease(10)); // undefined
   * ```
   */
  pollLease(ms?: number): Lease<E> | undefined {
    return this[LENDER].calls.remove(LEASE, checkTimeout(ms), "pollLease");
  }

  /**
   * Blocks until there is an element, then leases up to `max`. Linear in their number. If the thread dies, each of them
   * has used an attempt, begun or not.
   *
   * @param max - The most elements to lease.
   * @throws `QueueClosedError` or `QueueFailedError` once the queue is closed and empty, and no lease is out.
   * @throws `InterruptedError` if `interrupt()` is called meanwhile.
   * @example
   * ```ts
   * const jobs = new ReliableQueue(["a.png", "b.png", "c.png"]);
   * const leases = jobs.takeLeases(2);
   * console.log(leases.map((lease) => lease.value)); // [ 'a.png', 'b.png' ]
   * for (const lease of leases) lease.ack();
   * ```
   */
  takeLeases(max: number): Lease<E>[] {
    const leases = this[LENDER].calls.removeMany(checkMax(max), LEASE, Infinity, "takeLeases");
    if (leases.length === 0 && max > 0) throw this[INTERNALS].engine.closedError();
    return leases;
  }

  takeLeaseAsync(options?: WaitOptions): Promise<Lease<E>> {
    return this[LENDER].promises.take(LEASE, options);
  }

  pollLeaseAsync(ms?: number, options?: WaitOptions): Promise<Lease<E> | undefined> {
    return this[LENDER].promises.poll(LEASE, ms, options);
  }

  takeLeasesAsync(max: number, options?: WaitOptions): Promise<Lease<E>[]> {
    return this[LENDER].promises.takeMany(max, LEASE, options);
  }

  /**
   * Leases one element after another and runs `handler` on it, until the queue is closed and every lease is settled. It
   * acknowledges an element when the handler returns, and gives it back with the error when that throws.
   *
   * A handler that calls `put` on this queue can deadlock if the queue is bounded, since its own lease takes a place.
   *
   * @param handler - Does one job. It receives the element, and the lease's `attempt` and `signal`.
   * @throws `TypeError` if the handler returns a promise. The element goes back to the head, even after its last attempt.
   * @throws `QueueFailedError` once the queue has failed and is drained.
   * @throws `InterruptedError` if `interrupt()` is called while it waits.
   * @example
   * ```ts
   * const jobs = new ReliableQueue(["a.png"]);
   * jobs.close();
   * jobs.work((path, { attempt }) => {
   *   if (attempt === 1) throw new Error("The server is busy.");
   *   console.log(path, attempt); // a.png 2
   * });
   * ```
   */
  work(handler: (value: E, context: Pick<AsyncLease<E>, "attempt" | "signal">) => unknown): void {
    requireFunction(handler, "handler");
    const { calls } = this[LENDER];
    for (let lease; (lease = calls.remove(LEASE, Infinity, "work")) !== undefined;) {
      let isPromise;
      try {
        const result = handler(lease.value, new WorkContext(lease)) as Partial<PromiseLike<unknown>> | null | undefined;
        isPromise = typeof result?.then === "function";
      } catch (error) {
        lease.nack(error);
        continue;
      }
      if (isPromise) {
        HeldLease.giveBack(lease);
        throw new TypeError("The handler returned a promise, which work() cannot wait for. Use workAsync().");
      }
      lease.ack();
    }
  }

  workAsync(
    handler: (value: E, context: Pick<AsyncLease<E>, "attempt" | "signal">) => unknown,
    options?: WaitOptions & { concurrency?: number | undefined },
  ): Promise<void> {
    return workOn(this, handler, options);
  }

  /**
   * Blocks until nothing is queued or leased, and tells whether that came within `timeout` milliseconds. Dead letters do not
   * count, and closing the queue does not end the wait.
   *
   * @param options - `timeout` is the most milliseconds to wait, with no limit by default.
   * @throws `QueueFailedError` if the queue has failed.
   * @throws `InterruptedError` if `interrupt()` is called meanwhile.
   * @example
   * ```ts
   * const jobs = new ReliableQueue(["a.png"]);
   * const lease = jobs.takeLease();
   * console.log(jobs.join({ timeout: 10 })); // false
   * lease.ack();
   * console.log(jobs.join()); // true
   * ```
   */
  join(options?: { timeout?: number | undefined }): boolean {
    const { engine, calls } = this[INTERNALS];
    const call = new JoinCall(engine, options);
    if (call.ms !== 0 && !canBlock) refuseToBlock("join");
    const records = borrowBuffer();
    const outcome = calls.run(call, records);
    returnBuffer(records);
    return outcome === Outcome.Done;
  }

  async joinAsync(options?: WaitOptions & { timeout?: number | undefined }): Promise<boolean> {
    const { engine, promises } = this[INTERNALS];
    const call = new JoinCall(engine, options);
    const signal = signalOf(options);
    return promises.submit(call, borrowBuffer(), offerResult, options, signal);
  }

  /**
   * Removes and returns up to `max` of the elements that have had all their attempts, oldest first. They use `maxBytes`
   * until then. The `reason` is that of the last `nack`, or an `Error` that says that the thread ended. Linear in their number.
   *
   * @param max - The most dead letters to remove. The default is all.
   * @throws `DeliveryError` if a custom `decode` fails. Its `elements` are the dead letters, with bytes for such values.
   * @example
   * ```ts
   * const jobs = new ReliableQueue({ maxAttempts: 1, items: ["a.png"] });
   * jobs.takeLease().nack("corrupt");
   * console.log(jobs.drainDeadLetters()); // [ { value: 'a.png', attempts: 1, reason: 'corrupt' } ]
   * ```
   */
  drainDeadLetters(max: number = Infinity): {
    /** The element. */
    value: E;
    /** How many times it was leased. */
    attempts: number;
    /** Why its last attempt failed. */
    reason: unknown;
  }[] {
    const { engine, attachment } = this[INTERNALS];
    return drainDeadLetters(engine, attachment.coder, checkMax(max));
  }

  drainDeadLettersAsync(
    max: number = Infinity,
    options?: WaitOptions,
  ): Promise<
    {
      /** The element. */
      value: E;
      /** How many times it was leased. */
      attempts: number;
      /** Why its last attempt failed. */
      reason: unknown;
    }[]
  > {
    const { engine, attachment, promises } = this[INTERNALS];
    return promises.whenUnlocked(
      (lockMs) => drainDeadLetters(engine, attachment.coder, checkMax(max), lockMs),
      options,
    );
  }

  /**
   * How many more elements fit. Leased elements take up places, and dead letters do not. Constant time.
   * @example
   * ```ts
   * const jobs = new ReliableQueue({ capacity: 3, items: ["a.png"] });
   * const lease = jobs.takeLease();
   * console.log(jobs.remainingCapacity()); // 2
   * lease.ack();
   * console.log(jobs.remainingCapacity()); // 3
   * ```
   */
  override remainingCapacity(): number {
    const { store } = this[LENDER].policy;
    if (store.capacity === Infinity) return Infinity;
    return this[INTERNALS].engine.exclusively(() => store.capacity - store.count() - store.leased());
  }

  /**
   * Figures for monitoring, with the numbers of leases that are out and of dead letters. A lease counts as `removed`, and an
   * element that comes back as `inserted` again. It waits for no lock, so it answers on a stalled queue too.
   * @example
   * ```ts
   * const jobs = new ReliableQueue(["a.png", "b.png"]);
   * jobs.takeLease();
   * const { size, leased, deadLetters } = jobs.stats();
   * console.log(size, leased, deadLetters); // 1 1 0
   * ```
   */
  override stats(): QueueStats & {
    /** The leases that are out. */
    leased: number;
    /** The elements that have had all their attempts. */
    deadLetters: number;
  } {
    const { store } = this[LENDER].policy;
    if (store.mayHaveOrphans()) this[INTERNALS].engine.tryExclusively(0, () => store.reclaim());
    return { ...super.stats(), leased: store.leased(), deadLetters: store.deadLetters() };
  }

  override statsAsync(): Promise<
    QueueStats & {
      /** The leases that are out. */
      leased: number;
      /** The elements that have had all their attempts. */
      deadLetters: number;
    }
  > {
    return this[INTERNALS].promises.whenUnlocked(() => this.stats(), undefined);
  }

  /**
   * An independent, open queue with the same options and queued elements, each with all its attempts. Leased elements and
   * dead letters are not copied. Linear time.
   * @example
   * ```ts
   * const jobs = new ReliableQueue(["a.png", "b.png"]);
   * jobs.takeLease();
   * console.log(jobs.clone().toArray()); // [ 'b.png' ]
   * ```
   */
  clone(): ReliableQueue<E> {
    const clone = new ReliableQueue<E>(this[INTERNALS].attachment.emptyCopy());
    clone[LENDER].policy.store.maxAttempts = this[LENDER].policy.store.maxAttempts;
    return this[INTERNALS].copyInto(clone);
  }
}
