import { AbstractDeque, requireIndex } from "@threadq/deque-api";
import { readOptions, requireElement, survivorsOf, type QueueIterator, type QueueOptions } from "@threadq/queue-api";
import { Ring } from "./ring.js";
import { RingIterator } from "./ring-iterator.js";

/** The options of an {@link ArrayDeque}. */
export interface ArrayDequeOptions<E> extends QueueOptions<E> {
  /** A hint, not a limit: room for this many elements is reserved at once and kept when the deque shrinks. */
  initialCapacity?: number | undefined;
}

/**
 * A double-ended queue on a resizable ring, for one thread: the usual choice for a queue or a stack.
 *
 * Both ends are O(1) amortised, {@link ArrayDeque.at} is O(1), and the bulk removals make one pass. Storage shrinks
 * after a burst. Iterators are fail-fast, and their `remove()` is O(n). An insertion past 2²⁶ (67,108,864) elements
 * throws `QueueMemoryError`.
 *
 * @example
 * ```ts
 * import { ArrayDeque } from "@threadq/array-deque";
 *
 * const deque = new ArrayDeque([2, 3]);
 * deque.addFirst(1);
 * console.log(deque.pollLast()); // 3
 * ```
 */
export class ArrayDeque<E> extends AbstractDeque<E> {
  readonly #ring: Ring<E>;

  /**
   * Creates a deque, empty or from the given elements. O(n).
   * @throws `TypeError` for any other argument, an unknown or ill-typed option, or a `null` or `undefined` item.
   * @throws `RangeError` if `initialCapacity` is negative or a fraction.
   */
  constructor(itemsOrOptions?: Iterable<E> | ArrayDequeOptions<E>) {
    const options = readOptions<ArrayDequeOptions<E>>("ArrayDeque", itemsOrOptions, ["items", "initialCapacity"]);
    super(options.equals);
    this.#ring = new Ring(options.initialCapacity ?? 0);
    for (const item of options.items ?? []) {
      requireElement(item);
      this.#ring.pushBack(item);
    }
  }

  size(): number {
    return this.#ring.count;
  }

  offerFirst(element: E): boolean {
    requireElement(element);
    this.#ring.pushFront(element);
    return true;
  }

  offerLast(element: E): boolean {
    requireElement(element);
    this.#ring.pushBack(element);
    return true;
  }

  pollFirst(): E | undefined {
    return this.#ring.popFront();
  }

  pollLast(): E | undefined {
    return this.#ring.popBack();
  }

  peekFirst(): E | undefined {
    const ring = this.#ring;
    return ring.count === 0 ? undefined : ring.get(0);
  }

  peekLast(): E | undefined {
    const ring = this.#ring;
    return ring.count === 0 ? undefined : ring.get(ring.count - 1);
  }

  /**
   * Returns the element at `index`, counted from the back if negative, or `undefined` if there is none. O(1).
   * @throws `TypeError` if `index` is not a number, and `RangeError` if it is `NaN` or a fraction.
   */
  at(index: number): E | undefined {
    requireIndex(index);
    const ring = this.#ring;
    const position = index < 0 ? index + ring.count : index;
    return position >= 0 && position < ring.count ? ring.get(position) : undefined;
  }

  /**
   * Removes every element that satisfies `predicate`, and tells whether there were any. If `predicate` throws, nothing
   * is removed. O(n).
   * @throws `TypeError` if `predicate` is not a function.
   * @throws `ConcurrentModificationError` if `predicate` changes the deque.
   */
  override removeIf(predicate: (element: E) => unknown): boolean {
    const survivors = survivorsOf(this, predicate);
    if (survivors) this.#ring.reset(survivors);
    return survivors !== undefined;
  }

  override clear(): void {
    this.#ring.reset([]);
  }

  override toArray(): E[] {
    return this.#ring.toArray();
  }

  iterator(): QueueIterator<E> {
    return new RingIterator(this.#ring, 1);
  }

  descendingIterator(): QueueIterator<E> {
    return new RingIterator(this.#ring, -1);
  }

  clone(): ArrayDeque<E> {
    return new ArrayDeque({ items: this, equals: this.equals, initialCapacity: this.#ring.reserved });
  }

  override get [Symbol.toStringTag](): string {
    return "ArrayDeque";
  }
}
