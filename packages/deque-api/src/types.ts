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
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws `QueueFullError` if there is no room.
   */
  addFirst(element: E): void;
  /**
   * Inserts an element at the back.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws `QueueFullError` if there is no room.
   */
  addLast(element: E): void;
  /**
   * Inserts an element at the front if there is room, and tells whether it did.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws `QueueMemoryError` if a shared deque has used up its `maxBytes`.
   */
  offerFirst(element: E): boolean;
  /**
   * Inserts an element at the back if there is room, and tells whether it did.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws `QueueMemoryError` if a shared deque has used up its `maxBytes`.
   */
  offerLast(element: E): boolean;
  /**
   * Removes and returns the element at the front.
   * @throws `NoSuchElementError` if the deque is empty.
   */
  removeFirst(): E;
  /**
   * Removes and returns the element at the back.
   * @throws `NoSuchElementError` if the deque is empty.
   */
  removeLast(): E;
  /** Removes and returns the element at the front, or returns `undefined` if the deque is empty. */
  pollFirst(): E | undefined;
  /** Removes and returns the element at the back, or returns `undefined` if the deque is empty. */
  pollLast(): E | undefined;
  /**
   * Returns the element at the front without removing it.
   * @throws `NoSuchElementError` if the deque is empty.
   */
  getFirst(): E;
  /**
   * Returns the element at the back without removing it.
   * @throws `NoSuchElementError` if the deque is empty.
   */
  getLast(): E;
  /** Returns the element at the front without removing it, or `undefined` if the deque is empty. */
  peekFirst(): E | undefined;
  /** Returns the element at the back without removing it, or `undefined` if the deque is empty. */
  peekLast(): E | undefined;
  /** Removes the element nearest the front that equals `value`, and tells whether this call removed one. O(n). */
  removeFirstOccurrence(value: E | null | undefined): boolean;
  /** Removes the element nearest the back that equals `value`, and tells whether this call removed one. O(n). */
  removeLastOccurrence(value: E | null | undefined): boolean;
  /**
   * Inserts an element at the **front**, as in Java and unlike `Array.prototype.push`.
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws `QueueFullError` if there is no room.
   */
  push(element: E): void;
  /**
   * Removes and returns the element at the **front**, as in Java and unlike `Array.prototype.pop`.
   * @throws `NoSuchElementError` if the deque is empty.
   */
  pop(): E;
  /** Returns an iterator that runs from the back to the front. O(n) to traverse. */
  descendingIterator(): QueueIterator<E>;
  /** Returns a write-through view with the ends swapped, whose own `reversed()` is this deque. O(1). */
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
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws `QueueMemoryError` if a shared deque has used up its `maxBytes`.
   */
  offerFirstAndReturnToken(element: E): Token;
  /**
   * Inserts an element at the back, and returns the token that removes it. O(1).
   * @throws `TypeError` if the element is `null` or `undefined`.
   * @throws `QueueMemoryError` if a shared deque has used up its `maxBytes`.
   */
  offerLastAndReturnToken(element: E): Token;
  /**
   * Removes the element that `token` was issued for, and tells whether this call did so. A token whose element is
   * already gone answers `false`, however long ago it went. O(1).
   * @throws `TypeError` if `token` is another deque's, or no token.
   */
  removeToken(token: Token): boolean;
}
