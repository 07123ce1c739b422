import type { RedisClient, RedisQueueOptions } from "./options.js";
import { opening, RedisChannel } from "./redis-channel.js";

/**
 * A first-in, first-out queue on Redis, optionally bounded.
 *
 * @example
 * ```ts no-run
 * import { RedisBlockingQueue } from "@threadq/redis";
 * import { Redis } from "ioredis";
 *
 * const paths = await RedisBlockingQueue.open<string>(new Redis({ lazyConnect: true }), "paths", { capacity: 1024 });
 * await paths.putAsync("a.png");
 * console.log(await paths.takeAsync());
 * ```
 */
export class RedisBlockingQueue<E> extends RedisChannel<E> {
  /**
   * Creates the queue of this name, or joins it.
   * @throws `TypeError` if an argument is wrong, or the queue of this name has another class, capacity, codec or format.
   * @throws `Error` at once if the server is down, too old, refuses the user, or may evict the queue.
   */
  static async open<E>(
    client: RedisClient,
    name: string,
    options?: RedisQueueOptions<E>,
  ): Promise<RedisBlockingQueue<E>> {
    return new RedisBlockingQueue<E>(await opening("RedisBlockingQueue", [client, name, options]));
  }
}
