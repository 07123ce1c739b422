import { describeValue } from "@threadq/queue-api";
import type { RedisClient, RedisQueueOptions } from "./options.js";
import { absolute, rankerOf, timeOf } from "./ranks.js";
import { opening, RedisChannel } from "./redis-channel.js";

/** The options of a {@link RedisPriorityQueue}. */
export interface RedisPriorityQueueOptions<E> extends RedisQueueOptions<E> {
  /**
   * An element's priority, computed once at insertion. The least leaves first. Every handle that inserts must give it.
   * Without it, elements must be numbers or dates.
   * @example
   * ```ts
   * const jobs = await RedisPriorityQueue.open(client, "jobs", { priority: (job: { rank: number }) => job.rank });
   * await jobs.putAllAsync([{ rank: 2 }, { rank: 1 }]);
   * console.log(await jobs.takeAsync()); // { rank: 1 }
   * ```
   */
  priority?: ((element: E) => number) | undefined;
}

function naturalRank(element: unknown): string {
  const value = timeOf(element);
  if (typeof value === "number" && value === value) return absolute(value);
  throw new TypeError(
    `Without a priority function, a RedisPriorityQueue orders only numbers and dates, not ${describeValue(value)}.`,
  );
}

/**
 * A queue on Redis, optionally bounded, from which the least element leaves first, and equal ones first in, first out.
 * Insertion and removal take logarithmic time on the server.
 * @example
 * ```ts
 * import { RedisPriorityQueue } from "@threadq/redis";
 * import { Redis } from "ioredis";
 *
 * const client = new Redis(process.env.REDIS_URL!, { lazyConnect: true });
 * const bids = await RedisPriorityQueue.open<number>(client, "bids");
 * await bids.putAllAsync([30, 10, 20]);
 * console.log(await bids.takeAsync()); // 10
 * ```
 */
export class RedisPriorityQueue<E> extends RedisChannel<E> {
  /**
   * Creates the queue of this name, or joins it.
   * @param client - Your client of ioredis or node-redis. It need not be connected.
   * @param name - The name under which all processes know the queue.
   * @param options - The `priority` of an element, and the options of every queue on Redis.
   * @throws `TypeError` if an argument is wrong, or the queue of this name has another class, capacity, codec or format.
   * @throws `Error` at once if the server is down, too old, refuses the user, or may evict the queue.
   * @example
   * ```ts
   * const producer = await RedisPriorityQueue.open(client, "words", { priority: (word: string) => word.length });
   * await producer.putAllAsync(["three", "a"]);
   * const consumer = await RedisPriorityQueue.open<string>(client, "words"); // needs no priority
   * console.log(await consumer.takeAsync()); // a
   * ```
   */
  static async open<E>(
    client: RedisClient,
    name: string,
    options?: RedisPriorityQueueOptions<E>,
  ): Promise<RedisPriorityQueue<E>> {
    const opened = await opening<E, RedisPriorityQueueOptions<E>>(
      "RedisPriorityQueue",
      [client, name, options],
      ["priority"],
    );
    const ranker = opened.ranking ? rankerOf("priority", opened.options.priority, absolute) : naturalRank;
    return new RedisPriorityQueue<E>(opened, ranker);
  }
}
