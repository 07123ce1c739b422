import { checkTimeout, type BlockingQueue, type WaitOptions } from "@threadq/blocking-api";
import type { Coder } from "@threadq/codec/internal";
import { checkMax, requireArray, requireFunction, requireIterable, type QueueIterator } from "@threadq/queue-api";
import type { Attachment } from "../attach/attachment.js";
import { INTERNALS, SharedQueue } from "../attach/shared-queue.js";
import { offerManyResult, putResult, taken } from "./calls/results.js";
import type { WaiterPolicy } from "./engine/waiter-policy.js";
import { BlockingInternals } from "./internals.js";

/**
 * All of {@link BlockingQueue}, for any queue in shared memory that locks.
 *
 * Every method that takes a lock can throw `QueueStalledError`, unless it was given a timeout. `close` and `interrupt`
 * need no lock.
 */
export abstract class SharedBlockingQueue<E> extends SharedQueue<E> implements BlockingQueue<E> {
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
    return taken(calls.remove(front, Infinity, "take"));
  }

  poll(ms?: number): E | undefined {
    const { calls, front } = this[INTERNALS];
    return calls.remove(front, checkTimeout(ms), "poll");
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
    return taken(elements.length === 0 && max > 0 ? undefined : elements);
  }

  override pollMany(max: number, ms?: number): E[] {
    const { calls, front } = this[INTERNALS];
    return calls.removeMany(checkMax(max), front, checkTimeout(ms), "pollMany");
  }

  consume(): IterableIterator<E> {
    const { calls, front } = this[INTERNALS];
    return proxiable(calls.consume(front));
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

  putAllAsync(items: Iterable<E>, options?: WaitOptions): Promise<void> {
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
