/** Tells whether the value that a caller asked for equals an element. Neither is ever `null` or `undefined`. */
export type Equals<E> = (wanted: E, element: E) => boolean;

/** Returns a negative number if `a` comes before `b`, a positive number if after, and zero for a tie. */
export type Comparator<E> = (a: E, b: E) => number;

/** The options that every queue takes. */
export interface QueueOptions<E> {
  /** The initial elements, inserted in iteration order. */
  items?: Iterable<E> | undefined;
  /**
   * The equality of `contains` and of the removals by value. The default is SameValueZero, as in `Set`, for
   * one-thread classes, and structural equality for shared classes, which hold copies.
   */
  equals?: Equals<E> | undefined;
}

/** Where {@link Queue.drainTo} puts elements: an array, a `Set`, or any collection with an `add` method. */
export type DrainTarget<E> =
  | E[]
  | {
      /** Receives one element, or throws. */
      add(element: E): unknown;
      /** How many more elements fit. Without it the target is taken to be unbounded. */
      remainingCapacity?(): number;
    };

/**
 * A JavaScript iterator that can also remove. It has the built-in iterator helpers where the runtime does, and it can
 * be resumed after a `break`.
 *
 * Iterators of one-thread classes are fail-fast: once the queue is changed by other means, they throw
 * {@link ConcurrentModificationError}. Those of shared classes are weakly consistent: they never throw or repeat an
 * element, and they yield every element that stays in the queue for the whole traversal.
 */
export interface QueueIterator<E> extends IteratorObject<E, undefined, unknown> {
  /**
   * Advances to the next element, without removing it.
   * @throws {@link ConcurrentModificationError} if a one-thread queue was changed other than through this iterator.
   */
  next(): IteratorResult<E, undefined>;
  /**
   * Removes the element that `next()` last yielded. Does nothing if another thread has removed it already.
   * @throws {@link IllegalStateError} before the first `next()`, or when called twice for one element.
   * @throws {@link ConcurrentModificationError} if a one-thread queue was changed other than through this iterator.
   */
  remove(): void;
  /** Returns this iterator. */
  [Symbol.iterator](): QueueIterator<E>;
}

/**
 * A group of elements. `null` and `undefined` are never elements; `0`, `""`, `false` and `NaN` can be.
 *
 * Costs are for n elements, and hold unless a class says otherwise. On a shared class, a method that covers many
 * elements is not atomic. A callback that throws leaves the collection whole and usable.
 */
export interface Collection<E> extends Iterable<E> {
  /** Returns the number of elements. O(1). */
  size(): number;
  /** Tells whether there are no elements. O(1). */
  isEmpty(): boolean;
  /**
   * Inserts an element and returns `true`. Costs one insertion.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueFullError} if there is no room.
   */
  add(element: E): boolean;
  /**
   * Inserts each item in turn, and tells whether there were any. A failure may leave a prefix inserted.
   * @throws `TypeError` if `items` is not iterable, is this collection, or holds `null` or `undefined`.
   * @throws {@link QueueFullError} if room runs out.
   */
  addAll(items: Iterable<E>): boolean;
  /** Tells whether an element equals `value`; `false` for `null` and `undefined`. O(n). */
  contains(value: E | null | undefined): boolean;
  /**
   * Tells whether every item equals some element. Costs what {@link Collection.removeAll} does.
   * @throws `TypeError` if `items` is not iterable.
   */
  containsAll(items: Iterable<E | null | undefined>): boolean;
  /** Removes the first element that equals `value`, and tells whether this call removed one. O(n). */
  remove(value: E | null | undefined): boolean;
  /**
   * Removes every element that equals one of the m items, and tells whether this call removed any.
   * O(n + m) under the default equality of any class. With the `equals` option it makes up to n × m calls of that.
   * @throws `TypeError` if `items` is not iterable.
   */
  removeAll(items: Iterable<E | null | undefined>): boolean;
  /**
   * Removes every element that equals none of the items, and tells whether this call removed any.
   * Costs what {@link Collection.removeAll} does.
   * @throws `TypeError` if `items` is not iterable.
   */
  retainAll(items: Iterable<E | null | undefined>): boolean;
  /**
   * Removes every element that satisfies `predicate`, and tells whether this call removed any. O(n).
   * @throws `TypeError` if `predicate` is not a function.
   * @throws {@link ConcurrentModificationError} if `predicate` changes a one-thread collection.
   */
  removeIf(predicate: (element: E) => unknown): boolean;
  /** Removes every element. O(n). */
  clear(): void;
  /**
   * Calls `action` with each element, in iteration order. O(n).
   * @throws `TypeError` if `action` is not a function.
   * @throws {@link ConcurrentModificationError} if `action` changes a one-thread collection.
   */
  forEach(action: (element: E) => void): void;
  /** Returns the elements in a new array, in iteration order. O(n). */
  toArray(): E[];
  /** Returns an iterator that starts at the head; priority and delay classes yield in any order. O(n) to traverse. */
  iterator(): QueueIterator<E>;
  /** The same as {@link Collection.iterator}. */
  [Symbol.iterator](): QueueIterator<E>;
  /** Returns an independent collection with the same options and elements. O(n). */
  clone(): Collection<E>;
  /** Returns the elements in the form `[1, 2, 3]`. O(n). */
  toString(): string;
  /** Returns the elements as an array, which is how `JSON.stringify` shows the collection. O(n). */
  toJSON(): E[];
}

/**
 * A collection that hands out its elements one at a time, from its head.
 *
 * |         | throws      | returns a special value |
 * | ------- | ----------- | ----------------------- |
 * | insert  | `add(e)`    | `offer(e)`              |
 * | remove  | `remove()`  | `poll()`                |
 * | examine | `element()` | `peek()`                |
 *
 * Each of these is O(1), amortised, except that the priority and delay classes insert and remove in O(log n).
 */
export interface Queue<E> extends Collection<E> {
  /**
   * Inserts an element if there is room, and tells whether it did.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueMemoryError} if a shared queue has used up its `maxBytes`.
   */
  offer(element: E): boolean;
  /** Removes and returns the head, or returns `undefined` if there is none. */
  poll(): E | undefined;
  /** Returns the head without removing it, or `undefined` if there is none. */
  peek(): E | undefined;
  /**
   * Returns the head without removing it.
   * @throws {@link NoSuchElementError} if the queue is empty.
   */
  element(): E;
  /**
   * Removes and returns the head.
   * @throws {@link NoSuchElementError} if the queue is empty.
   */
  remove(): E;
  /**
   * Removes the first element that equals `value`, and tells whether this call removed one. O(n).
   * Any argument selects this form, so `remove(undefined)` answers `false` and never removes the head.
   */
  remove(value: E | null | undefined): boolean;
  /** Returns how many more elements fit, which is `Infinity` for an unbounded queue. O(1). */
  remainingCapacity(): number;
  /**
   * Inserts the prefix of `elements` that fits, and returns its length. Once anything is inserted it returns rather
   * than throws: the error surfaces when the rest is offered. Costs one insertion an element, at most.
   * @throws `TypeError` if `elements` is not an array, or starts with `null` or `undefined`.
   */
  offerMany(elements: readonly E[]): number;
  /**
   * Removes and returns up to `max` elements from the head; `max` may be `Infinity`. Use it in place of
   * `while (!q.isEmpty()) q.poll()`, which is a race on a shared queue. Costs one removal an element, at most.
   * If a removal fails and leaves its element queued, the batch so far is returned and the next call meets the error.
   * @throws `TypeError` if `max` is not a number, and `RangeError` if it is `NaN` or a fraction.
   * @throws {@link DeliveryError} if a custom `decode` throws.
   */
  pollMany(max: number): E[];
  /**
   * Moves up to `max` elements (by default all) to `target` as one batch, and returns how many. It moves no more than
   * the target's `remainingCapacity()`. Costs what {@link Queue.pollMany} does, plus the target's insertions.
   * @throws `TypeError` if `target` is this queue, a view of it, or no collection, or if `max` is not a number.
   * @throws `RangeError` if `max` is `NaN` or a fraction.
   * @throws {@link DeliveryError} if the target or a custom `decode` throws; it holds the undelivered elements.
   */
  drainTo(target: DrainTarget<E>, max?: number): number;
  /** Returns an independent queue with the same options and elements. O(n). */
  clone(): Queue<E>;
}
