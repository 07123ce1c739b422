import type { Codec } from "@threadq/codec";
import { describeValue, readOptions, type OptionName } from "@threadq/queue-api";
import type { Kind } from "../protocol/format.js";

/**
 * A client of ioredis (`Redis` or `Cluster`) or of node-redis (`createClient`, `createCluster` or `createSentinel`). It
 * need not be connected. It stays yours: it is duplicated, and never used, reconfigured or closed.
 */
export interface RedisClient {
  /**
   * Makes a client with the same settings.
   * @param args - Whatever the client's library accepts.
   * @example
   * ```ts
   * import { createClient } from "redis";
   *
   * const client = createClient({ url: process.env.REDIS_URL });
   * await RedisBlockingQueue.open(client, "jobs"); // connects a duplicate
   * console.log(client.isOpen); // false
   * ```
   */
  duplicate(...args: never[]): unknown;
}

/** The options of every queue on Redis. */
export interface RedisQueueOptions<E> {
  /**
   * The most elements that the queue holds. A new queue has no bound by default, and an existing one keeps its own.
   * @example
   * ```ts
   * const queue = await RedisBlockingQueue.open<number>(client, "jobs", { capacity: 2 });
   * console.log(await queue.offerManyAsync([1, 2, 3])); // 2
   * ```
   */
  capacity?: number | undefined;
  /**
   * Turns elements into bytes and back, in place of the default codec. Every handle must give one of the same name.
   * @example
   * ```ts
   * const queue = await RedisBlockingQueue.open(client, "jobs", { codec: json<number>() });
   * await queue.putAsync(7); // stored as JSON, which any language can read
   * console.log(await queue.takeAsync()); // 7
   * ```
   */
  codec?: Codec<E> | undefined;
  /**
   * What the queue's keys begin with, after the client's own `keyPrefix`. `"threadq"` by default.
   * @example
   * ```ts
   * const queue = await RedisBlockingQueue.open<number>(client, "jobs", { prefix: "staging" });
   * await queue.putAsync(7);
   * const other = await RedisBlockingQueue.open<number>(client, "jobs", { prefix: "production" });
   * console.log(await other.sizeAsync()); // 0
   * ```
   */
  prefix?: string | undefined;
  /**
   * How many replicas must confirm an insertion through this handle before it resolves. 0 by default.
   * @example
   * ```ts
   * const replicas = Number(process.env.REDIS_REPLICAS ?? 0);
   * const queue = await RedisBlockingQueue.open<number>(client, "jobs", { replicas });
   * await queue.putAsync(7); // resolves once that many replicas have it
   * console.log(await queue.sizeAsync()); // 1
   * ```
   */
  replicas?: number | undefined;
  /**
   * How long a call bears with a server that is out of reach. 30,000 by default, and it may be `Infinity`.
   * @example
   * ```ts
   * const queue = await RedisBlockingQueue.open<number>(client, "jobs", { outageMs: Infinity });
   * await queue.putAsync(7); // waits out an outage of any length
   * console.log(await queue.sizeAsync()); // 1
   * ```
   */
  outageMs?: number | undefined;
}

/** The options that have no counterpart in shared memory, and the least and greatest of each. */
const RANGES = {
  replicas: [0, 1000],
  outageMs: [1, Infinity],
  maxAttempts: [1, 999_999_999],
  leaseMs: [1, 2 ** 31 - 1],
};

export type ExtraOption = "priority" | "delay" | "deadline" | "maxAttempts" | "leaseMs";

function checkName(value: unknown, what: string): void {
  if (typeof value === "string" && value !== "") return;
  throw new TypeError(`${what} must be a non-empty string, not ${describeValue(value)}.`);
}

function checkRange(value: unknown, name: keyof typeof RANGES): void {
  const [least, most] = RANGES[name];
  if (typeof value === "number" && Math.floor(value) === value && value >= least && value <= most) return;
  const Failure = typeof value === "number" ? RangeError : TypeError;
  throw new Failure(`${name} must be an integer from ${least} to ${most}, not ${describeValue(value)}.`);
}

/** Checks the arguments of `open`, and returns a copy of the options. */
export function checkArguments<O extends object>(
  kind: Kind,
  name: unknown,
  given: O | undefined,
  extra: ExtraOption[],
): Partial<O> {
  checkName(name, "The queue's name");
  if (given !== undefined && Object.prototype.toString.call(given) !== "[object Object]") {
    throw new TypeError(`The options must be an object such as { capacity }, not ${describeValue(given)}.`);
  }
  const accepted = ["capacity", "codec", "prefix", "replicas", "outageMs", ...extra];
  const own: Record<string, unknown> = {};
  const common: Record<string, unknown> = {};
  for (const key of new Set([...Object.keys(given ?? {}), ...accepted])) {
    const value = (given as Record<string, unknown> | undefined)?.[key];
    if (value === undefined) continue;
    if (!accepted.includes(key)) {
      throw new TypeError(`${kind} has no option "${key}". Its options are ${accepted.join(", ")}.`);
    }
    if (key === "prefix") checkName(value, key);
    else if (key in RANGES) checkRange(value, key as keyof typeof RANGES);
    else common[key] = value;
    own[key] = value;
  }
  readOptions(kind, common, Object.keys(common) as OptionName[]);
  return own as Partial<O>;
}
