import { checkTimeout, type BlockingQueue, type WaitOptions } from "@threadq/blocking-api";
import type { Coder } from "@threadq/codec/internal";
import { checkMax, requireArray, requireFunction, requireIterable, type QueueIterator } from "@threadq/queue-api";
import type { Attachment } from "../attach/attachment.js";
import { End } from "../attach/end.js";
import { defineHidden, SharedQueue } from "../attach/shared-queue.js";
import { AsyncCalls } from "./calls/async-calls.js";
import { BlockingCalls } from "./calls/blocking-calls.js";
import { offerManyResult, putResult, taken } from "./calls/results.js";
import { Contents } from "./contents.js";
import { Engine } from "./engine/engine.js";
import type { WaiterPolicy } from "./engine/waiter-policy.js";

/**
 * All of {@link BlockingQueue}, for any queue in shared memory that locks.
 *
 * Every method that takes a lock can throw `QueueStalledError`, unless it was given a timeout. `close` and `interrupt`
 * need no lock.
 */
export abstract class SharedBlockingQueue<E> extends SharedQueue<E> implements BlockingQueue<E> {
  /** @internal */
  declare protected readonly engine: Engine;
  /** @internal */
  declare protected readonly calls: BlockingCalls<E>;
  /** @internal */
  declare protected readonly promises: AsyncCalls<E>;
  /** @internal */
  declare protected readonly contents: Contents<E>;
  /**
   * Where elements leave and enter. A deque's reversed view has them swapped.
   * @internal
   */
  declare protected front: End;
  /** @internal */
  declare protected back: End;

  /** @internal */
  protected constructor(attachment: Attachment<E>, policy: WaiterPolicy, coder: Coder<E> = attachment.coder) {
    super(attachment);
    const engine = new Engine(policy);
    // Assigning would throw where a user's subclass has a getter of that name.
    Object.defineProperties(this, Object.getOwnPropertyDescriptors({ front: End.First, back: End.Last }));
    defineHidden(this, "engine", engine);
    defineHidden(this, "calls", new BlockingCalls(engine, coder));
    defineHidden(this, "promises", new AsyncCalls(engine, coder));
    defineHidden(this, "contents", new Contents(engine, coder));
    const items = attachment.takeItems();
    if (items.length > 0) this.calls.insertMany(items, End.Last, 0, "addAll", putResult);
  }

  abstract override clone(): BlockingQueue<E>;

  put(element: E): void {
    this.calls.insert(element, this.back, Infinity, "put");
  }

  offer(element: E, ms?: number): boolean {
    return this.calls.insert(element, this.back, checkTimeout(ms), "offer");
  }

  take(): E {
    return taken(this.calls.remove(this.front, Infinity, "take"));
  }

  poll(ms?: number): E | undefined {
    return this.calls.remove(this.front, checkTimeout(ms), "poll");
  }

  putAll(items: Iterable<E>): void {
    requireIterable(items, "items");
    this.refuseSelf(items, "added");
    this.calls.insertMany(items, this.back, Infinity, "putAll", putResult);
  }

  override offerMany(elements: readonly E[], ms?: number): number {
    requireArray(elements, "elements");
    return this.calls.insertMany(elements, this.back, checkTimeout(ms), "offerMany", offerManyResult);
  }

  takeMany(max: number): E[] {
    const elements = this.calls.removeMany(checkMax(max), this.front, Infinity, "takeMany");
    return taken(elements.length === 0 && max > 0 ? undefined : elements);
  }

  override pollMany(max: number, ms?: number): E[] {
    return this.calls.removeMany(checkMax(max), this.front, checkTimeout(ms), "pollMany");
  }

  consume(): IterableIterator<E> {
    return proxiable(this.calls.consume(this.front));
  }

  putAsync(element: E, options?: WaitOptions): Promise<void> {
    return this.promises.put(element, this.back, options);
  }

  offerAsync(element: E, ms?: number, options?: WaitOptions): Promise<boolean> {
    return this.promises.offer(element, this.back, ms, options);
  }

  takeAsync(options?: WaitOptions): Promise<E> {
    return this.promises.take(this.front, options);
  }

  pollAsync(ms?: number, options?: WaitOptions): Promise<E | undefined> {
    return this.promises.poll(this.front, ms, options);
  }

  putAllAsync(items: Iterable<E>, options?: WaitOptions): Promise<void> {
    return this.promises.putAll(items, this.back, options, () => this.refuseSelf(items, "added"));
  }

  offerManyAsync(elements: readonly E[], ms?: number, options?: WaitOptions): Promise<number> {
    return this.promises.offerMany(elements, this.back, ms, options);
  }

  takeManyAsync(max: number, options?: WaitOptions): Promise<E[]> {
    return this.promises.takeMany(max, this.front, options);
  }

  pollManyAsync(max: number, ms?: number, options?: WaitOptions): Promise<E[]> {
    return this.promises.pollMany(max, this.front, ms, options);
  }

  consumeAsync(options?: WaitOptions): AsyncIterableIterator<E> {
    return this.promises.consume(this.front, options);
  }

  close(): void {
    this.engine.close();
  }

  isClosed(): boolean {
    return this.engine.isClosed();
  }

  interrupt(): void {
    this.engine.interrupt();
  }

  peek(): E | undefined {
    return this.contents.peek(this.front);
  }

  /** The exact number of elements. Constant time. */
  size(): number {
    return this.contents.size();
  }

  override remainingCapacity(): number {
    const { capacity } = this.engine.store;
    return capacity === Infinity ? capacity : capacity - this.size();
  }

  iterator(): QueueIterator<E> {
    return this.contents.iterator(this.front);
  }

  /** Copies of the elements as they were at one instant. Linear time. */
  override toArray(): E[] {
    return this.contents.toArray(this.front);
  }

  /**
   * Whether the queue holds an equal element. Linear time, during which other threads wait.
   *
   * @throws `IllegalStateError` if `equals` or the codec calls this queue.
   */
  override contains(value: E | null | undefined): boolean {
    return this.contents.contains(value, this.equals);
  }

  /**
   * Removes the elements for which `predicate` is truthy, and returns whether this call removed any. The predicate
   * sees the elements as they were at one instant and may use the queue. If it throws, nothing is removed. Linear time.
   */
  override removeIf(predicate: (element: E) => unknown): boolean {
    requireFunction(predicate, "predicate");
    return this.contents.removeIf(predicate);
  }

  /** Removes every element at one instant, without decoding any. Linear time. */
  override clear(): void {
    this.contents.clear();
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
    return arguments.length === 0 ? super.remove() : this.contents.removeValue(value, this.equals, this.front);
  }

  /**
   * Fills a new, empty queue that has this one's options with its elements, still encoded.
   * @internal
   */
  protected copyInto<Q extends SharedBlockingQueue<E>>(clone: Q): Q {
    clone.calls.insertRecords(this.contents.snapshot(End.First, Infinity).records, End.Last, 0);
    return clone;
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
