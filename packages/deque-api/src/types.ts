import type { Queue, QueueIterator } from "@threadq/queue-api";

/**
 * A queue that inserts and removes at both ends. As a `Queue` it inserts at the back and removes from the front; as a
 * stack it works at the front.
 *
 * |         | throws                      | returns a special value   |
 * | ------- | --------------------------- | ------------------------- |
 * | insert  | `addFirst`, `addLast`       | `offerFirst`, `offerLast` |
 * | remove  | `removeFirst`, `removeLast` | `pollFirst`, `pollLast`   |
 * | examine | `getFirst`, `getLast`       | `peekFirst`, `peekLast`   |
 *
 * Each of these, `push` and `pop` are O(1), amortised.
 */
export interface Deque<E> extends Queue<E> {
  /**
   * Inserts an element at the front.
   * @param element - The element to insert.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws `QueueFullError` if there is no room.
   * @example
   * ```ts
   * const deque = new ArrayDeque(["b"]);
   * deque.addFirst("a");
   * console.log(deque.toArray()); // [ 'a', 'b' ]
   * ```
   */
  addFirst(element: E): void;
  /**
   * Inserts an element at the back.
   * @param element - The element to insert.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws `QueueFullError` if there is no room.
   * @example
   * ```ts
   * const deque = new ArrayDeque(["a"]);
   * deque.addLast("b");
   * console.log(deque.toArray()); // [ 'a', 'b' ]
   * ```
   */
  addLast(element: E): void;
  /**
   * Inserts an element at the front if there is room, and tells whether it did.
   * @param element - The element to insert.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws `QueueMemoryError` if a shared deque has used up its `maxBytes`.
   * @example
   * ```ts
   * const deque = new ArrayDeque(["b"]);
   * console.log(deque.offerFirst("a")); // true
   * console.log(deque.toArray()); // [ 'a', 'b' ]
   * ```
   */
  offerFirst(element: E): boolean;
  /**
   * Inserts an element at the back if there is room, and tells whether it did.
   * @param element - The element to insert.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws `QueueMemoryError` if a shared deque has used up its `maxBytes`.
   * @example
   * ```ts
   * const deque = new ArrayDeque(["a"]);
   * console.log(deque.offerLast("b")); // true
   * console.log(deque.toArray()); // [ 'a', 'b' ]
   * ```
   */
  offerLast(element: E): boolean;
  /**
   * Removes and returns the element at the front.
   * @throws `NoSuchElementError` if the deque is empty.
   * @example
   * ```ts
   * const deque = new ArrayDeque(["a", "b"]);
   * console.log(deque.removeFirst()); // a
   * console.log(deque.toArray()); // [ 'b' ]
   * ```
   */
  removeFirst(): E;
  /**
   * Removes and returns the element at the back.
   * @throws `NoSuchElementError` if the deque is empty.
   * @example
   * ```ts
   * const deque = new ArrayDeque(["a", "b"]);
   * console.log(deque.removeLast()); // b
   * console.log(deque.toArray()); // [ 'a' ]
   * ```
   */
  removeLast(): E;
  /**
   * Removes and returns the element at the front, or returns `undefined` if the deque is empty.
   * @example
   * ```ts
   * const deque = new ArrayDeque(["a", "b"]);
   * console.log(deque.pollFirst(), deque.pollFirst()); // a b
   * console.log(deque.pollFirst()); // undefined
   * ```
   */
  pollFirst(): E | undefined;
  /**
   * Removes and returns the element at the back, or returns `undefined` if the deque is empty.
   * @example
   * ```ts
   * const deque = new ArrayDeque(["a", "b"]);
   * console.log(deque.pollLast(), deque.pollLast()); // b a
   * console.log(deque.pollLast()); // undefined
   * ```
   */
  pollLast(): E | undefined;
  /**
   * Returns the element at the front without removing it.
   * @throws `NoSuchElementError` if the deque is empty.
   * @example
   * ```ts
   * const deque = new ArrayDeque(["a", "b"]);
   * console.log(deque.getFirst()); // a
   * console.log(deque.size()); // 2
   * ```
   */
  getFirst(): E;
  /**
   * Returns the element at the back without removing it.
   * @throws `NoSuchElementError` if the deque is empty.
   * @example
   * ```ts
   * const deque = new ArrayDeque(["a", "b"]);
   * console.log(deque.getLast()); // b
   * console.log(deque.size()); // 2
   * ```
   */
  getLast(): E;
  /**
   * Returns the element at the front without removing it, or `undefined` if the deque is empty.
   * @example
   * ```ts
   * const deque = new ArrayDeque(["a", "b"]);
   * console.log(deque.peekFirst()); // a
   * deque.clear();
   * console.log(deque.peekFirst()); // undefined
   * ```
   */
  peekFirst(): E | undefined;
  /**
   * Returns the element at the back without removing it, or `undefined` if the deque is empty.
   * @example
   * ```ts
   * const deque = new ArrayDeque(["a", "b"]);
   * console.log(deque.peekLast()); // b
   * deque.clear();
   * console.log(deque.peekLast()); // undefined
   * ```
   */
  peekLast(): E | undefined;
  /**
   * Removes the element nearest the front that equals `value`, and tells whether this call removed one. O(n).
   * @param value - The value to look for.
   * @example
   * ```ts
   * const deque = new ArrayDeque(["a", "b", "a"]);
   * deque.removeFirstOccurrence("a");
   * console.log(deque.toArray()); // [ 'b', 'a' ]
   * ```
   */
  removeFirstOccurrence(value: E | null | undefined): boolean;
  /**
   * Removes the element nearest the back that equals `value`, and tells whether this call removed one. O(n).
   * @param value - The value to look for.
   * @example
   * ```ts
   * const deque = new ArrayDeque(["a", "b", "a"]);
   * deque.removeLastOccurrence("a");
   * console.log(deque.toArray()); // [ 'a', 'b' ]
   * ```
   */
  removeLastOccurrence(value: E | null | undefined): boolean;
  /**
   * Inserts an element at the **front**, as in Java and unlike `Array.prototype.push`.
   * @param element - The element to insert.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws `QueueFullError` if there is no room.
   * @example
   * ```ts
   * const deque = new ArrayDeque<string>();
   * deque.push("older");
   * deque.push("newer");
   * console.log(deque.toArray()); // [ 'newer', 'older' ]
   * ```
   */
  push(element: E): void;
  /**
   * Removes and returns the element at the **front**, as in Java and unlike `Array.prototype.pop`.
   * @throws `NoSuchElementError` if the deque is empty.
   * @example
   * ```ts
   * const deque = new ArrayDeque<string>();
   * deque.push("older");
   * deque.push("newer");
   * console.log(deque.pop()); // newer
   * ```
   */
  pop(): E;
  /**
   * Returns an iterator that runs from the back to the front. O(n) to traverse.
   * @example
   * ```ts
   * const deque = new ArrayDeque([1, 2, 3]);
   * console.log([...deque.descendingIterator()]); // [ 3, 2, 1 ]
   * ```
   */
  descendingIterator(): QueueIterator<E>;
  /**
   * Returns a write-through view with the ends swapped, whose own `reversed()` is this deque. O(1).
   * @example
   * ```ts
   * const deque = new ArrayDeque([1, 2, 3]);
   * const view = deque.reversed();
   * console.log(view.poll()); // 3
   * console.log(deque.toArray()); // [ 1, 2 ]
   * ```
   */
  reversed(): Deque<E>;
  /** Returns an independent deque with the same options and elements. O(n). */
  clone(): Deque<E>;
}

/**
 * A deque that can remove an element from anywhere in constant time, given the token from its insertion.
 * @typeParam Token - The implementation's token, which is opaque: keep it and hand it back.
 */
export interface DirectDeque<E, Token = unknown> extends Deque<E> {
  /**
   * Inserts an element at the front, and returns the token that removes it. O(1).
   * @param element - The element to insert.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws `QueueMemoryError` if a shared deque has used up its `maxBytes`.
   * @example
   * ```ts
   * const deque = new LinkedList(["routine"]);
   * const token = deque.offerFirstAndReturnToken("urgent");
   * console.log(deque.peekFirst()); // urgent
   * deque.removeToken(token);
   * console.log(deque.peekFirst()); // routine
   * ```
   */
  offerFirstAndReturnToken(element: E): Token;
  /**
   * Inserts an element at the back, and returns the token that removes it. O(1).
   * @param element - The element to insert.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws `QueueMemoryError` if a shared deque has used up its `maxBytes`.
   * @example
   * ```ts
   * const deque = new LinkedList(["a"]);
   * const token = deque.offerLastAndReturnToken("b");
   * deque.addLast("c");
   * deque.removeToken(token);
   * console.log(deque.toArray()); // [ 'a', 'c' ]
   * ```
   */
  offerLastAndReturnToken(element: E): Token;
  /**
   * Removes the element that `token` was issued for, and tells whether this call did so. A token whose element is
   * already gone answers `false`, however long ago it went. O(1).
   * @param token - What the insertion of the element returned.
   * @throws `TypeError` if `token` is another deque's, or no token.
   * @example
   * ```ts
   * const deque = new LinkedList<string>();
   * const token = deque.offerLastAndReturnToken("a");
   * console.log(deque.removeToken(token)); // true
   * console.log(deque.removeToken(token)); // false
   * ```
   */
  removeToken(token: Token): boolean;
}
