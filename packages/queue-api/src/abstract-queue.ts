import type { AbstractQueueIterator } from "./abstract-queue-iterator.js";
import { checkMax, describeValue, requireArray, requireFunction, requireIterable } from "./checks.js";
import { INSPECT, inspectQueue, queueToString, type Inspect, type InspectOptions } from "./display.js";
import { sameValueZero } from "./equality.js";
import { DeliveryError, NoSuchElementError, QueueFullError } from "./errors.js";
import { heldIn, isHashed, memberOf } from "./membership.js";
import { QUEUE_NAME, queueError } from "./naming.js";
import { SELF } from "./self.js";
import type { DrainTarget, Equals, Queue, QueueIterator } from "./types.js";

/**
 * The key of a getter whose value is the same, by `===`, for all objects that present one queue: its views, its
 * proxies, and the attachments of a shared queue.
 * @internal
 */
export const QUEUE_IDENTITY: unique symbol = Symbol.for("threadq.identity");

/**
 * The key of a getter for the class's own `contains`, which goes by `equals` alone. `containsAll` may bypass that
 * one, but not a user's override.
 * @internal
 */
export const BUILT_IN_CONTAINS: unique symbol = Symbol.for("threadq.contains");

/** For this many items, searching costs less than building a table of the elements. */
const SEARCHES_BEFORE_TABLE = 4;

/**
 * The skeleton of a {@link Queue}. A subclass supplies `offer`, `poll`, `peek`, `size`, `iterator` and `clone`, and
 * overrides whatever else it can do faster.
 *
 * No derived method acts on an earlier answer from `size` or `peek`, so all stay correct when other threads change
 * the queue, provided that the iterator extends {@link AbstractQueueIterator}.
 */
export abstract class AbstractQueue<E> implements Queue<E> {
  /** The equality of `contains` and of the removals by value. */
  protected readonly equals: Equals<E>;
  /** @internal */
  declare readonly [SELF]: () => this;

  /**
   * Creates a queue that compares elements with `equals`, by default SameValueZero.
   * @param equals - The equality of `contains` and of the removals by value.
   * @example
   * ```ts
   * class Names extends AbstractQueue<string> {
   *   #names = new ArrayDeque<string>();
   *   offer = (name: string) => this.#names.offer(name);
   *   poll = () => this.#names.poll();
   *   peek = () => this.#names.peek();
   *   size = () => this.#names.size();
   *   iterator = () => this.#names.iterator();
   *   clone = () => this.#names.clone();
   * }
   *
   * const names = new Names((wanted, name) => wanted.toLowerCase() === name.toLowerCase());
   * names.addAll(["Ada", "Grace"]);
   * console.log(names.contains("ADA")); // true
   * ```
   */
  constructor(equals: Equals<E> = sameValueZero) {
    this.equals = equals;
    Object.defineProperty(this, SELF, { value: () => this });
  }

  abstract offer(element: E): boolean;
  abstract poll(): E | undefined;
  abstract peek(): E | undefined;
  abstract size(): number;
  abstract iterator(): QueueIterator<E>;
  abstract clone(): Queue<E>;

  isEmpty(): boolean {
    return this.size() === 0;
  }

  remainingCapacity(): number {
    return Infinity;
  }

  add(element: E): boolean {
    if (this.offer(element)) return true;
    throw queueError(QueueFullError, this[QUEUE_NAME]);
  }

  element(): E {
    return this.present(this.peek());
  }

  remove(): E;
  remove(value: E | null | undefined): boolean;
  remove(value?: E | null): E | boolean {
    return arguments.length === 0 ? this.present(this.poll()) : this.removeFirstMatch(value, this.iterator());
  }

  addAll(items: Iterable<E>): boolean {
    requireIterable(items, "items");
    this.refuseSelf(items, "added");
    let changed = false;
    for (const item of items) changed = this.add(item) || changed;
    return changed;
  }

  offerMany(elements: readonly E[]): number {
    requireArray(elements, "elements");
    let count = 0;
    try {
      while (count < elements.length && this.offer(elements[count])) count++;
    } catch (error) {
      // The caller needs the count to resume, and meets the error again on doing so.
      if (count === 0) throw error;
    }
    return count;
  }

  pollMany(max: number): E[] {
    const limit = checkMax(max);
    const batch: E[] = [];
    try {
      while (batch.length < limit) {
        const element = this.poll();
        if (element === undefined) break;
        batch.push(element);
      }
    } catch (error) {
      if (batch.length === 0) throw error;
      if (error instanceof DeliveryError) throw new DeliveryError([...batch, ...error.elements], error.cause);
      // Any other failure removed nothing, so the next call meets it. Throwing now would lose the batch.
    }
    return batch;
  }

  drainTo(target: DrainTarget<E>, max: number = Infinity): number {
    const isArray = Array.isArray(target);
    if (!isArray && typeof target?.add !== "function") {
      throw new TypeError(`The target must be an array, a Set or a collection, not ${describeValue(target)}.`);
    }
    this.refuseSelf(target, "drained");
    const room = isArray ? Infinity : (target.remainingCapacity?.() ?? Infinity);
    const batch = this.pollMany(Math.min(checkMax(max), room));
    let delivered = 0;
    try {
      for (; delivered < batch.length; delivered++) {
        if (isArray) target.push(batch[delivered]);
        else target.add(batch[delivered]);
      }
    } catch (error) {
      throw new DeliveryError(batch.slice(delivered), error);
    }
    return delivered;
  }

  contains(value: E | null | undefined): boolean {
    if (value === undefined || value === null) return false;
    const { equals } = this;
    for (const element of this.iterator()) if (equals(value, element)) return true;
    return false;
  }

  containsAll(items: Iterable<E | null | undefined>): boolean {
    requireIterable(items, "items");
    const mayBypass = this.contains === this[BUILT_IN_CONTAINS] && isHashed(this.equals);
    let searches = 0;
    let isHeld: ((item: E) => boolean) | undefined;
    for (const item of items) {
      if (mayBypass && searches++ === SEARCHES_BEFORE_TABLE) isHeld = heldIn(this.toArray(), this.equals);
      if (!(isHeld && item !== undefined && item !== null ? isHeld(item) : this.contains(item))) return false;
    }
    return true;
  }

  removeAll(items: Iterable<E | null | undefined>): boolean {
    return this.removeIf(memberOf(items, this.equals));
  }

  retainAll(items: Iterable<E | null | undefined>): boolean {
    const retained = memberOf(items, this.equals);
    return this.removeIf((element) => !retained(element));
  }

  removeIf(predicate: (element: E) => unknown): boolean {
    requireFunction(predicate, "predicate");
    const iterator = this.iterator();
    let changed = false;
    for (const element of iterator) if (predicate(element) && this.removeThrough(iterator)) changed = true;
    return changed;
  }

  clear(): void {
    // Polling would miss elements that are not yet due.
    this.removeIf(() => true);
  }

  forEach(action: (element: E) => void): void {
    requireFunction(action, "action");
    for (const element of this.iterator()) action(element);
  }

  toArray(): E[] {
    return Array.from(this.iterator());
  }

  [Symbol.iterator](): QueueIterator<E> {
    return this.iterator();
  }

  toString(): string {
    return queueToString(this);
  }

  toJSON(): E[] {
    return this.toArray();
  }

  /** The name of the class, as `console.log` shows it. */
  get [Symbol.toStringTag](): string {
    return this.constructor.name;
  }

  /** @internal */
  [INSPECT](depth: number | null, options?: InspectOptions, inspect?: Inspect): string {
    const name = this[QUEUE_NAME] === undefined ? "" : ` ${JSON.stringify(this[QUEUE_NAME])} `;
    return inspectQueue(this, this[Symbol.toStringTag] + name, depth, options, inspect);
  }

  /** @internal */
  get [QUEUE_NAME](): string | undefined {
    return undefined;
  }

  /** @internal */
  get [QUEUE_IDENTITY](): unknown {
    // Unlike the queue, this function is the same behind a proxy.
    return this[SELF];
  }

  /** @internal */
  get [BUILT_IN_CONTAINS](): unknown {
    return AbstractQueue.prototype.contains;
  }

  /**
   * Removes the element that `iterator` last yielded, and tells whether this call did so, rather than another thread.
   * @param iterator - An iterator of this queue.
   */
  protected removeThrough(iterator: QueueIterator<E>): boolean {
    if ("tryRemove" in iterator) return (iterator as AbstractQueueIterator<E>).tryRemove();
    iterator.remove();
    return true;
  }

  /**
   * Removes the first element of `iterator` that equals `value`. It searches on if another thread takes the match.
   * @param value - The value to look for.
   * @param iterator - A new iterator of this queue, which gives the order of the search.
   */
  protected removeFirstMatch(value: E | null | undefined, iterator: QueueIterator<E>): boolean {
    if (value === undefined || value === null) return false;
    const { equals } = this;
    for (const element of iterator) if (equals(value, element) && this.removeThrough(iterator)) return true;
    return false;
  }

  /**
   * Returns the result of a `poll` or `peek` for a method that must return an element.
   * @param element - What `poll` or `peek` returned.
   * @throws {@link NoSuchElementError} if it is `undefined`.
   */
  protected present(element: E | undefined): E {
    if (element === undefined) throw queueError(NoSuchElementError, this[QUEUE_NAME]);
    return element;
  }

  /**
   * Guards a bulk transfer between this queue and `other`.
   * @param other - The source or the target of the transfer.
   * @param verb - What the error says cannot be done.
   * @throws `TypeError` if `other` is this queue or a view of it.
   */
  protected refuseSelf(other: unknown, verb: "added" | "drained"): void {
    if ((other as Partial<AbstractQueue<E>>)[QUEUE_IDENTITY] === this[QUEUE_IDENTITY]) {
      throw new TypeError(`A queue cannot be ${verb} to itself or to a view of itself. Go through an array.`);
    }
  }
}
