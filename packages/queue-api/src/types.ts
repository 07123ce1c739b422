/** Tells whether the value that a caller asked for equals an element. Neither is ever `null` or `undefined`. */
export type Equals<E> = (wanted: E, element: E) => boolean;

/** Returns a negative number if `a` comes before `b`, a positive number if after, and zero for a tie. */
export type Comparator<E> = (a: E, b: E) => number;

/** The options that every queue takes. */
export interface QueueOptions<E> {
  /**
   * The initial elements, inserted in iteration order.
   * @example
   * ```ts
   * const queue = new ArrayDeque({ items: new Set(["a", "b"]) });
   * console.log(queue.size()); // 2
   * ```
   */
  items?: Iterable<E> | undefined;
  /**
   * The equality of `contains` and of the removals by value. The default is SameValueZero, as in `Set`, for
   * one-thread classes, and structural equality for shared classes, which hold copies.
   * @example
   * ```ts
   * const equals = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();
   * const queue = new ArrayDeque({ items: ["Ada"], equals });
   * console.log(queue.contains("ADA")); // true
   * ```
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
   * @example
   * ```ts
   * const iterator = new ArrayDeque(["a"]).iterator();
   * console.log(iterator.next()); // { value: 'a', done: false }
   * console.log(iterator.next().done); // true
   * ```
   */
  next(): IteratorResult<E, undefined>;
  /**
   * Removes the element that `next()` last yielded. Does nothing if another thread has removed it already.
   * @throws {@link IllegalStateError} before the first `next()`, or when called twice for one element.
   * @throws {@link ConcurrentModificationError} if a one-thread queue was changed other than through this iterator.
   * @example
   * ```ts
   * const numbers = new ArrayDeque([1, 2, 3]);
   * const iterator = numbers.iterator();
   * for (const n of iterator) if (n === 2) iterator.remove();
   * console.log(numbers.toArray()); // [ 1, 3 ]
   * ```
   */
  remove(): void;
  /**
   * Returns this iterator.
   * @example
   * ```ts
   * const iterator = new ArrayDeque(["header", "a", "b"]).iterator();
   * iterator.next();
   * console.log([...iterator]); // [ 'a', 'b' ]
   * ```
   */
  [Symbol.iterator](): QueueIterator<E>;
}

/**
 * A group of elements. `null` and `undefined` are never elements; `0`, `""`, `false` and `NaN` can be.
 *
 * Costs are for n elements, and hold unless a class says otherwise. On a shared class, a method that covers many
 * elements is not atomic. A callback that throws leaves the collection whole and usable.
 */
export interface Collection<E> extends Iterable<E> {
  /**
   * Returns the number of elements. O(1).
   * @example
   * ```ts
   * const queue = new ArrayDeque(["a", "b"]);
   * console.log(queue.size()); // 2
   * ```
   */
  size(): number;
  /**
   * Tells whether there are no elements. O(1).
   * @example
   * ```ts
   * const queue = new ArrayDeque(["a"]);
   * console.log(queue.isEmpty()); // false
   * queue.poll();
   * console.log(queue.isEmpty()); // true
   * ```
   */
  isEmpty(): boolean;
  /**
   * Inserts an element and returns `true`. Costs one insertion.
   * @param element - The element to insert.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueFullError} if there is no room.
   * @example
   * ```ts
   * const queue = new ArrayDeque<string>();
   * queue.add("a");
   * console.log(queue.peek()); // a
   * ```
   */
  add(element: E): boolean;
  /**
   * Inserts each item in turn, and tells whether there were any. A failure may leave a prefix inserted.
   * @param items - The elements to insert, in order.
   * @throws `TypeError` if `items` is not iterable, is this collection, or holds `null` or `undefined`.
   * @throws {@link QueueFullError} if room runs out.
   * @example
   * ```ts
   * const queue = new ArrayDeque<string>();
   * queue.addAll(new Set(["a", "b"]));
   * console.log(queue.size()); // 2
   * ```
   */
  addAll(items: Iterable<E>): boolean;
  /**
   * Tells whether an element equals `value`; `false` for `null` and `undefined`. O(n).
   * @param value - The value to look for.
   * @example
   * ```ts
   * const queue = new ArrayDeque(["a", "b"]);
   * console.log(queue.contains("b")); // true
   * console.log(queue.contains("z")); // false
   * ```
   */
  contains(value: E | null | undefined): boolean;
  /**
   * Tells whether every item equals some element. Costs what {@link Collection.removeAll} does.
   * @param items - The values to look for.
   * @throws `TypeError` if `items` is not iterable.
   * @example
   * ```ts
   * const queue = new ArrayDeque(["a", "b", "c"]);
   * console.log(queue.containsAll(["c", "a"])); // true
   * console.log(queue.containsAll(["a", "z"])); // false
   * ```
   */
  containsAll(items: Iterable<E | null | undefined>): boolean;
  /**
   * Removes the first element that equals `value`, and tells whether this call removed one. O(n).
   * @param value - The value to look for.
   * @example
   * ```ts
   * const queue = new ArrayDeque(["a", "b"]);
   * console.log(queue.remove("b")); // true
   * console.log(queue.toArray()); // [ 'a' ]
   * ```
   */
  remove(value: E | null | undefined): boolean;
  /**
   * Removes every element that equals one of the m items, and tells whether this call removed any.
   * O(n + m) under the default equality of any class. With the `equals` option it makes up to n × m calls of that.
   * @param items - The values to remove.
   * @throws `TypeError` if `items` is not iterable.
   * @example
   * ```ts
   * const queue = new ArrayDeque(["a", "a", "b", "c"]);
   * queue.removeAll(["a", "c"]);
   * console.log(queue.toArray()); // [ 'b' ]
   * ```
   */
  removeAll(items: Iterable<E | null | undefined>): boolean;
  /**
   * Removes every element that equals none of the items, and tells whether this call removed any.
   * Costs what {@link Collection.removeAll} does.
   * @param items - The values to keep.
   * @throws `TypeError` if `items` is not iterable.
   * @example
   * ```ts
   * const queue = new ArrayDeque(["a", "b", "c"]);
   * queue.retainAll(["b", "z"]);
   * console.log(queue.toArray()); // [ 'b' ]
   * ```
   */
  retainAll(items: Iterable<E | null | undefined>): boolean;
  /**
   * Removes every element that satisfies `predicate`, and tells whether this call removed any. O(n).
   * @param predicate - Returns a truthy value for an element that is to go.
   * @throws `TypeError` if `predicate` is not a function.
   * @throws {@link ConcurrentModificationError} if `predicate` changes a one-thread collection.
   * @example
   * ```ts
   * const queue = new ArrayDeque([1, 2, 3]);
   * console.log(queue.removeIf((n) => n % 2 === 1)); // true
   * console.log(queue.toArray()); // [ 2 ]
   * ```
   */
  removeIf(predicate: (element: E) => unknown): boolean;
  /**
   * Removes every element. O(n).
   * @example
   * ```ts
   * const queue = new ArrayDeque(["a", "b"]);
   * queue.clear();
   * console.log(queue.size()); // 0
   * ```
   */
  clear(): void;
  /**
   * Calls `action` with each element, in iteration order. O(n).
   * @param action - Receives the element alone, with no index.
   * @throws `TypeError` if `action` is not a function.
   * @throws {@link ConcurrentModificationError} if `action` changes a one-thread collection.
   * @example
   * ```ts
   * const queue = new ArrayDeque([1, 2, 3]);
   * let sum = 0;
   * queue.forEach((n) => (sum += n));
   * console.log(sum); // 6
   * ```
   */
  forEach(action: (element: E) => void): void;
  /**
   * Returns the elements in a new array, in iteration order. O(n).
   * @example
   * ```ts
   * const queue = new ArrayDeque(["a", "b"]);
   * console.log(queue.toArray()); // [ 'a', 'b' ]
   * ```
   */
  toArray(): E[];
  /**
   * Returns an iterator that starts at the head; priority and delay classes yield in any order. O(n) to traverse.
   * @example
   * ```ts
   * const queue = new ArrayDeque([1, 2, 3]);
   * const iterator = queue.iterator();
   * for (const n of iterator) if (n !== 2) iterator.remove();
   * console.log(queue.toArray()); // [ 2 ]
   * ```
   */
  iterator(): QueueIterator<E>;
  /**
   * The same as {@link Collection.iterator}.
   * @example
   * ```ts
   * const queue = new ArrayDeque(["a", "b"]);
   * for (const letter of queue) console.log(letter); // a b
   * console.log(queue.size()); // 2
   * ```
   */
  [Symbol.iterator](): QueueIterator<E>;
  /**
   * Returns an independent collection with the same options and elements. O(n).
   * @example
   * ```ts
   * const queue = new ArrayDeque(["a", "b"]);
   * const copy = queue.clone();
   * queue.clear();
   * console.log(copy.size()); // 2
   * ```
   */
  clone(): Collection<E>;
  /**
   * Returns the elements in the form `[1, 2, 3]`. O(n).
   * @example
   * ```ts
   * const queue = new ArrayDeque([1, 2, 3]);
   * console.log(`Waiting: ${queue}`); // Waiting: [1, 2, 3]
   * ```
   */
  toString(): string;
  /**
   * Returns the elements as an array, which is how `JSON.stringify` shows the collection. O(n).
   * @example
   * ```ts
   * const queue = new ArrayDeque([1, 2, 3]);
   * console.log(JSON.stringify({ queue })); // {"queue":[1,2,3]}
   * ```
   */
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
   * @param element - The element to insert.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws {@link QueueMemoryError} if a shared queue has used up its `maxBytes`.
   * @example
   * ```ts
   * const queue = new ArrayBlockingQueue<string>(1);
   * console.log(queue.offer("a")); // true
   * console.log(queue.offer("b")); // false
   * ```
   * @example
   * ```ts
   * const queue = new ArrayDeque<string>();
   * console.log(queue.offer("a")); // true
   * console.log(queue.peek()); // a
   * ```
   */
  offer(element: E): boolean;
  /**
   * Removes and returns the head, or returns `undefined` if there is none.
   * @example
   * ```ts
   * const queue = new ArrayDeque(["a"]);
   * console.log(queue.poll()); // a
   * console.log(queue.poll()); // undefined
   * ```
   */
  poll(): E | undefined;
  /**
   * Returns the head without removing it, or `undefined` if there is none.
   * @example
   * ```ts
   * const queue = new ArrayDeque(["a", "b"]);
   * console.log(queue.peek()); // a
   * console.log(queue.size()); // 2
   * ```
   */
  peek(): E | undefined;
  /**
   * Returns the head without removing it.
   * @throws {@link NoSuchElementError} if the queue is empty.
   * @example
   * ```ts
   * const queue = new ArrayDeque(["a", "b"]);
   * console.log(queue.element()); // a
   * console.log(queue.size()); // 2
   * ```
   */
  element(): E;
  /**
   * Removes and returns the head.
   * @throws {@link NoSuchElementError} if the queue is empty.
   * @example
   * ```ts
   * const queue = new ArrayDeque(["a", "b"]);
   * console.log(queue.remove()); // a
   * console.log(queue.size()); // 1
   * ```
   */
  remove(): E;
  /**
   * Removes the first element that equals `value`, and tells whether this call removed one. O(n).
   * Any argument selects this form, so `remove(undefined)` answers `false` and never removes the head.
   */
  remove(value: E | null | undefined): boolean;
  /**
   * Returns how many more elements fit, which is `Infinity` for an unbounded queue. O(1).
   * @example
   * ```ts
   * const queue = new ArrayBlockingQueue<string>(3);
   * queue.add("a");
   * console.log(queue.remainingCapacity()); // 2
   * ```
   * @example
   * ```ts
   * const queue = new ArrayDeque(["a"]);
   * console.log(queue.remainingCapacity()); // Infinity
   * ```
   */
  remainingCapacity(): number;
  /**
   * Inserts the prefix of `elements` that fits, and returns its length. Once anything is inserted it returns rather
   * than throws: the error surfaces when the rest is offered. Costs one insertion an element, at most.
   * @param elements - The elements to insert, in order.
   * @throws `TypeError` if `elements` is not an array, or starts with `null` or `undefined`.
   * @example
   * ```ts
   * const queue = new ArrayBlockingQueue<string>(2);
   * const letters = ["a", "b", "c"];
   * const count = queue.offerMany(letters);
   * console.log(letters.slice(count)); // [ 'c' ]
   * ```
   * @example
   * ```ts
   * const queue = new ArrayDeque<string>();
   * console.log(queue.offerMany(["a", "b", "c"])); // 3
   * ```
   */
  offerMany(elements: readonly E[]): number;
  /**
   * Removes and returns up to `max` elements from the head; `max` may be `Infinity`. Use it in place of
   * `while (!q.isEmpty()) q.poll()`, which is a race on a shared queue. Costs one removal an element, at most.
   * If a removal fails and leaves its element queued, the batch so far is returned and the next call meets the error.
   * @param max - The most elements to remove. It may be `Infinity`.
   * @throws `TypeError` if `max` is not a number, and `RangeError` if it is `NaN` or a fraction.
   * @throws {@link DeliveryError} if a custom `decode` throws.
   * @example
   * ```ts
   * const queue = new ArrayDeque(["a", "b", "c"]);
   * console.log(queue.pollMany(2)); // [ 'a', 'b' ]
   * console.log(queue.pollMany(2)); // [ 'c' ]
   * ```
   */
  pollMany(max: number): E[];
  /**
   * Moves up to `max` elements (by default all) to `target` as one batch, and returns how many. It moves no more than
   * the target's `remainingCapacity()`. Costs what {@link Queue.pollMany} does, plus the target's insertions.
   * @param target - An array, a `Set`, or a collection with an `add` method.
   * @param max - The most elements to move. The default is all.
   * @throws `TypeError` if `target` is this queue, a view of it, or no collection, or if `max` is not a number.
   * @throws `RangeError` if `max` is `NaN` or a fraction.
   * @throws {@link DeliveryError} if the target or a custom `decode` throws; it holds the undelivered elements.
   * @example
   * ```ts
   * const queue = new ArrayDeque(["a", "b", "c"]);
   * const batch: string[] = [];
   * console.log(queue.drainTo(batch, 2)); // 2
   * console.log(batch); // [ 'a', 'b' ]
   * ```
   */
  drainTo(target: DrainTarget<E>, max?: number): number;
  /** Returns an independent queue with the same options and elements. O(n). */
  clone(): Queue<E>;
}
