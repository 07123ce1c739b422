import type { WaitOptions } from "@threadq/blocking-api";
import { describeValue } from "@threadq/queue-api";
import type { RedisClient, RedisQueueOptions } from "./options.js";
import { absolute, fromNow, rankerOf, timeOf, type Ranker } from "./ranks.js";
import { opening, RedisChannel, type Opening } from "./redis-channel.js";

/** The options of a {@link RedisDelayQueue}. */
export interface RedisDelayQueueOptions<E> extends RedisQueueOptions<E> {
  /** The milliseconds for which an element is held back, counted from when it enters the queue. 0 by default. */
  delay?: ((element: E) => number) | undefined;
  /** In place of `delay`: the time at which an element falls due, in milliseconds since the epoch on the server's clock. */
  deadline?: ((element: E) => number) | undefined;
}

function rankerFor<E>({ ranking, options }: Opening<E, RedisDelayQueueOptions<E>>): Ranker<E> {
  if (ranking === "deadline") return rankerOf(ranking, options.deadline, absolute);
  return ranking ? rankerOf(ranking, options.delay, fromNow) : () => fromNow(0);
}

function checkTime(value: unknown, rule: string): number {
  if (typeof value === "number" && value === value) return value;
  throw new (typeof value === "number" ? RangeError : TypeError)(`${rule}, not ${describeValue(value)}.`);
}

/**
 * A queue on Redis, optionally bounded, whose elements can be taken only once they are due on the server's clock. The
 * earliest leaves first, and equal ones first in, first out. `peekAsync`, `sizeAsync` and the capacity also count those
 * that are not due. Insertion and removal take logarithmic time on the server.
 */
export class RedisDelayQueue<E> extends RedisChannel<E> {
  /**
   * Creates the queue of this name, or joins it.
   * @throws `TypeError` if an argument is wrong, or the queue of this name has another class, capacity, codec or format.
   * @throws `Error` at once if the server is down, too old, refuses the user, or may evict the queue.
   */
  static async open<E>(
    client: RedisClient,
    name: string,
    options?: RedisDelayQueueOptions<E>,
  ): Promise<RedisDelayQueue<E>> {
    const opened = await opening<E, RedisDelayQueueOptions<E>>(
      "RedisDelayQueue",
      [client, name, options],
      ["delay", "deadline"],
    );
    return new RedisDelayQueue<E>(opened, rankerFor(opened));
  }

  /**
   * Inserts an element that falls due `delayMs` after it enters, whatever the options say. It waits for room if need be.
   * @throws `TypeError` if `delayMs` is not a number, and `RangeError` if it is `NaN`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   */
  async scheduleAsync(element: E, delayMs: number, options?: WaitOptions): Promise<void> {
    const rank = fromNow(checkTime(delayMs, "delayMs must be a number of milliseconds"));
    await this.putAt("last", element, options, () => rank);
  }

  /**
   * Inserts an element that falls due when the server's clock reaches `deadline`, whatever the options say. It waits for
   * room if need be.
   * @param deadline - A date, or milliseconds since the epoch.
   * @throws `TypeError` if `deadline` is neither a number nor a date, and `RangeError` if it is `NaN` or an invalid date.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   */
  async scheduleAtAsync(element: E, deadline: number | Date, options?: WaitOptions): Promise<void> {
    const rank = absolute(checkTime(timeOf(deadline), "deadline must be a valid Date or milliseconds since the epoch"));
    await this.putAt("last", element, options, () => rank);
  }
}
