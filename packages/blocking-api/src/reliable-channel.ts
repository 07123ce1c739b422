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
  /**
   * Removes the element for good. The answer is `false` if the lease was settled already, or lost.
   * @example
   * ```ts
   * const jobs = new ReliableQueue(["a.png"]);
   * const lease = await jobs.takeLeaseAsync();
   * console.log(await lease.ackAsync()); // true
   * console.log(await lease.ackAsync()); // false
   * ```
   */
  ackAsync(): Promise<boolean>;
  /**
   * Puts the element back at the head, or makes it a dead letter with this `reason` if it has had all its attempts. The
   * answer is `false` if the lease was settled already, or lost.
   * @param reason - Why the attempt failed. A dead letter keeps a copy.
   * @example
   * ```ts
   * const jobs = new ReliableQueue(["a.png"]);
   * const first = await jobs.takeLeaseAsync();
   * await first.nackAsync(new Error("The server is busy."));
   * const second = await jobs.takeLeaseAsync();
   * console.log(second.value, second.attempt); // a.png 2
   * ```
   */
  nackAsync(reason?: unknown): Promise<boolean>;
}

/** A {@link Channel} that can also lend its elements, so that the job of a worker that dies is delivered again. */
export interface ReliableChannel<E> extends Channel<E> {
  /**
   * Leases the head, waiting for one if need be.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @throws {@link QueueClosedError} once the queue is closed and empty, and no lease is out.
   * @example
   * ```ts
   * const queue = new ReliableQueue<string>();
   * await queue.putAsync("a.png");
   * const lease = await queue.takeLeaseAsync();
   * console.log(lease.value, lease.attempt); // a.png 1
   * await lease.ackAsync();
   * ```
   */
  takeLeaseAsync(options?: WaitOptions): Promise<AsyncLease<E>>;
  /**
   * Leases the head, waiting at most `ms` for one. The result is `undefined` if none came.
   * @param ms - The most milliseconds to wait. Without it the call does not wait.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @example
   * ```ts
   * const queue = new ReliableQueue<string>();
   * await queue.putAsync("a.png");
   * const lease = await queue.pollLeaseAsync(10);
   * console.log(lease?.value); // a.png
   * await lease?.ackAsync();
   * console.log(await queue.pollLeaseAsync(10)); // undefined
   * ```
   */
  pollLeaseAsync(ms?: number, options?: WaitOptions): Promise<AsyncLease<E> | undefined>;
  /**
   * Waits for one element, then leases up to `max`.
   * @param max - The most elements to lease.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @throws {@link QueueClosedError} once the queue is closed and empty, and no lease is out.
   * @example
   * ```ts
   * const queue = new ReliableQueue<string>();
   * await queue.putAllAsync(["a.png", "b.png", "c.png"]);
   * const leases = await queue.takeLeasesAsync(2);
   * console.log(leases.map((lease) => lease.value)); // [ 'a.png', 'b.png' ]
   * await Promise.all(leases.map((lease) => lease.ackAsync()));
   * ```
   */
  takeLeasesAsync(max: number, options?: WaitOptions): Promise<AsyncLease<E>[]>;
  /**
   * Leases elements and runs `handler` on each, up to `concurrency` at a time (1 by default), until the queue is closed
   * and every lease is settled. It acknowledges an element when its handler returns, and gives it back when that
   * throws.
   * @param handler - Does one job. It receives the element, and the lease's `attempt` and `signal`.
   * @param options - `concurrency` is how many jobs run at a time. `signal` and `ref` are as for any wait.
   * @throws {@link QueueFailedError} once the queue has failed and is drained.
   * @example
   * ```ts
   * const queue = new ReliableQueue<string>();
   * await queue.putAsync("a.png");
   * await queue.closeAsync();
   * await queue.workAsync(
   *   async (path, { attempt }) => {
   *     if (attempt === 1) throw new Error("The server is busy.");
   *     console.log(path, attempt); // a.png 2
   *   },
   *   { concurrency: 4 },
   * );
   * ```
   */
  workAsync(
    handler: (value: E, context: Pick<AsyncLease<E>, "attempt" | "signal">) => unknown,
    options?: WaitOptions & { concurrency?: number | undefined },
  ): Promise<void>;
  /**
   * Waits until nothing is queued or leased, and tells whether that came within `timeout` milliseconds.
   * @param options - `timeout` is the most milliseconds to wait, with no limit by default. `signal` and `ref` are as
   * for any wait.
   * @throws {@link QueueFailedError} if the queue has failed.
   * @example
   * ```ts
   * const queue = new ReliableQueue<string>();
   * await queue.putAsync("a.png");
   * const lease = await queue.takeLeaseAsync();
   * console.log(await queue.joinAsync({ timeout: 10 })); // false
   * await lease.ackAsync();
   * console.log(await queue.joinAsync()); // true
   * ```
   */
  joinAsync(options?: WaitOptions & { timeout?: number | undefined }): Promise<boolean>;
  /**
   * Removes and returns up to `max` of the elements that have had all their attempts, oldest first.
   * @param max - The most dead letters to remove. The default is all.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @example
   * ```ts
   * const queue = new ReliableQueue<string>({ maxAttempts: 1 });
   * await queue.putAsync("a.png");
   * await (await queue.takeLeaseAsync()).nackAsync("corrupt");
   * console.log(await queue.drainDeadLettersAsync()); // [ { value: 'a.png', attempts: 1, reason: 'corrupt' } ]
   * ```
   */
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
  /**
   * Figures for monitoring, with the numbers of leases that are out and of dead letters.
   * @example
   * ```ts
   * const queue = new ReliableQueue<string>();
   * await queue.putAllAsync(["a.png", "b.png"]);
   * const lease = await queue.takeLeaseAsync();
   * const { size, leased, deadLetters } = await queue.statsAsync();
   * console.log(size, leased, deadLetters); // 1 1 0
   * await lease.ackAsync();
   * ```
   */
  statsAsync(): Promise<
    QueueStats & {
      /** The leases that are out. */
      leased: number;
      /** The elements that have had all their attempts. */
      deadLetters: number;
    }
  >;
}
