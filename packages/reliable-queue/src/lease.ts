import type { AsyncLease } from "@threadq/blocking-api";

/**
 * An element on loan to one thread. If that thread ends before it settles the lease, the element is given back as by
 * `nack`. If a custom codec could not decode the element, reading `value` throws that error.
 */
export interface Lease<E> extends AsyncLease<E> {
  /**
   * Removes the element for good. The answer is `false` if the lease was settled already. Constant time.
   *
   * @throws `QueueStalledError` if another thread has held the lock for 10 s. The lease is still out.
   * @example
   * ```ts
   * const lease = new ReliableQueue(["a.png"]).takeLease();
   * console.log(lease.ack()); // true
   * console.log(lease.ack()); // false
   * ```
   */
  ack(): boolean;
  /**
   * Puts the element, as it was inserted, back at the head. If it has had all its attempts it becomes a dead letter with a
   * copy of `reason`, or with its text if that cannot be copied or takes more than 6 KiB. The answer is `false` if the
   * lease was settled already. Constant time.
   *
   * @param reason - Why the attempt failed.
   * @throws `QueueStalledError` if another thread has held the lock for 10 s. The lease is still out.
   * @example
   * ```ts
   * const jobs = new ReliableQueue(["a.png"]);
   * jobs.takeLease().nack(new Error("The server is busy."));
   * console.log(jobs.takeLease().attempt); // 2
   * ```
   */
  nack(reason?: unknown): boolean;
}
