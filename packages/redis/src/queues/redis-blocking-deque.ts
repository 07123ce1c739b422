import type { WaitOptions } from "@threadq/blocking-api";
import type { RedisClient, RedisQueueOptions } from "./options.js";
import { opening, RedisChannel } from "./redis-channel.js";

/** A double-ended queue on Redis, optionally bounded. As a queue, it inserts at the back and removes from the front. */
export class RedisBlockingDeque<E> extends RedisChannel<E> {
  /**
   * Creates the deque of this name, or joins it.
   * @throws `TypeError` if an argument is wrong, or the queue of this name has another class, capacity, codec or format.
   * @throws `Error` at once if the server is down, too old, refuses the user, or may evict the queue.
   */
  static async open<E>(
    client: RedisClient,
    name: string,
    options?: RedisQueueOptions<E>,
  ): Promise<RedisBlockingDeque<E>> {
    return new RedisBlockingDeque<E>(await opening("RedisBlockingDeque", [client, name, options]));
  }

  /** As {@link RedisChannel.putAsync}, at the front. */
  putFirstAsync(element: E, options?: WaitOptions): Promise<void> {
    return this.putAt("first", element, options);
  }

  /** As {@link RedisChannel.offerAsync}, at the front. */
  offerFirstAsync(element: E, ms?: number, options?: WaitOptions): Promise<boolean> {
    return this.offerAt("first", element, ms, options);
  }

  /** As {@link RedisChannel.takeAsync}, from the front. */
  takeFirstAsync(options?: WaitOptions): Promise<E> {
    return this.takeAt("first", options);
  }

  /** As {@link RedisChannel.pollAsync}, from the front. */
  pollFirstAsync(ms?: number, options?: WaitOptions): Promise<E | undefined> {
    return this.pollAt("first", ms, options);
  }

  /** As {@link RedisChannel.putAsync}, at the back. */
  putLastAsync(element: E, options?: WaitOptions): Promise<void> {
    return this.putAt("last", element, options);
  }

  /** As {@link RedisChannel.offerAsync}, at the back. */
  offerLastAsync(element: E, ms?: number, options?: WaitOptions): Promise<boolean> {
    return this.offerAt("last", element, ms, options);
  }

  /** As {@link RedisChannel.takeAsync}, from the back. */
  takeLastAsync(options?: WaitOptions): Promise<E> {
    return this.takeAt("last", options);
  }

  /** As {@link RedisChannel.pollAsync}, from the back. */
  pollLastAsync(ms?: number, options?: WaitOptions): Promise<E | undefined> {
    return this.pollAt("last", ms, options);
  }
}
