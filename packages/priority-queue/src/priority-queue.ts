import {
  AbstractQueue,
  compareNatural,
  inheritedComparator,
  initialItems,
  naturalKind,
  readOptions,
  requireElement,
  SELF,
  survivorsOf,
  type Comparator,
  type QueueIterator,
  type QueueOptions,
} from "@threadq/queue-api";
import { Heap } from "./heap.js";
import { HeapIterator } from "./heap-iterator.js";

/** The options of a {@link PriorityQueue}. */
export interface PriorityQueueOptions<E> extends QueueOptions<E> {
  /**
   * The ordering, least first. It may read the queue but not change it. The default is the ordering of `items` if that
   * is a priority queue, and otherwise the natural order of numbers, bigints, strings or dates.
   * @example
   * ```ts
   * const greatestFirst = new PriorityQueue({ items: [1, 3, 2], compare: (a, b) => b - a });
   * console.log(greatestFirst.poll()); // 3
   * ```
   */
  compare?: Comparator<E> | undefined;
  /**
   * A hint, not a limit: the heap does not spend time shrinking until it has held more elements than this.
   * @example
   * ```ts
   * const queue = new PriorityQueue<number>({ initialCapacity: 2 });
   * queue.addAll([3, 1, 2]);
   * console.log(queue.size()); // 3
   * ```
   */
  initialCapacity?: number | undefined;
}

/** Orders values already known to be of one natural kind. The heap only asks whether the result is negative. */
function compareChecked<E>(a: E, b: E): number {
  return a < b ? -1 : 0;
}

function areNumbers(items: readonly unknown[]): boolean {
  for (let i = 0; i < items.length; i++) if (typeof items[i] !== "number" || items[i] !== items[i]) return false;
  return true;
}

/**
 * A heap for one thread, whose head is its least element. Ties leave in no particular order.
 *
 * Insertion and removal of the head are amortised O(log n), `peek` is O(1), and construction from items is O(n).
 * Iterators are fail-fast and, like `toArray`, yield in no particular order. An insertion past 2²⁶ (67,108,864)
 * elements throws `QueueMemoryError`.
 *
 * Any method that inserts or removes may call `compare`. If that throws, or returns `NaN` or a non-number (a
 * `TypeError`), the insertion or removal has no effect.
 *
 * @example
 * ```ts
 * import { PriorityQueue } from "@threadq/priority-queue";
 *
 * const words = new PriorityQueue({ items: ["three", "a", "to"], compare: (a, b) => a.length - b.length });
 * console.log(words.poll()); // a
 * ```
 */
export class PriorityQueue<E> extends AbstractQueue<E> {
  // `this` may be a proxy: see SELF. The frequent methods test for a private field first, which saves them the call.

  readonly #heap: Heap<E>;
  readonly #compare: Comparator<E> | undefined;
  readonly #initialCapacity: number;

  /**
   * Creates a queue, empty or from the given elements. O(n).
   * @param itemsOrOptions - The initial elements, or the options.
   * @throws `TypeError` for any other argument, an unknown or ill-typed option, or an item that `offer` would refuse.
   * @throws `RangeError` if `initialCapacity` is negative or a fraction.
   * @example
   * ```ts
   * console.log(new PriorityQueue([3, 1, 2]).peek()); // 1
   * const tasks = new PriorityQueue({ items: [{ due: 9 }, { due: 4 }], compare: (a, b) => a.due - b.due });
   * console.log(tasks.peek()); // { due: 4 }
   * ```
   */
  constructor(itemsOrOptions?: Iterable<E> | PriorityQueueOptions<E>) {
    const options = readOptions<PriorityQueueOptions<E>>("PriorityQueue", itemsOrOptions, [
      "items",
      "compare",
      "initialCapacity",
    ]);
    super(options.equals);
    this.#compare = options.compare ?? inheritedComparator(options.items);
    this.#initialCapacity = options.initialCapacity ?? 0;
    this.#heap = new Heap(this.#compare, this.#initialCapacity);
    const items = initialItems(options.items);
    if (this.#compare === undefined && !areNumbers(items)) for (const item of items) this.#admitNatural(item, items[0]);
    this.#heap.rebuild(items);
  }

  /**
   * Returns the `compare` that was given or inherited, or `undefined` for natural order. O(1).
   * @example
   * ```ts
   * const queue = new PriorityQueue({ items: [1, 3, 2], compare: (a, b) => b - a });
   * console.log(queue.toArray().sort(queue.comparator())); // [ 3, 2, 1 ]
   * ```
   */
  comparator(): Comparator<E> | undefined {
    return this[SELF]().#compare;
  }

  size(): number {
    const self = #heap in this ? this : (this as this)[SELF]();
    return self.#heap.size();
  }

  /**
   * Inserts an element and returns `true`. O(log n).
   * @throws `TypeError` if the element is `null` or `undefined`; or, in natural order, if it has none (as `NaN` does
   * not) or is of another kind than the rest.
   */
  offer(element: E): boolean {
    const self = #heap in this ? this : (this as this)[SELF]();
    const heap = self.#heap;
    requireElement(element);
    if (self.#compare === undefined) {
      const numberAmongNumbers = heap.compare === undefined && typeof element === "number" && element === element;
      if (!numberAmongNumbers) self.#admitNatural(element, this.peek() ?? element);
    }
    heap.insert(element);
    return true;
  }

  /** Removes and returns the least element, or returns `undefined` if the queue is empty. O(log n). */
  poll(): E | undefined {
    const self = #heap in this ? this : (this as this)[SELF]();
    return self.#heap.poll();
  }

  /** Returns the least element without removing it, or `undefined` if the queue is empty. O(1). */
  peek(): E | undefined {
    const self = #heap in this ? this : (this as this)[SELF]();
    return self.#heap.peek();
  }

  /**
   * Removes every element that satisfies `predicate`, and tells whether there were any. If `predicate` or `compare`
   * throws, nothing is removed. O(n).
   * @throws `TypeError` if `predicate` is not a function.
   * @throws `ConcurrentModificationError` if `predicate` changes the queue.
   */
  override removeIf(predicate: (element: E) => unknown): boolean {
    const survivors = survivorsOf(this, predicate);
    if (survivors) this[SELF]().#heap.rebuild(survivors);
    return survivors !== undefined;
  }

  override clear(): void {
    this[SELF]().#heap.adopt([]);
  }

  override toArray(): E[] {
    return this[SELF]().#heap.gather().slice();
  }

  iterator(): QueueIterator<E> {
    return new HeapIterator(this[SELF]().#heap);
  }

  clone(): PriorityQueue<E> {
    const self = this[SELF]();
    const copy = new PriorityQueue<E>({
      compare: self.#compare,
      equals: this.equals,
      initialCapacity: self.#initialCapacity,
    });
    copy.#heap.compare = self.#heap.compare;
    copy.#heap.adopt(this.toArray());
    return copy;
  }

  override get [Symbol.toStringTag](): string {
    return "PriorityQueue";
  }

  /** Refuses an element that has no natural order with `resident`, so that the heap can compare without checking. */
  #admitNatural(element: E, resident: E): void {
    const kind = naturalKind(element);
    // For its error, which names both kinds.
    if (kind !== naturalKind(resident)) compareNatural(element, resident);
    this.#heap.compare = kind === "number" ? undefined : compareChecked;
  }
}
