import { describeValue } from "@threadq/queue-api";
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
  checkRank,
  End,
  Flag,
  INTERNALS,
  RankedCoder,
  returnBuffer,
  type BlockingInternals,
} from "@threadq/shared-memory-core/internal";
import { DelayPolicy } from "./delay-policy.js";
import { DelayStore, Due } from "./delay-store.js";
import { copyClock } from "./queue-clock.js";

/** The functions that a thread brings to {@link DelayQueue.attach}. */
export interface DelayAttachOptions<E> extends AttachOptions<E> {
  /**
   * The milliseconds for which an element is held back, computed once at insertion. 0 by default.
   * @example
   * ```ts
   * const retries = new DelayQueue({ delay: (retry: { attempt: number }) => 10 ** retry.attempt });
   * retries.putAll([{ attempt: 5 }, { attempt: 1 }]);
   * console.log(await retries.takeAsync()); // { attempt: 1 }
   * ```
   */
  delay?: ((element: E) => number) | undefined;
  /**
   * In place of `delay`: the time at which an element falls due, in milliseconds since the epoch, computed once at
   * insertion. See {@link DelayQueue.scheduleAt}.
   * @example
   * ```ts
   * const alarms = new DelayQueue({ deadline: (alarm: { text: string; at: number }) => alarm.at });
   * alarms.put({ text: "later", at: Date.now() + 60_000 });
   * alarms.put({ text: "soon", at: Date.now() + 10 });
   * console.log((await alarms.takeAsync()).text); // soon
   * ```
   */
  deadline?: ((element: E) => number) | undefined;
}

/** The options of a {@link DelayQueue}. */
export interface DelayQueueOptions<E>
  extends SharedQueueOptions<E>, Pick<DelayAttachOptions<E>, "delay" | "deadline"> {}

const DESCRIPTOR = blockingDescriptor("DelayQueue", ["items", "delay", "deadline", "maxBytes", "codec"]);

/**
 * An unbounded queue, shared between threads, whose elements can be taken only once their delays have passed. The
 * earliest deadline leaves first, and equal ones first in, first out. The takes, the polls and `drainTo` see only
 * elements that are due; `peek`, `size`, iteration and removal by value see all. Insertion and removal take
 * amortised logarithmic time.
 *
 * @example
 * ```ts
 * import { DelayQueue } from "@threadq/delay-queue";
 *
 * const retries = new DelayQueue<string>();
 * retries.schedule("later", 60_000);
 * retries.schedule("soon", 10);
 * console.log(await retries.takeAsync()); // soon
 * ```
 */
export class DelayQueue<E> extends SharedBlockingQueue<E> {
  /**
   * Creates a queue from initial elements or options. The delays of initial elements start now, even if they come from
   * another `DelayQueue`: `clone()` keeps deadlines.
   *
   * @param source - The initial elements, or the options.
   * @throws `TypeError` if an option is unknown or of the wrong type, if both `delay` and `deadline` are given, or if
   * an item cannot be copied.
   * @example
   * ```ts
   * const queue = new DelayQueue({ items: ["a"], delay: () => 60_000 });
   * console.log(queue.size(), queue.poll()); // 1 undefined
   * ```
   */
  constructor(source?: Iterable<E> | DelayQueueOptions<E>) {
    const attachment = Attachment.from<E>(DESCRIPTOR, source);
    super(attachment, new DelayPolicy(new DelayStore(attachment)), rankedCoder(attachment));
  }

  /**
   * Opens, in any thread, the queue whose `share()` returned `handle`. Constant time.
   *
   * @param handle - What `share()` returned, in this thread or another.
   * @param options - The functions that cannot cross threads: `codec`, `equals`, and `delay` or `deadline`.
   * @throws `TypeError` if it is not a handle of this class, or the codec is not the queue's.
   * @throws `TypeError` if `delay` is given for a queue that has a `deadline`, or the other way round.
   * @example
   * ```ts
   * // main.ts
   * import { Worker } from "node:worker_threads";
   *
   * const queue = new DelayQueue<string>();
   * new Worker(new URL("./worker.js", import.meta.url), { workerData: queue.share() });
   * console.log(await queue.takeAsync()); // hello
   * ```
   *
   * ```ts
   * // worker.ts
   * import { workerData } from "node:worker_threads";
   *
   * const queue = DelayQueue.attach<string>(workerData);
   * queue.schedule("hello", 10);
   * ```
   */
  static attach<E>(handle: QueueHandle<E>, options?: DelayAttachOptions<E>): DelayQueue<E> {
    return new DelayQueue<E>(Attachment.attach(DESCRIPTOR, handle, options));
  }

  /**
   * As {@link DelayQueue.attach}, but in a browser's worker it first takes a Web Lock, so that the queue recovers if
   * the worker is terminated. Elsewhere it only attaches.
   *
   * @param handle - What `share()` returned, in this thread or another.
   * @param options - The functions that cannot cross threads, as for `attach`.
   * @throws `TypeError` where `attach` throws one, as a rejection.
   * @example
   * ```ts
   * const queue = new DelayQueue<string>();
   * // A worker gets the handle in a message.
   * const opened = await DelayQueue.attachAsync(queue.share());
   * opened.schedule("a.png", 5);
   * console.log(await queue.takeAsync()); // a.png
   * ```
   */
  static async attachAsync<E>(handle: QueueHandle<E>, options?: DelayAttachOptions<E>): Promise<DelayQueue<E>> {
    return new DelayQueue<E>(await Attachment.attachAsync(DESCRIPTOR, handle, options));
  }

  /**
   * Inserts an element that falls due in `delayMs` milliseconds, whatever the options say. Logarithmic time.
   *
   * @param element - The element to insert.
   * @param delayMs - The milliseconds for which it is held back.
   * @throws `TypeError` if the element cannot be copied or `delayMs` is not a number, and `RangeError` if it is `NaN`.
   * @throws `QueueClosedError` if the queue is closed, and `QueueMemoryError` if `maxBytes` is used up.
   * @example
   * ```ts
   * const queue = new DelayQueue<string>();
   * queue.schedule("later", 60_000);
   * queue.schedule("soon", 10);
   * console.log(await queue.takeAsync()); // soon
   * ```
   */
  schedule(element: E, delayMs: number): void {
    if (typeof delayMs !== "number" || Number.isNaN(delayMs)) {
      const Failure = typeof delayMs === "number" ? RangeError : TypeError;
      throw new Failure(`delayMs must be a number of milliseconds, not ${describeValue(delayMs)}.`);
    }
    insertDue(this[INTERNALS], element, delayMs, Due.In);
  }

  /**
   * Inserts an element that falls due when `Date.now()` reaches `deadline`, whatever the options say. Deadlines leave
   * in exact order, and equal ones first in, first out. If the wall clock is set afterwards, the element still waits
   * for the time that it had left. Logarithmic time.
   *
   * @param element - The element to insert.
   * @param deadline - A date, or milliseconds since the epoch.
   * @throws `TypeError` if the element cannot be copied or `deadline` is neither a number nor a date, and `RangeError`
   * if it is `NaN` or an invalid date.
   * @throws `QueueClosedError` if the queue is closed, and `QueueMemoryError` if `maxBytes` is used up.
   * @example
   * ```ts
   * const queue = new DelayQueue<string>();
   * queue.scheduleAt("later", new Date("2100-01-01"));
   * queue.scheduleAt("soon", Date.now() + 10);
   * console.log(await queue.takeAsync()); // soon
   * ```
   */
  scheduleAt(element: E, deadline: number | Date): void {
    // The tag also knows the dates of other realms.
    const isDate = typeof deadline === "object" && Object.prototype.toString.call(deadline) === "[object Date]";
    const epochMs = isDate ? deadline.getTime() : deadline;
    if (typeof epochMs !== "number" || Number.isNaN(epochMs)) {
      const Failure = typeof epochMs === "number" ? RangeError : TypeError;
      throw new Failure(
        `deadline must be a valid Date or milliseconds since the epoch, not ${describeValue(epochMs)}.`,
      );
    }
    insertDue(this[INTERNALS], element, epochMs, Due.Epoch);
  }

  /**
   * Milliseconds until the head is due, 0 or less if it is, or `undefined` if the queue is empty. Constant time.
   * @example
   * ```ts
   * const queue = new DelayQueue<string>();
   * console.log(queue.peekDelay()); // undefined
   * queue.schedule("report", 3_600_000);
   * console.log(Math.round(queue.peekDelay()! / 60_000), "minutes"); // 60 minutes
   * ```
   */
  peekDelay(): number | undefined {
    const { engine } = this[INTERNALS];
    return engine.exclusively(() => (engine.store as DelayStore).dueIn());
  }

  /**
   * An independent, open queue with the same options, elements and deadlines. O(n log n) at most.
   * @example
   * ```ts
   * const queue = new DelayQueue<string>();
   * queue.schedule("later", 60_000);
   * const copy = queue.clone();
   * console.log(copy.size(), copy.poll()); // 1 undefined
   * ```
   */
  clone(): DelayQueue<E> {
    const { attachment, engine } = this[INTERNALS];
    const emptyCopy: Attachment<E> = attachment.emptyCopy();
    engine.exclusively(() => {
      // Reading the clock corrects its drift, which the clone must not do before it has the elements.
      (engine.store as DelayStore).dueIn();
      copyClock(attachment.region, emptyCopy.region);
    });
    return this[INTERNALS].copyInto(new DelayQueue<E>(emptyCopy as never));
  }
}

function insertDue<E>({ attachment, calls }: BlockingInternals<E>, element: E, time: number, due: Due): void {
  const records = borrowBuffer();
  attachment.coder.pack(element, records);
  records.rankLast(time, due);
  calls.insertRecords(records, End.Last, 0);
  returnBuffer(records);
}

function rankedCoder<E>({ coder, flags, options }: Attachment<E>): RankedCoder<E> {
  const recorded = flags & Flag.Deadline ? "deadline" : flags & Flag.Delay ? "delay" : undefined;
  const given = options.deadline ? "deadline" : options.delay ? "delay" : undefined;
  if (recorded && given && recorded !== given) {
    throw new TypeError(
      `This DelayQueue was created with ${recorded}, not ${given}. Use attach(handle, { ${recorded} }).`,
    );
  }
  const name = recorded ?? given ?? "delay";
  const timeOf = options[name] ?? (recorded ? () => lack(recorded) : () => 0);
  const due = name === "delay" ? Due.In : Due.Epoch;
  return new RankedCoder(
    coder,
    (element) => checkRank(timeOf(element), name),
    () => due,
  );
}

function lack(option: string): never {
  throw new TypeError(
    `This queue has a ${option} function, which this thread lacks. ` +
      `Use attach(handle, { ${option} }), schedule() or scheduleAt().`,
  );
}
