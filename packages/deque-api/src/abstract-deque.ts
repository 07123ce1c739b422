// The skeleton creates the view and the view extends the skeleton, so they share a file.
import {
  AbstractQueue,
  QUEUE_IDENTITY,
  QUEUE_NAME,
  queueError,
  QueueFullError,
  type QueueIterator,
} from "@threadq/queue-api";
import type { Deque } from "./types.js";

/**
 * The skeleton of a {@link Deque}. A subclass supplies `offer`, `poll` and `peek` for each end, both iterators, `size`
 * and `clone`. Like those of `AbstractQueue`, the derived methods stay correct when other threads change the deque.
 */
export abstract class AbstractDeque<E> extends AbstractQueue<E> implements Deque<E> {
  abstract offerFirst(element: E): boolean;
  abstract offerLast(element: E): boolean;
  abstract pollFirst(): E | undefined;
  abstract pollLast(): E | undefined;
  abstract peekFirst(): E | undefined;
  abstract peekLast(): E | undefined;
  abstract descendingIterator(): QueueIterator<E>;
  abstract override clone(): Deque<E>;

  offer(element: E): boolean {
    return this.offerLast(element);
  }

  poll(): E | undefined {
    return this.pollFirst();
  }

  peek(): E | undefined {
    return this.peekFirst();
  }

  addFirst(element: E): void {
    if (!this.offerFirst(element)) throw queueError(QueueFullError, this[QUEUE_NAME]);
  }

  addLast(element: E): void {
    if (!this.offerLast(element)) throw queueError(QueueFullError, this[QUEUE_NAME]);
  }

  removeFirst(): E {
    return this.present(this.pollFirst());
  }

  removeLast(): E {
    return this.present(this.pollLast());
  }

  getFirst(): E {
    return this.present(this.peekFirst());
  }

  getLast(): E {
    return this.present(this.peekLast());
  }

  push(element: E): void {
    this.addFirst(element);
  }

  pop(): E {
    return this.removeFirst();
  }

  removeFirstOccurrence(value: E | null | undefined): boolean {
    return this.removeFirstMatch(value, this.iterator());
  }

  removeLastOccurrence(value: E | null | undefined): boolean {
    return this.removeFirstMatch(value, this.descendingIterator());
  }

  reversed(): Deque<E> {
    return new ReversedDeque<E>(this);
  }
}

/**
 * The view that {@link Deque.reversed} returns: the same elements with the ends swapped. It keeps no state, so changes
 * show on both sides at once, and each method has the cost and the errors of its mirror image. `removeIf` tests the
 * elements in the deque's own order.
 */
export class ReversedDeque<E> extends AbstractDeque<E> {
  /** The deque that this is a view of. */
  private readonly backing: Deque<E>;

  /**
   * Creates a view of `backing`. O(1).
   * @param backing - The deque that holds the elements.
   * @example
   * ```ts
   * const view = new ReversedDeque(new ArrayDeque([1, 2, 3]));
   * console.log(view.toArray()); // [ 3, 2, 1 ]
   * ```
   */
  constructor(backing: Deque<E>) {
    super();
    this.backing = backing;
  }

  // Each method calls its mirror image rather than being derived, so that a deque's override serves its view too.

  override addFirst(element: E): void {
    this.backing.addLast(element);
  }

  offerFirst(element: E): boolean {
    return this.backing.offerLast(element);
  }

  override removeFirst(): E {
    return this.backing.removeLast();
  }

  pollFirst(): E | undefined {
    return this.backing.pollLast();
  }

  override getFirst(): E {
    return this.backing.getLast();
  }

  peekFirst(): E | undefined {
    return this.backing.peekLast();
  }

  override removeFirstOccurrence(value: E | null | undefined): boolean {
    return this.backing.removeLastOccurrence(value);
  }

  override addLast(element: E): void {
    this.backing.addFirst(element);
  }

  offerLast(element: E): boolean {
    return this.backing.offerFirst(element);
  }

  override removeLast(): E {
    return this.backing.removeFirst();
  }

  pollLast(): E | undefined {
    return this.backing.pollFirst();
  }

  override getLast(): E {
    return this.backing.getFirst();
  }

  peekLast(): E | undefined {
    return this.backing.peekFirst();
  }

  override removeLastOccurrence(value: E | null | undefined): boolean {
    return this.backing.removeFirstOccurrence(value);
  }

  iterator(): QueueIterator<E> {
    return this.backing.descendingIterator();
  }

  descendingIterator(): QueueIterator<E> {
    return this.backing.iterator();
  }

  /**
   * Returns the deque that this is a view of. O(1).
   * @example
   * ```ts
   * const letters = new ArrayDeque(["a", "b"]);
   * console.log(new ReversedDeque(letters).reversed() === letters); // true
   * ```
   */
  override reversed(): Deque<E> {
    return this.backing;
  }

  /**
   * Returns the reversed view of a clone of the deque. O(n).
   * @example
   * ```ts
   * const letters = new ArrayDeque(["a", "b"]);
   * const copy = new ReversedDeque(letters).clone();
   * letters.clear();
   * console.log(copy.toArray()); // [ 'b', 'a' ]
   * ```
   */
  clone(): Deque<E> {
    return this.backing.clone().reversed();
  }

  size(): number {
    return this.backing.size();
  }

  // Whatever compares elements or does not depend on direction is left to the deque, which knows the fastest way.

  override remove(): E;
  override remove(value: E | null | undefined): boolean;
  override remove(value?: E | null): E | boolean {
    return arguments.length === 0 ? this.removeFirst() : this.removeFirstOccurrence(value);
  }

  override isEmpty(): boolean {
    return this.backing.isEmpty();
  }

  override remainingCapacity(): number {
    return this.backing.remainingCapacity();
  }

  override contains(value: E | null | undefined): boolean {
    return this.backing.contains(value);
  }

  override containsAll(items: Iterable<E | null | undefined>): boolean {
    // A subclass's `contains` has the last word.
    return this.contains === ReversedDeque.prototype.contains
      ? this.backing.containsAll(items)
      : super.containsAll(items);
  }

  override removeAll(items: Iterable<E | null | undefined>): boolean {
    return this.backing.removeAll(items);
  }

  override retainAll(items: Iterable<E | null | undefined>): boolean {
    return this.backing.retainAll(items);
  }

  override removeIf(predicate: (element: E) => unknown): boolean {
    return this.backing.removeIf(predicate);
  }

  override clear(): void {
    this.backing.clear();
  }

  /** @internal */
  override get [QUEUE_IDENTITY](): unknown {
    return (this.backing as Partial<AbstractQueue<E>>)[QUEUE_IDENTITY] ?? this.backing;
  }
}
