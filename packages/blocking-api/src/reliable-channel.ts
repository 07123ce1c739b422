import type { WaitOptions } from "./async-queue.js";
import type { Channel, QueueStats } from "./channel.js";

/** An element on loan. It stays in its queue's care until it is settled. */
export interface AsyncLease<E> {
  /** A copy of the element. */
  readonly value: E;
  /** Which delivery of the element this is, counting from 1. */
  readonly attempt: number;
  /** Aborted if the lease is lost, which happens only on a server that has stopped hearing from its holder. */
  readonly signal: AbortSignal;
  /** Removes the element for good. The answer is `false` if the lease was settled already, or lost. */
  ackAsync(): Promise<boolean>;
  /**
   * Puts the element back at the head, or makes it a dead letter with this `reason` if it has had all its attempts. The
   * answer is `false` if the lease was settled already, or lost.
   */
  nackAsync(reason?: unknown): Promise<boolean>;
}

/** A {@link Channel} that can also lend its elements, so that the job of a worker that dies is delivered again. */
export interface ReliableChannel<E> extends Channel<E> {
  /**
   * Leases the head, waiting for one if need be.
   * @throws {@link QueueClosedError} once the queue is closed and empty, and no lease is out.
   */
  takeLeaseAsync(options?: WaitOptions): Promise<AsyncLease<E>>;
  /** Leases the head, waiting at most `ms` for one. The result is `undefined` if none came. */
  pollLeaseAsync(ms?: number, options?: WaitOptions): Promise<AsyncLease<E> | undefined>;
  /**
   * Waits for one element, then leases up to `max`.
   * @throws {@link QueueClosedError} once the queue is closed and empty, and no lease is out.
   */
  takeLeasesAsync(max: number, options?: WaitOptions): Promise<AsyncLease<E>[]>;
  /**
   * Leases elements and runs `handler` on each, up to `concurrency` at a time (1 by default), until the queue is closed
   * and every lease is settled. It acknowledges an element when its handler returns, and gives it back when that
   * throws.
   * @throws {@link QueueFailedError} once the queue has failed and is drained.
   */
  workAsync(
    handler: (value: E, context: Pick<AsyncLease<E>, "attempt" | "signal">) => unknown,
    options?: WaitOptions & { concurrency?: number | undefined },
  ): Promise<void>;
  /**
   * Waits until nothing is queued or leased, and tells whether that came within `timeout` milliseconds.
   * @throws {@link QueueFailedError} if the queue has failed.
   */
  joinAsync(options?: WaitOptions & { timeout?: number | undefined }): Promise<boolean>;
  /** Removes and returns up to `max` of the elements that have had all their attempts, oldest first. */
  drainDeadLettersAsync(
    max?: number,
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
  >;
  /** Figures for monitoring, with the numbers of leases that are out and of dead letters. */
  statsAsync(): Promise<
    QueueStats & {
      /** The leases that are out. */
      leased: number;
      /** The elements that have had all their attempts. */
      deadLetters: number;
    }
  >;
}
