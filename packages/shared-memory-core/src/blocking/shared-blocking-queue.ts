import {
  asyncBatchesOf,
  batchesOf,
  checkTimeout,
  QueueFailedError,
  type BlockingQueue,
  type Channel,
  type QueueStats,
  type WaitOptions,
} from "@threadq/blocking-api";
import type { Coder } from "@threadq/codec/internal";
import {
  checkMax,
  requireArray,
  requireFunction,
  requireIterable,
  type DrainTarget,
  type QueueIterator,
} from "@threadq/queue-api";
import type { Attachment } from "../attach/attachment.js";
import { INTERNALS, SharedQueue } from "../attach/shared-queue.js";
import type { WatchedWorker } from "../threads/workers.js";
import { offerManyResult, putResult, taken } from "./calls/results.js";
import { closeAfter } from "./close-after.js";
import type { WaiterPolicy } from "./engine/waiter-policy.js";
import { BlockingInternals } from "./internals.js";
import { statsOf } from "./stats.js";

/**
 * All of {@link BlockingQueue} and {@link Channel}, for any queue in shared memory that locks.
 *
 * Every method that takes a lock can throw `QueueStalledError`, unless it was given a timeout. `close`, `fail` and
 * `interrupt` need no lock.
 */
export abstract class SharedBlockingQueue<E> extends SharedQueue<E> implements BlockingQueue<E>, Channel<E> {
  /** @internal */
  declare readonly [INTERNALS]: BlockingInternals<E>;

  /** @internal */
  protected constructor(attachment: Attachment<E>, policy: WaiterPolicy, coder: Coder<E> = attachment.coder) {
    super(new BlockingInternals(attachment, policy, coder));
  }

  abstract override clone(): BlockingQueue<E>;

  put(element: E): void {
    const { calls, back } = this[INTERNALS];
    calls.insert(element, back, Infinity, "put");
  }

  offer(element: E, ms?: number): boolean {
    const { calls, back } = this[INTERNALS];
    return calls.insert(element, back, checkTimeout(ms), "offer");
  }

  take(): E {
    const { calls, front } = this[INTERNALS];
    return calls.take(front, "take");
  }

  poll(ms?: number): E | undefined {
    const { calls, front } = this[INTERNALS];
    return calls.remove(front, checkTimeout(ms), "poll");
  }

  /**
   * As `take`, for an element that is a typed array: copies it to the start of `target`, and returns its `length`. This
   * allocates nothing, so it is the fast way to receive frames. A `Buffer` counts as a `Uint8Array`.
   *
   * @param target - The typed array to fill: of the element's type, and at least as long.
   * @throws `TypeError` if the element is not of the type of `target`, and `RangeError` if it is longer. It stays queued.
   * @throws `DeliveryError` with such an element, if it was handed to this call while it waited or has a custom codec.
   * @throws `QueueClosedError` if the queue is closed and empty, and `InterruptedError` if it is interrupted.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue([Uint8Array.of(1, 2, 3)]);
   * const frame = new Uint8Array(1024);
   * const length = queue.takeInto(frame);
   * console.log(frame.subarray(0, length).join()); // 1,2,3
   * ```
   */
  takeInto(target: ArrayBufferView & ArrayLike<unknown>): number {
    const { calls, engine, front } = this[INTERNALS];
    return taken(engine, calls.removeInto(target, front, Infinity, "takeInto"));
  }

  /**
   * As {@link SharedBlockingQueue.takeInto}, but waits `ms` at most, as `poll` does, and then returns `undefined`.
   * @param target - The typed array to fill: of the element's type, and at least as long.
   * @param ms - The most milliseconds to wait. Without it the call does not wait.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue([Float32Array.of(0.5, -0.5)]);
   * const block = new Float32Array(128);
   * console.log(queue.pollInto(block), block[0]); // 2 0.5
   * console.log(queue.pollInto(block, 10)); // undefined
   * ```
   */
  pollInto(target: ArrayBufferView & ArrayLike<unknown>, ms?: number): number | undefined {
    const { calls, front } = this[INTERNALS];
    return calls.removeInto(target, front, checkTimeout(ms), "pollInto");
  }

  putAll(items: Iterable<E>): void {
    const { calls, back } = this[INTERNALS];
    requireIterable(items, "items");
    this.refuseSelf(items, "added");
    calls.insertMany(items, back, Infinity, "putAll", putResult);
  }

  override offerMany(elements: readonly E[], ms?: number): number {
    const { calls, back } = this[INTERNALS];
    requireArray(elements, "elements");
    return calls.insertMany(elements, back, checkTimeout(ms), "offerMany", offerManyResult);
  }

  takeMany(max: number): E[] {
    const { calls, front } = this[INTERNALS];
    const elements = calls.removeMany(checkMax(max), front, Infinity, "takeMany");
    return taken(this[INTERNALS].engine, elements.length === 0 && max > 0 ? undefined : elements);
  }

  override pollMany(max: number, ms?: number): E[] {
    const { calls, front } = this[INTERNALS];
    return calls.removeMany(checkMax(max), front, checkTimeout(ms), "pollMany");
  }

  consume(): IterableIterator<E> {
    const { calls, front } = this[INTERNALS];
    return proxiable(calls.consume(front));
  }

  /**
   * Returns a blocking iterable of batches. Each is yielded when it has `max` elements, or `lingerMs` after its first.
   * It ends when the queue is closed and empty. A close, a failure or an interruption first yields what was already
   * removed.
   *
   * @param max - The most elements in a batch.
   * @param lingerMs - How many milliseconds a batch waits for more after its first element. 0 by default.
   * @throws `RangeError` if `max` is less than 1.
   * @throws `QueueFailedError` once the queue has failed and is empty.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue([1, 2, 3]);
   * queue.close();
   * for (const batch of queue.consumeBatches(2, 50)) console.log(batch); // [ 1, 2 ] [ 3 ]
   * ```
   */
  consumeBatches(max: number, lingerMs: number = 0): IterableIterator<E[]> {
    const { calls, front } = this[INTERNALS];
    const pollMany = (wanted: number, ms?: number): E[] =>
      calls.removeMany(wanted, front, checkTimeout(ms), "consumeBatches");
    return proxiable(batchesOf({ pollMany }, max, lingerMs));
  }

  /** Moves elements to `target` without waiting. A queue that has failed is drained like a closed one. Linear time. */
  override drainTo(target: DrainTarget<E>, max?: number): number {
    try {
      return super.drainTo(target, max);
    } catch (error) {
      if (error instanceof QueueFailedError) return 0;
      throw error;
    }
  }

  putAsync(element: E, options?: WaitOptions): Promise<void> {
    const { promises, back } = this[INTERNALS];
    return promises.put(element, back, options);
  }

  offerAsync(element: E, ms?: number, options?: WaitOptions): Promise<boolean> {
    const { promises, back } = this[INTERNALS];
    return promises.offer(element, back, ms, options);
  }

  takeAsync(options?: WaitOptions): Promise<E> {
    const { promises, front } = this[INTERNALS];
    return promises.take(front, options);
  }

  pollAsync(ms?: number, options?: WaitOptions): Promise<E | undefined> {
    const { promises, front } = this[INTERNALS];
    return promises.poll(front, ms, options);
  }

  /**
   * As {@link SharedBlockingQueue.takeInto}, without blocking. Leave `target` alone until the promise settles.
   * @param target - The typed array to fill: of the element's type, and at least as long.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue([Uint8Array.of(1, 2, 3)]);
   * const frame = new Uint8Array(1024);
   * const length = await queue.takeIntoAsync(frame);
   * console.log(frame.subarray(0, length).join()); // 1,2,3
   * ```
   */
  takeIntoAsync(target: ArrayBufferView & ArrayLike<unknown>, options?: WaitOptions): Promise<number> {
    const { promises, front } = this[INTERNALS];
    return promises.takeInto(target, front, options);
  }

  /**
   * As {@link SharedBlockingQueue.pollInto}, without blocking. Leave `target` alone until the promise settles.
   * @param target - The typed array to fill: of the element's type, and at least as long.
   * @param ms - The most milliseconds to wait. Without it the call does not wait.
   * @param options - A `signal` that cancels the call, and `ref`.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue([Float32Array.of(0.5, -0.5)]);
   * const block = new Float32Array(128);
   * console.log(await queue.pollIntoAsync(block, 10), block[0]); // 2 0.5
   * console.log(await queue.pollIntoAsync(block, 10)); // undefined
   * ```
   */
  pollIntoAsync(
    target: ArrayBufferView & ArrayLike<unknown>,
    ms?: number,
    options?: WaitOptions,
  ): Promise<number | undefined> {
    const { promises, front } = this[INTERNALS];
    return promises.pollInto(target, front, ms, options);
  }

  putAllAsync(items: Iterable<E> | AsyncIterable<E>, options?: WaitOptions): Promise<void> {
    const { promises, back } = this[INTERNALS];
    return promises.putAll(items, back, options, () => this.refuseSelf(items, "added"));
  }

  offerManyAsync(elements: readonly E[], ms?: number, options?: WaitOptions): Promise<number> {
    const { promises, back } = this[INTERNALS];
    return promises.offerMany(elements, back, ms, options);
  }

  takeManyAsync(max: number, options?: WaitOptions): Promise<E[]> {
    const { promises, front } = this[INTERNALS];
    return promises.takeMany(max, front, options);
  }

  pollManyAsync(max: number, ms?: number, options?: WaitOptions): Promise<E[]> {
    const { promises, front } = this[INTERNALS];
    return promises.pollMany(max, front, ms, options);
  }

  consumeAsync(options?: WaitOptions): AsyncIterableIterator<E> {
    const { promises, front } = this[INTERNALS];
    return promises.consume(front, options);
  }

  consumeBatchesAsync(max: number, lingerMs: number = 0, options?: WaitOptions): AsyncIterableIterator<E[]> {
    return asyncBatchesOf(this, max, lingerMs, options);
  }

  closeAsync(): Promise<void> {
    return this[INTERNALS].promises.whenUnlocked(() => this.close(), undefined);
  }

  failAsync(cause: unknown): Promise<void> {
    return this[INTERNALS].promises.whenUnlocked(() => this.fail(cause), undefined);
  }

  isClosedAsync(): Promise<boolean> {
    return this[INTERNALS].promises.whenUnlocked(() => this.isClosed(), undefined);
  }

  statsAsync(): Promise<QueueStats> {
    return this[INTERNALS].promises.whenUnlocked(() => this.stats(), undefined);
  }

  sizeAsync(options?: WaitOptions): Promise<number> {
    const { promises, contents } = this[INTERNALS];
    return promises.whenUnlocked((lockMs) => contents.size(lockMs), options);
  }

  peekAsync(options?: WaitOptions): Promise<E | undefined> {
    const { promises, contents, front } = this[INTERNALS];
    return promises.whenUnlocked((lockMs) => contents.peek(front, lockMs), options);
  }

  clearAsync(options?: WaitOptions): Promise<void> {
    const { promises, contents } = this[INTERNALS];
    return promises.whenUnlocked((lockMs) => contents.clear(lockMs), options);
  }

  /**
   * Closes the queue with a reason. Insertions then throw `QueueFailedError`, and so do removals once it is empty. That
   * error's `cause` is a copy of the reason, or its text if it cannot be copied or takes more than 6 KiB. The first
   * cause stays, and failing a closed queue still takes effect.
   * @param cause - The reason, usually an `Error`.
   * @example
   * ```ts
   * const queue = new LinkedBlockingQueue<string>();
   * queue.fail(new Error("The disk is full."));
   * await queue.takeAsync().catch((error) => console.log(error.cause.message)); // The disk is full.
   * ```
   */
  fail(cause: unknown): void {
    this[INTERNALS].engine.fail(cause);
  }

  /**
   * Closes the queue once all these workers have ended, and fails it as soon as one ends badly: with its own error if
   * it threw, and otherwise with one that gives its exit code. It handles their `error` events. Each call is a group of
   * its own, and an empty one closes at once.
   *
   * A worker's own end is noticed even while this thread is blocked on a queue. Termination, running out of memory and
   * failing to load need this thread's event loop. A browser tells only of errors, so there it only fails.
   *
   * @param workers - The producers: workers that this thread started.
   * @throws `TypeError` if one is no worker, or has ended already in a way that is not known.
   * @example
   * ```ts
   * // main.ts
   * import { Worker } from "node:worker_threads";
   *
   * const queue = new LinkedBlockingQueue<number>();
   * const producer = new Worker(new URL("./worker.js", import.meta.url), { workerData: queue.share() });
   * queue.closeAfter([producer]);
   * for await (const n of queue.consumeAsync()) console.log(n); // 1 2 3
   * ```
   *
   * ```ts
   * // worker.ts
   * import { workerData } from "node:worker_threads";
   *
   * LinkedBlockingQueue.attach<number>(workerData).putAll([1, 2, 3]);
   * ```
   */
  closeAfter(
    workers: Iterable<WatchedWorker | { addEventListener(type: "error", listener: () => void): unknown }>,
  ): void {
    closeAfter(this[INTERNALS].engine, workers);
  }

  override stats(): QueueStats {
    return statsOf(this[INTERNALS] as BlockingInternals<unknown>);
  }

  close(): void {
    this[INTERNALS].engine.close();
  }

  isClosed(): boolean {
    return this[INTERNALS].engine.isClosed();
  }

  interrupt(): void {
    this[INTERNALS].engine.interrupt();
  }

  peek(): E | undefined {
    const { contents, front } = this[INTERNALS];
    return contents.peek(front);
  }

  /** The exact number of elements. Constant time. */
  size(): number {
    return this[INTERNALS].contents.size();
  }

  override remainingCapacity(): number {
    const { capacity } = this[INTERNALS].engine.store;
    return capacity === Infinity ? capacity : capacity - this.size();
  }

  iterator(): QueueIterator<E> {
    const { contents, front } = this[INTERNALS];
    return contents.iterator(front);
  }

  /** Copies of the elements as they were at one instant. Linear time. */
  override toArray(): E[] {
    const { contents, front } = this[INTERNALS];
    return contents.toArray(front);
  }

  /**
   * Whether the queue holds an equal element. Linear time, during which other threads wait.
   *
   * @throws `IllegalStateError` if `equals` or the codec calls this queue.
   */
  override contains(value: E | null | undefined): boolean {
    return this[INTERNALS].contents.contains(value, this.equals);
  }

  /**
   * Removes the elements for which `predicate` is truthy, and returns whether this call removed any. The predicate
   * sees the elements as they were at one instant and may use the queue. If it throws, nothing is removed. Linear time.
   */
  override removeIf(predicate: (element: E) => unknown): boolean {
    requireFunction(predicate, "predicate");
    return this[INTERNALS].contents.removeIf(predicate);
  }

  /** Removes every element at one instant, without decoding any. Linear time. */
  override clear(): void {
    this[INTERNALS].contents.clear();
  }

  /**
   * Removes and returns the head.
   *
   * @throws `NoSuchElementError` if there is none.
   */
  override remove(): E;
  /**
   * Removes the first equal element, and returns whether there was one. Linear time, during which other threads wait.
   *
   * @throws `IllegalStateError` if `equals` or the codec calls this queue.
   */
  override remove(value: E | null | undefined): boolean;
  override remove(value?: E | null): E | boolean {
    const { contents, front } = this[INTERNALS];
    return arguments.length === 0 ? super.remove() : contents.removeValue(value, this.equals, front);
  }
}

/** A generator's own methods refuse a proxy of it. */
function proxiable<T>(generator: Generator<T>): Generator<T> {
  for (const name of ["next", "return", "throw"] as const) {
    Object.defineProperty(generator, name, {
      value: generator[name].bind(generator),
      writable: true,
      configurable: true,
    });
  }
  return generator;
}
