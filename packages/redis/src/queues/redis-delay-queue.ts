import type { WaitOptions } from "@threadq/blocking-api";
import { describeValue } from "@threadq/queue-api";
import type { RedisClient, RedisQueueOptions } from "./options.js";
import { absolute, fromNow, rankerOf, timeOf, type Ranker } from "./ranks.js";
import { opening, RedisChannel, type Opening } from "./redis-channel.js";

/** The options of a {@link RedisDelayQueue}. */
export interface RedisDelayQueueOptions<E> extends RedisQueueOptions<E> {
  /**
   * The milliseconds for which an element is held back, counted from when it enters the queue. 0 by default.
   * @example
   * ```ts
   * const delay = (retry: { attempt: number }) => 10 ** retry.attempt;
   * const retries = await RedisDelayQueue.open(client, "retries", { delay });
   * await retries.putAllAsync([{ attempt: 5 }, { attempt: 1 }]);
   * console.log(await retries.takeAsync()); // { attempt: 1 }
   * ```
   */
  delay?: ((element: E) => number) | undefined;
  /**
   * In place of `delay`: the time at which an element falls due, in milliseconds since the epoch on the server's clock.
   * @example
   * ```ts
   * const deadline = (alarm: { text: string; at: number }) => alarm.at;
   * const alarms = await RedisDelayQueue.open(client, "alarms", { deadline });
   * await alarms.putAsync({ text: "later", at: Date.now() + 60_000 });
   * await alarms.putAsync({ text: "soon", at: Date.now() + 10 });
   * console.log((await alarms.takeAsync()).text); // soon
   * ```
   */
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
 * @example
 * ```ts
 * import { RedisDelayQueue } from "@threadq/redis";
 * import { Redis } from "ioredis";
 *
 * const client = new Redis(process.env.REDIS_URL!, { lazyConnect: true });
 * const reminders = await RedisDelayQueue.open<string>(client, "reminders");
 * await reminders.scheduleAsync("Stand up.", 10);
 * console.log(await reminders.takeAsync()); // Stand up.
 * ```
 */
export class RedisDelayQueue<E> extends RedisChannel<E> {
  /**
   * Creates the queue of this name, or joins it.
   * @param client - Your client of ioredis or node-redis. It need not be connected.
   * @param name - The name under which all processes know the queue.
   * @param options - The `delay` or `deadline` of an element, and the options of every queue on Redis.
   * @throws `TypeError` if an argument is wrong, or the queue of this name has another class, capacity, codec or format.
   * @throws `Error` at once if the server is down, too old, refuses the user, or may evict the queue.
   * @example
   * ```ts
   * const retries = await RedisDelayQueue.open<string>(client, "retries", { delay: () => 60_000 });
   * await retries.putAsync("a.png");
   * console.log(await retries.sizeAsync(), await retries.pollAsync()); // 1 undefined
   * ```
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
   * @param element - The element to insert.
   * @param delayMs - The milliseconds for which it is held back.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @throws `TypeError` if `delayMs` is not a number, and `RangeError` if it is `NaN`.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @example
   * ```ts
   * const queue = await RedisDelayQueue.open<string>(client, "reminders");
   * await queue.scheduleAsync("later", 60_000);
   * await queue.scheduleAsync("soon", 10);
   * console.log(await queue.takeAsync()); // soon
   * ```
   */
  async scheduleAsync(element: E, delayMs: number, options?: WaitOptions): Promise<void> {
    const rank = fromNow(checkTime(delayMs, "delayMs must be a number of milliseconds"));
    await this.putAt("last", element, options, () => rank);
  }

  /**
   * Inserts an element that falls due when the server's clock reaches `deadline`, whatever the options say. It waits for
   * room if need be.
   * @param element - The element to insert.
   * @param deadline - A date, or milliseconds since the epoch.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @throws `TypeError` if `deadline` is neither a number nor a date, and `RangeError` if it is `NaN` or an invalid date.
   * @throws {@link QueueClosedError} if the queue is closed, or closes during the wait.
   * @example
   * ```ts
   * const queue = await RedisDelayQueue.open<string>(client, "reminders");
   * await queue.scheduleAtAsync("later", new Date("2100-01-01"));
   * await queue.scheduleAtAsync("soon", Date.now() + 10);
   * console.log(await queue.takeAsync()); // soon
   * ```
   */
  async scheduleAtAsync(element: E, deadline: number | Date, options?: WaitOptions): Promise<void> {
    const rank = absolute(checkTime(timeOf(deadline), "deadline must be a valid Date or milliseconds since the epoch"));
    await this.putAt("last", element, options, () => rank);
  }
}
