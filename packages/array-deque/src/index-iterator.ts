import { FailFastIterator } from "@threadq/queue-api";

interface Indexed<E> {
  size(): number;
  at(index: number): E | undefined;
}

/** Counts from the front of the deque, so a removal that moves elements or resizes the storage cannot mislead it. */
export class IndexIterator<E> extends FailFastIterator<E> {
  protected readonly changes: () => number;
  readonly #deque: Indexed<E>;
  readonly #stride: 1 | -1;
  readonly #removeAt: (index: number) => void;
  #next: number;

  constructor(deque: Indexed<E>, stride: 1 | -1, changes: () => number, removeAt: (index: number) => void) {
    super(changes());
    this.changes = changes;
    this.#deque = deque;
    this.#stride = stride;
    this.#removeAt = removeAt;
    this.#next = stride === 1 ? 0 : deque.size() - 1;
  }

  protected step(): E | undefined {
    const element = this.#next < 0 ? undefined : this.#deque.at(this.#next);
    if (element !== undefined) this.#next += this.#stride;
    return element;
  }

  protected removeStepped(): void {
    this.#removeAt(this.#next - this.#stride);
    if (this.#stride === 1) this.#next--;
  }
}
