import { QueueError } from "@threadq/queue-api";

/**
 * A call was waiting when some thread called `interrupt()`. The queue is still usable.
 * @example
 * ```ts
 * const queue = new LinkedBlockingQueue<string>();
 * const next = queue.takeAsync();
 * queue.interrupt();
 * await next.catch((error) => console.log(error instanceof InterruptedError)); // true
 * ```
 */
export class InterruptedError extends QueueError {
  /** Always `"ERR_QUEUE_INTERRUPTED"`. */
  static override readonly code: string = "ERR_QUEUE_INTERRUPTED";

  static {
    this.prototype.name = "InterruptedError";
  }

  /**
   * Creates the error.
   * @param message - The text, in place of the default one.
   */
  constructor(
    message = "The wait was cut short by interrupt(). The queue is still usable: call again to go on waiting.",
  ) {
    super(message);
  }
}

/**
 * An insertion met a closed queue, or a `take` met one that is closed and empty.
 * @example
 * ```ts
 * const queue = new LinkedBlockingQueue<string>();
 * queue.close();
 * try {
 *   queue.put("late");
 * } catch (error) {
 *   console.log(error instanceof QueueClosedError); // true
 * }
 * ```
 */
export class QueueClosedError extends QueueError {
  /** Always `"ERR_QUEUE_CLOSED"`. */
  static override readonly code: string = "ERR_QUEUE_CLOSED";

  static {
    this.prototype.name = "QueueClosedError";
  }

  /**
   * Creates the error.
   * @param message - The text, in place of the default one.
   */
  constructor(
    message = "The queue is closed. Insert before close(), and use consume() or poll() to drain it without an error.",
  ) {
    super(message);
  }
}

/**
 * An insertion met a queue that has failed, or a removal met one that has failed and is empty. Its `cause` is a copy of
 * the reason. It is not a {@link QueueClosedError}, so code that takes that for a normal end does not swallow it.
 * @example
 * ```ts
 * const queue = new LinkedBlockingQueue<string>();
 * queue.fail("The disk is full.");
 * try {
 *   queue.take();
 * } catch (error) {
 *   if (!(error instanceof QueueFailedError)) throw error;
 *   console.log(error.cause); // The disk is full.
 * }
 * ```
 */
export class QueueFailedError extends QueueError {
  /** Always `"ERR_QUEUE_FAILED"`. */
  static override readonly code: string = "ERR_QUEUE_FAILED";

  static {
    this.prototype.name = "QueueFailedError";
  }

  /**
   * Creates the error.
   * @param message - The text, in place of the default one.
   * @param options - The `cause`: the reason for which the queue failed.
   */
  constructor(message = "The queue has failed. This error's cause is the reason.", options?: { cause?: unknown }) {
    super(message, options);
  }
}

/**
 * One thread, dead or merely slow, has held the queue's lock for 10 seconds. The queue is unchanged. Time in which the
 * whole process was paused does not count.
 * @example
 * ```ts
 * const queue = new LinkedBlockingQueue(["a"]);
 * try {
 *   console.log(queue.take()); // a
 * } catch (error) {
 *   if (!(error instanceof QueueStalledError)) throw error;
 *   console.error(`Thread ${queue.stats().lockedBy} holds the lock.`);
 * }
 * ```
 */
export class QueueStalledError extends QueueError {
  /** Always `"ERR_QUEUE_STALLED"`. */
  static override readonly code: string = "ERR_QUEUE_STALLED";

  static {
    this.prototype.name = "QueueStalledError";
  }

  /**
   * Creates the error.
   * @param message - The text, in place of the default one.
   */
  constructor(
    message = "Another thread has held the queue's lock for 10 s. If it was terminated, pass its worker to watch() " +
      "and let the parent's event loop run, or in a browser use attachAsync(); otherwise try again.",
  ) {
    super(message);
  }
}
