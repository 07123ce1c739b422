import type { RedisClient, RedisQueueOptions } from "./options.js";
import { opening, RedisChannel } from "./redis-channel.js";

/**
 * A first-in, first-out queue on Redis, optionally bounded.
 * @example
 * ```ts
 * import { RedisBlockingQueue } from "@threadq/redis";
 * import { Redis } from "ioredis";
 *
 * const client = new Redis(process.env.REDIS_URL!, { lazyConnect: true });
 * const paths = await RedisBlockingQueue.open<string>(client, "paths", { capacity: 1024 });
 * await paths.putAsync("a.png");
 * console.log(await paths.takeAsync()); // a.png
 * ```
 */
export class RedisBlockingQueue<E> extends RedisChannel<E> {
  /**
   * Creates the queue of this name, or joins it.
   * @param client - Your client of ioredis or node-redis. It need not be connected.
   * @param name - The name under which all processes know the queue.
   * @param options - The `capacity`, and the other options of every queue on Redis.
   * @throws `TypeError` if an argument is wrong, or the queue of this name has another class, capacity, codec or format.
   * @throws `Error` at once if the server is down, too old, refuses the user, or may evict the queue.
   * @example
   * ```ts
   * const producer = await RedisBlockingQueue.open<string>(client, "paths", { capacity: 1024 });
   * await producer.putAsync("a.png");
   * const consumer = await RedisBlockingQueue.open<string>(client, "paths"); // usually in another process
   * console.log(await consumer.takeAsync()); // a.png
   * ```
   */
  static async open<E>(
    client: RedisClient,
    name: string,
    options?: RedisQueueOptions<E>,
  ): Promise<RedisBlockingQueue<E>> {
    return new RedisBlockingQueue<E>(await opening("RedisBlockingQueue", [client, name, options]));
  }
}
