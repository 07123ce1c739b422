import type { WaitOptions } from "@threadq/blocking-api";
import type { RedisClient, RedisQueueOptions } from "./options.js";
import { opening, RedisChannel } from "./redis-channel.js";

/**
 * A double-ended queue on Redis, optionally bounded. As a queue, it inserts at the back and removes from the front.
 * @example
 * ```ts
 * import { RedisBlockingDeque } from "@threadq/redis";
 * import { Redis } from "ioredis";
 *
 * const client = new Redis(process.env.REDIS_URL!, { lazyConnect: true });
 * const jobs = await RedisBlockingDeque.open<string>(client, "jobs");
 * await jobs.putLastAsync("routine");
 * await jobs.putFirstAsync("urgent");
 * console.log(await jobs.takeAsync()); // urgent
 * ```
 */
export class RedisBlockingDeque<E> extends RedisChannel<E> {
  /**
   * Creates the deque of this name, or joins it.
   * @param client - Your client of ioredis or node-redis. It need not be connected.
   * @param name - The name under which all processes know the queue.
   * @param options - The `capacity`, and the other options of every queue on Redis.
   * @throws `TypeError` if an argument is wrong, or the queue of this name has another class, capacity, codec or format.
   * @throws `Error` at once if the server is down, too old, refuses the user, or may evict the queue.
   * @example
   * ```ts
   * const owner = await RedisBlockingDeque.open<string>(client, "work", { capacity: 1024 });
   * await owner.putAllAsync(["a", "b"]);
   * const thief = await RedisBlockingDeque.open<string>(client, "work"); // usually in another process
   * console.log(await thief.takeLastAsync()); // b
   * ```
   */
  static async open<E>(
    client: RedisClient,
    name: string,
    options?: RedisQueueOptions<E>,
  ): Promise<RedisBlockingDeque<E>> {
    return new RedisBlockingDeque<E>(await opening("RedisBlockingDeque", [client, name, options]));
  }

  /**
   * As {@link RedisChannel.putAsync}, at the front.
   * @param element - The element to insert.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @example
   * ```ts
   * const deque = await RedisBlockingDeque.open<string>(client, "jobs");
   * await deque.putAsync("b");
   * await deque.putFirstAsync("a");
   * console.log(await deque.takeManyAsync(2)); // [ 'a', 'b' ]
   * ```
   */
  putFirstAsync(element: E, options?: WaitOptions): Promise<void> {
    return this.putAt("first", element, options);
  }

  /**
   * As {@link RedisChannel.offerAsync}, at the front.
   * @param element - The element to insert.
   * @param ms - The most milliseconds to wait. Without it the call does not wait.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @example
   * ```ts
   * const deque = await RedisBlockingDeque.open<string>(client, "jobs", { capacity: 1 });
   * console.log(await deque.offerFirstAsync("a", 10)); // true
   * console.log(await deque.offerFirstAsync("b", 10)); // false
   * ```
   */
  offerFirstAsync(element: E, ms?: number, options?: WaitOptions): Promise<boolean> {
    return this.offerAt("first", element, ms, options);
  }

  /**
   * As {@link RedisChannel.takeAsync}, from the front.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @example
   * ```ts
   * const deque = await RedisBlockingDeque.open<string>(client, "jobs");
   * await deque.putAllAsync(["a", "b"]);
   * console.log(await deque.takeFirstAsync()); // a
   * ```
   */
  takeFirstAsync(options?: WaitOptions): Promise<E> {
    return this.takeAt("first", options);
  }

  /**
   * As {@link RedisChannel.pollAsync}, from the front.
   * @param ms - The most milliseconds to wait. Without it the call does not wait.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @example
   * ```ts
   * const deque = await RedisBlockingDeque.open<string>(client, "jobs");
   * console.log(await deque.pollFirstAsync(10)); // undefined
   * await deque.putAllAsync(["a", "b"]);
   * console.log(await deque.pollFirstAsync(10)); // a
   * ```
   */
  pollFirstAsync(ms?: number, options?: WaitOptions): Promise<E | undefined> {
    return this.pollAt("first", ms, options);
  }

  /**
   * As {@link RedisChannel.putAsync}, at the back.
   * @param element - The element to insert.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @example
   * ```ts
   * const deque = await RedisBlockingDeque.open<string>(client, "jobs");
   * await deque.putAsync("a");
   * await deque.putLastAsync("b");
   * console.log(await deque.takeManyAsync(2)); // [ 'a', 'b' ]
   * ```
   */
  putLastAsync(element: E, options?: WaitOptions): Promise<void> {
    return this.putAt("last", element, options);
  }

  /**
   * As {@link RedisChannel.offerAsync}, at the back.
   * @param element - The element to insert.
   * @param ms - The most milliseconds to wait. Without it the call does not wait.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @example
   * ```ts
   * const deque = await RedisBlockingDeque.open<string>(client, "jobs", { capacity: 1 });
   * console.log(await deque.offerLastAsync("a", 10)); // true
   * console.log(await deque.offerLastAsync("b", 10)); // false
   * ```
   */
  offerLastAsync(element: E, ms?: number, options?: WaitOptions): Promise<boolean> {
    return this.offerAt("last", element, ms, options);
  }

  /**
   * As {@link RedisChannel.takeAsync}, from the back.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @example
   * ```ts
   * const deque = await RedisBlockingDeque.open<string>(client, "jobs");
   * await deque.putAllAsync(["a", "b"]);
   * console.log(await deque.takeLastAsync()); // b
   * ```
   */
  takeLastAsync(options?: WaitOptions): Promise<E> {
    return this.takeAt("last", options);
  }

  /**
   * As {@link RedisChannel.pollAsync}, from the back.
   * @param ms - The most milliseconds to wait. Without it the call does not wait.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @example
   * ```ts
   * const deque = await RedisBlockingDeque.open<string>(client, "jobs");
   * console.log(await deque.pollLastAsync(10)); // undefined
   * await deque.putAllAsync(["a", "b"]);
   * console.log(await deque.pollLastAsync(10)); // b
   * ```
   */
  pollLastAsync(ms?: number, options?: WaitOptions): Promise<E | undefined> {
    return this.pollAt("last", ms, options);
  }
}
