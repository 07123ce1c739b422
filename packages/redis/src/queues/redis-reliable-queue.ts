import { TimeSlice, workOn, type AsyncLease, type ReliableChannel, type WaitOptions } from "@threadq/blocking-api";
import { checkMax, DeliveryError } from "@threadq/queue-api";
import { ignore } from "../connection/driver.js";
import { OutcomeUnknownError } from "../connection/errors.js";
import type { Wait } from "../protocol/call.js";
import { parseDeadLetter } from "../protocol/format.js";
import type { Handle } from "../protocol/handle.js";
import { Join } from "../protocol/join-lane.js";
import { decodeReason } from "../protocol/reasons.js";
import { MAX_ELEMENTS } from "../protocol/scripts.js";
import { Removal } from "../protocol/take-lane.js";
import type { Elements } from "./elements.js";
import { Lease, settle } from "./lease.js";
import type { RedisClient, RedisQueueOptions } from "./options.js";
import { opening, RedisChannel, type Opening } from "./redis-channel.js";

/** The options of a {@link RedisReliableQueue}. */
export interface RedisReliableQueueOptions<E> extends RedisQueueOptions<E> {
  /**
   * How often an element is leased before it becomes a dead letter. A new queue has 3, and an existing one keeps its own.
   * @example
   * ```ts
   * const jobs = await RedisReliableQueue.open<string>(client, "jobs", { maxAttempts: 1 });
   * await jobs.putAsync("a.png");
   * await (await jobs.takeLeaseAsync()).nackAsync();
   * console.log((await jobs.statsAsync()).deadLetters); // 1
   * ```
   */
  maxAttempts?: number | undefined;
  /**
   * How long a lease outlives the last sign of life from its holder. It must exceed the longest time for which a handler
   * blocks the event loop. A new queue has 30,000. Given for an existing queue, it applies to this handle.
   * @example
   * ```ts
   * // A handler may block the event loop for up to two minutes and keep its lease.
   * const jobs = await RedisReliableQueue.open<string>(client, "jobs", { leaseMs: 120_000 });
   * await jobs.putAsync("a.png");
   * const lease = await jobs.takeLeaseAsync();
   * console.log(await lease.ackAsync()); // true
   * ```
   */
  leaseMs?: number | undefined;
}

/**
 * A first-in, first-out queue on Redis, optionally bounded, that can also lend its elements. A lease is renewed while its
 * holder lives, and its element goes back to the head when not. So a leased element is handled at least once, whereas a
 * taken one is lost if its process dies. Leased elements count towards the capacity, and not towards the size.
 * @example
 * ```ts
 * import { RedisReliableQueue } from "@threadq/redis";
 * import { createClient } from "redis";
 *
 * const client = createClient({ url: process.env.REDIS_URL });
 * const mails = await RedisReliableQueue.open<{ to: string }>(client, "mails");
 * await mails.putAsync({ to: "ada@example.com" });
 * await mails.closeAsync();
 * const send = async ({ to }: { to: string }) => console.log(to); // ada@example.com
 * await mails.workAsync(send, { concurrency: 20 });
 * ```
 */
export class RedisReliableQueue<E> extends RedisChannel<E> implements ReliableChannel<E> {
  readonly #handle: Handle;
  readonly #elements: Elements<E>;

  /** @internal */
  private constructor(opened: Opening<E>) {
    super(opened);
    this.#handle = opened.handle;
    this.#elements = opened.elements;
  }

  /**
   * Creates the queue of this name, or joins it.
   * @param client - Your client of ioredis or node-redis. It need not be connected.
   * @param name - The name under which all processes know the queue.
   * @param options - `maxAttempts`, `leaseMs`, and the options of every queue on Redis.
   * @throws `TypeError` if an argument is wrong, or the queue of this name has another class, capacity, codec or format.
   * @throws `Error` at once if the server is down, too old, refuses the user, or may evict the queue.
   * @example
   * ```ts
   * const producer = await RedisReliableQueue.open<string>(client, "jobs", { maxAttempts: 5 });
   * await producer.putAsync("a.png");
   * const worker = await RedisReliableQueue.open<string>(client, "jobs"); // usually in another process
   * const lease = await worker.takeLeaseAsync();
   * console.log(lease.value, await lease.ackAsync()); // a.png true
   * ```
   */
  static async open<E>(
    client: RedisClient,
    name: string,
    options?: RedisReliableQueueOptions<E>,
  ): Promise<RedisReliableQueue<E>> {
    return new RedisReliableQueue<E>(
      await opening("RedisReliableQueue", [client, name, options], ["maxAttempts", "leaseMs"]),
    );
  }

  async takeLeaseAsync(options?: WaitOptions): Promise<AsyncLease<E>> {
    const [lease] = await this.#lease(1, this.waitOf(Infinity, options));
    if (!lease) throw this.#handle.target.endedError();
    return lease;
  }

  async pollLeaseAsync(ms?: number, options?: WaitOptions): Promise<AsyncLease<E> | undefined> {
    return (await this.#lease(1, this.waitOf(ms, options)))[0];
  }

  async takeLeasesAsync(max: number, options?: WaitOptions): Promise<AsyncLease<E>[]> {
    const leases = await this.#lease(max, this.waitOf(Infinity, options));
    if (leases.length === 0 && max > 0) throw this.#handle.target.endedError();
    return leases;
  }

  workAsync(
    handler: (value: E, context: Pick<AsyncLease<E>, "attempt" | "signal">) => unknown,
    options?: WaitOptions & { concurrency?: number | undefined },
  ): Promise<void> {
    return workOn(this, handler, options);
  }

  async joinAsync(options?: WaitOptions & { timeout?: number | undefined }): Promise<boolean> {
    const wait = this.waitOf(options?.timeout === undefined ? Infinity : options.timeout, options);
    // This puts the join behind the handle's earlier insertions and settlements.
    await this.inspect(options);
    this.#handle.requireConnected();
    return this.#handle.joins.add(new Join(wait));
  }

  /**
   * Removes and returns up to `max` of the elements that have had all their attempts, oldest first. The `reason` of one
   * whose last lease expired is an `Error` that says so. One that cannot be decoded became a dead letter at its first
   * lease: its `value` is its bytes, and its `reason` a {@link DeliveryError}.
   */
  async drainDeadLettersAsync(
    max = Infinity,
    options?: WaitOptions,
  ): ReturnType<ReliableChannel<E>["drainDeadLettersAsync"]> {
    const limit = checkMax(max);
    const letters: { value: E; attempts: number; reason: unknown }[] = [];
    try {
      let left: number;
      do {
        const count = Math.min(limit - letters.length, MAX_ELEMENTS);
        const { result } = await this.#handle.chore("drain", [`${count}`], this.waitOf(Infinity, options));
        for (const entry of result[0] as Buffer[]) letters.push(this.#deadLetter(entry));
        left = result[1] as number;
      } while (left > 0 && letters.length < limit);
    } catch (error) {
      if (letters.length === 0) throw error;
      if (error instanceof OutcomeUnknownError) throw new DeliveryError(letters, error);
    }
    return letters;
  }

  /** Figures for monitoring, with the numbers of leases that are out and of dead letters. */
  override async statsAsync(): ReturnType<ReliableChannel<E>["statsAsync"]> {
    const { stats, leased, deadLetters } = await this.inspect();
    return { ...stats, leased, deadLetters };
  }

  async #lease(max: number, wait: Wait): Promise<AsyncLease<E>[]> {
    if (checkMax(max) === 0) return TimeSlice.get().resolve([]);
    const handle = this.#handle;
    for (;;) {
      const deliveries = await handle.takes.add(new Removal(wait, "first", max, true));
      const leases: AsyncLease<E>[] = [];
      for (const delivery of deliveries) {
        try {
          leases.push(new Lease(handle, delivery, this.#elements.decode(delivery.bytes)));
        } catch (error) {
          // If this fails, the lease expires and the next taker tries.
          settle(handle, delivery, "bury", error).catch(ignore);
        }
      }
      if (leases.length > 0 || deliveries.length === 0) return leases;
      handle.requireConnected();
    }
  }

  #deadLetter(entry: Buffer): { value: E; attempts: number; reason: unknown } {
    const { attempts, reason, bytes } = parseDeadLetter(entry);
    try {
      const [value] = this.#elements.deliver([{ bytes }]);
      const expired = "The lease expired: its holder died, lost the server, disconnected or blocked its event loop.";
      return { value, attempts, reason: reason?.length === 0 ? new Error(expired) : reason && decodeReason(reason) };
    } catch (error) {
      return { value: (error as DeliveryError<E>).elements[0], attempts, reason: error };
    }
  }
}
