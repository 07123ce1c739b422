import { AbstractQueue, QueueFullError, type QueueIterator } from "@threadq/queue-api";
import { ReversedDeque } from "./reversed-deque.js";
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
    if (!this.offerFirst(element)) throw new QueueFullError();
  }

  addLast(element: E): void {
    if (!this.offerLast(element)) throw new QueueFullError();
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
