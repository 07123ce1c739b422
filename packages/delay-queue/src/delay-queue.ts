import { describeValue } from "@threadq/queue-api";
import {
  borrowTray,
  checkRank,
  End,
  Flag,
  lockingBlueprint,
  RankedCoder,
  returnTray,
  SharedBlockingQueue,
  SignalEngine,
  Site,
  type AttachOptions,
  type QueueHandle,
  type SharedQueueOptions,
} from "@threadq/shared-memory-core";
import { DelayStore, Due } from "./delay-store.js";

/** The functions that a thread brings to {@link DelayQueue.attach}. */
export interface DelayAttachOptions<E> extends AttachOptions<E> {
  /** The milliseconds for which an element is held back, computed once at insertion. 0 by default. */
  delay?: ((element: E) => number) | undefined;
}

/** The options of a {@link DelayQueue}. */
export interface DelayQueueOptions<E> extends SharedQueueOptions<E>, Pick<DelayAttachOptions<E>, "delay"> {}

const BLUEPRINT = lockingBlueprint("DelayQueue", ["items", "delay", "maxBytes", "codec"]);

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
   * @throws `TypeError` if an option is unknown or of the wrong type, or an item cannot be copied.
   */
  constructor(source?: Iterable<E> | DelayQueueOptions<E>) {
    const site = Site.from<E>(BLUEPRINT, source);
    const { delay = site.flags & Flag.Delay ? lackDelay : () => 0 } = site.options;
    const coder = new RankedCoder(
      site.coder,
      (element) => checkRank(delay(element), "delay"),
      () => Due.In,
    );
    super(site, new SignalEngine(new DelayStore(site), site.roster), coder);
  }

  /**
   * Opens, in any thread, the queue whose `share()` returned `handle`. Constant time.
   *
   * @throws `TypeError` if it is not a handle of this class, or the codec is not the queue's.
   */
  static attach<E>(handle: QueueHandle<E>, options?: DelayAttachOptions<E>): DelayQueue<E> {
    return new DelayQueue<E>(Site.attach(BLUEPRINT, handle, options));
  }

  /**
   * Inserts an element that falls due in `delayMs` milliseconds, whatever the `delay` option says. Logarithmic time.
   *
   * @throws `TypeError` if the element cannot be copied or `delayMs` is not a number, and `RangeError` if it is `NaN`.
   * @throws `QueueClosedError` if the queue is closed, and `QueueMemoryError` if `maxBytes` is used up.
   */
  schedule(element: E, delayMs: number): void {
    if (typeof delayMs !== "number" || Number.isNaN(delayMs)) {
      const Failure = typeof delayMs === "number" ? RangeError : TypeError;
      throw new Failure(`delayMs must be a number of milliseconds, not ${describeValue(delayMs)}.`);
    }
    const tray = borrowTray();
    this.site.coder.pack(element, tray);
    tray.rankLast(delayMs, Due.In);
    this.calls.insertPacked(tray, End.Last);
    returnTray(tray);
  }

  /** Milliseconds until the head is due, 0 or less if it is, or `undefined` if the queue is empty. Constant time. */
  peekDelay(): number | undefined {
    return this.engine.exclusively(() => this.engine.store.dueIn());
  }

  /** An independent, open queue with the same options, elements and deadlines. O(n log n) at most. */
  clone(): DelayQueue<E> {
    return this.copyInto(new DelayQueue<E>(this.site.twin()));
  }
}

function lackDelay(): never {
  throw new TypeError(
    "This queue has a delay function, which this thread lacks. Use attach(handle, { delay }), or schedule().",
  );
}
