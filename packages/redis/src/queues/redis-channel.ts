import {
  asyncBatchesOf,
  asyncConsumer,
  checkTimeout,
  clock,
  isAsyncOnly,
  putAllFrom,
  signalOf,
  TimeSlice,
  type Channel,
  type QueueStats,
  type WaitOptions,
} from "@threadq/blocking-api";
import { checkMax, DeliveryError, IllegalStateError, requireArray, requireIterable } from "@threadq/queue-api";
import type { Wait } from "../protocol/call.js";
import type { Kind } from "../protocol/format.js";
import type { Handle } from "../protocol/handle.js";
import { openHandle, type Ranking } from "../protocol/open.js";
import { BatchInsertion, Insertion, type Entry, type Side } from "../protocol/put-lane.js";
import { encodeReason } from "../protocol/reasons.js";
import { PartialRemoval, Removal, type Delivery } from "../protocol/take-lane.js";
import { Elements } from "./elements.js";
import { checkArguments, type ExtraOption, type RedisClient, type RedisQueueOptions } from "./options.js";
import type { Ranker } from "./ranks.js";

/** @internal */
export interface Opening<E, O = unknown> {
  handle: Handle;
  elements: Elements<E>;
  options: Partial<O>;
  /** The option that ranks this handle's insertions, whether it was given or is only recorded. */
  ranking: string;
}

/** @internal */
export async function opening<E, O extends RedisQueueOptions<E>>(
  kind: Kind,
  [client, name, given]: [RedisClient, string, O | undefined],
  extra: ExtraOption[] = [],
): Promise<Opening<E, O>> {
  const options = checkArguments(kind, name, given, extra);
  const ranking = (["priority", "delay", "deadline"] satisfies Ranking[]).find((option) => option in options);
  const opened = await openHandle(client, { ...options, kind, name, codec: options.codec?.name, ranking });
  const elements = new Elements<E>(options.codec, opened.codec);
  return { handle: opened.handle, elements, options, ranking: ranking ?? opened.ranking };
}

/**
 * What the five queues on Redis have in common. An instance is a handle: any number of them, in any processes, share the
 * queue of one name.
 *
 * - A dropped connection neither loses nor repeats an element, and keeps the order.
 * - A call that reports an abort or a timeout has had no effect. One whose request is in flight waits for the reply first.
 * - Any call may reject with {@link OutcomeUnknownError} if the server stays out of reach for `outageMs`, and with
 *   {@link IllegalStateError} if this handle is disconnected or the queue was deleted.
 * - An insertion rejects with {@link QueueMemoryError} if the server has reached its `maxmemory`, and with a `RangeError`
 *   if the element takes more than 16 MiB. A removal rejects with {@link DeliveryError} if it cannot decode an element.
 * - A call takes one round trip, which it shares with the calls that are made at the same time.
 */
export abstract class RedisChannel<E> implements Channel<E> {
  readonly #handle: Handle;
  readonly #elements: Elements<E>;
  readonly #ranker: Ranker<E> | undefined;

  /** @internal */
  protected constructor(opened: Opening<E>, ranker?: Ranker<E>) {
    if (!opened?.handle) throw new TypeError(`Use await ${new.target.name}.open(client, name), not the constructor.`);
    this.#handle = opened.handle;
    this.#elements = opened.elements;
    this.#ranker = ranker;
  }

  putAsync(element: E, options?: WaitOptions): Promise<void> {
    return this.putAt("last", element, options);
  }

  offerAsync(element: E, ms?: number, options?: WaitOptions): Promise<boolean> {
    return this.offerAt("last", element, ms, options);
  }

  takeAsync(options?: WaitOptions): Promise<E> {
    return this.takeAt("first", options);
  }

  pollAsync(ms?: number, options?: WaitOptions): Promise<E | undefined> {
    return this.pollAt("first", ms, options);
  }

  async putAllAsync(items: Iterable<E> | AsyncIterable<E>, options?: WaitOptions): Promise<void> {
    if ((items as unknown) === this) throw new TypeError("A queue cannot be added to itself.");
    const wait = this.waitOf(Infinity, options);
    if (isAsyncOnly(items)) return putAllFrom(items, (element) => this.putAsync(element, options), options);
    requireIterable(items, "items");
    await this.#insertAll(items, wait, false);
  }

  async offerManyAsync(elements: readonly E[], ms?: number, options?: WaitOptions): Promise<number> {
    requireArray(elements, "elements");
    return await this.#insertAll(elements, this.waitOf(ms, options), true);
  }

  async takeManyAsync(max: number, options?: WaitOptions): Promise<E[]> {
    const elements = await this.#remove("first", max, this.waitOf(Infinity, options));
    if (elements.length === 0 && max > 0) throw this.#handle.target.endedError();
    return elements;
  }

  async pollManyAsync(max: number, ms?: number, options?: WaitOptions): Promise<E[]> {
    return await this.#remove("first", max, this.waitOf(ms, options));
  }

  consumeAsync(options?: WaitOptions): AsyncIterableIterator<E> {
    return asyncConsumer(async (stop) => {
      try {
        const [value] = await this.#remove("first", 1, { ...this.waitOf(Infinity, options), stop });
        if (value !== undefined) return { value, done: false };
      } catch (error) {
        if (!stop.aborted || error !== stop.reason) throw error;
      }
      return { value: undefined, done: true };
    });
  }

  consumeBatchesAsync(max: number, lingerMs?: number, options?: WaitOptions): AsyncIterableIterator<E[]> {
    return asyncBatchesOf(this, max, lingerMs, options);
  }

  /**
   * Closes the queue for every process on every machine, and wakes every waiter. What is queued can still be taken. It
   * stays closed until {@link RedisChannel.destroy}. To end only this handle, use {@link RedisChannel.disconnect}.
   */
  async closeAsync(): Promise<void> {
    await this.#handle.chore("close", [], this.waitOf(Infinity));
  }

  async failAsync(cause: unknown): Promise<void> {
    await this.#handle.chore("close", [encodeReason(cause)], this.waitOf(Infinity));
  }

  async isClosedAsync(): Promise<boolean> {
    return (await this.inspect()).stats.state !== "open";
  }

  async sizeAsync(options?: WaitOptions): Promise<number> {
    return (await this.inspect(options)).stats.size!;
  }

  /**
   * A copy of the head, which stays in the queue, or `undefined` if there is none.
   * @throws {@link DeliveryError} if it cannot be decoded.
   */
  async peekAsync(options?: WaitOptions): Promise<E | undefined> {
    const { result } = await this.#handle.chore("peek", [], this.waitOf(Infinity, options));
    try {
      return result.length > 0 ? this.#elements.decode(result[0] as Uint8Array) : undefined;
    } catch (cause) {
      throw new DeliveryError("The head cannot be decoded. It is still queued: take it to get its bytes.", cause);
    }
  }

  async clearAsync(options?: WaitOptions): Promise<void> {
    await this.#handle.chore("clear", [], this.waitOf(Infinity, options));
  }

  /** Figures for monitoring. The numbers of waiters and of bytes are `undefined`. */
  async statsAsync(): Promise<QueueStats> {
    return (await this.inspect()).stats;
  }

  /**
   * Ends this handle, and leaves the queue as it is. Calls that were made already get their try, and those that would
   * have to wait reject with {@link IllegalStateError}. Unsettled leases go back. With the client's last handle, the
   * connections close. It is idempotent, and never rejects.
   * @example
   * ```ts
   * const queue = await RedisBlockingQueue.open<number>(client, "jobs");
   * await queue.putAsync(7);
   * await queue.disconnect();
   * const again = await RedisBlockingQueue.open<number>(client, "jobs");
   * console.log(await again.takeAsync()); // 7
   * ```
   */
  disconnect(): Promise<void> {
    return this.#handle.disconnect();
  }

  /**
   * Deletes the queue with all that it holds, and disconnects this handle. The calls of other handles then reject, and the
   * name is free for a new queue.
   * @throws {@link IllegalStateError} if this handle is disconnected.
   * @throws {@link OutcomeUnknownError} if the server stays out of reach.
   * @example
   * ```ts
   * const queue = await RedisBlockingQueue.open<number>(client, "jobs");
   * await queue.putAsync(7);
   * await queue.destroy();
   * const fresh = await RedisBlockingQueue.open<number>(client, "jobs");
   * console.log(await fresh.sizeAsync()); // 0
   * ```
   */
  async destroy(): Promise<void> {
    await this.#handle.chore("destroy", [], this.waitOf(Infinity)).catch((error: unknown) => {
      // The queue is gone already, perhaps by a copy of this very request.
      if (!(error instanceof IllegalStateError)) throw error;
    });
    await this.disconnect();
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `${this.#handle.target.kind} ${this.#handle.target.title}`;
  }

  /**
   * Checks what every call is given, and that the handle is connected.
   * @internal
   */
  protected waitOf(ms: number | undefined, options?: WaitOptions): Wait {
    const limit = checkTimeout(ms);
    const signal = signalOf(options);
    this.#handle.requireConnected();
    const deadline = limit === 0 || limit === Infinity ? limit : clock.now() + limit;
    return { deadline, signal, keepsAlive: options?.ref !== false };
  }

  /** @internal */
  protected async inspect(options?: WaitOptions): Promise<{ stats: QueueStats; leased: number; deadLetters: number }> {
    const { target, settings } = this.#handle;
    const { state, result } = await this.#handle.chore("inspect", [], this.waitOf(Infinity, options));
    const [size, leased, deadLetters, inserted, removed] = result as number[];
    const stats: QueueStats = {
      name: target.name,
      size,
      capacity: settings.capacity,
      inserted,
      removed,
      waitingPutters: undefined,
      waitingTakers: undefined,
      bytesUsed: undefined,
      bytesReserved: undefined,
      maxBytes: undefined,
      state,
      lockedBy: undefined,
    };
    return { stats, leased, deadLetters };
  }

  /** @internal */
  protected async putAt(side: Side, element: E, options?: WaitOptions, ranker?: Ranker<E>): Promise<void> {
    await this.#handle.puts.add(new Insertion(this.waitOf(Infinity, options), side, [this.#entryOf(element, ranker)]));
  }

  /** @internal */
  protected async offerAt(side: Side, element: E, ms?: number, options?: WaitOptions): Promise<boolean> {
    return (await this.#handle.puts.add(new Insertion(this.waitOf(ms, options), side, [this.#entryOf(element)]))) > 0;
  }

  /** @internal */
  protected async takeAt(side: Side, options?: WaitOptions): Promise<E> {
    const elements = await this.#remove(side, 1, this.waitOf(Infinity, options));
    if (elements.length === 0) throw this.#handle.target.endedError();
    return elements[0];
  }

  /** @internal */
  protected async pollAt(side: Side, ms?: number, options?: WaitOptions): Promise<E | undefined> {
    return (await this.#remove(side, 1, this.waitOf(ms, options)))[0];
  }

  #entryOf(element: E, ranker = this.#ranker): Entry {
    return { bytes: this.#elements.encode(element), rank: ranker?.(element) };
  }

  #insertAll(items: Iterable<E>, wait: Wait, isResumable: boolean): Promise<number> {
    const encode = (element: E): Entry => this.#entryOf(element);
    // Elements are encoded as their turn comes, and the caller may reuse an array before that.
    const source: Iterable<E> = Array.isArray(items) ? [...items] : items;
    return this.#handle.puts.addBatch(new BatchInsertion(wait, source[Symbol.iterator](), encode, isResumable));
  }

  /** Decoding follows the `await`, so that a codec runs in its caller's async context. */
  async #remove(side: Side, max: number, wait: Wait): Promise<E[]> {
    if (checkMax(max) === 0) return TimeSlice.get().resolve([]);
    let removed: Delivery[];
    try {
      removed = await this.#handle.takes.add(new Removal(wait, side, max, false));
    } catch (error) {
      if (error instanceof PartialRemoval) return this.#elements.deliver(error.deliveries, error);
      throw error;
    }
    return this.#elements.deliver(removed);
  }
}
