import { FailFastIterator } from "@threadq/queue-api";
import type { Heap } from "./heap.js";

/**
 * Walks the heap's array. A removal can lift the unvisited last element into the part already walked; such elements
 * are set aside and yielded at the end.
 */
export class HeapIterator<E> extends FailFastIterator<E> {
  readonly #heap: Heap<E>;
  #next = 0;
  readonly #lifted: E[] = [];
  /** The element last yielded, once those set aside have their turn. */
  #late: E | undefined;

  constructor(heap: Heap<E>) {
    heap.gather();
    super(heap.changes);
    this.#heap = heap;
  }

  protected changes(): number {
    return this.#heap.changes;
  }

  protected step(): E | undefined {
    const { items } = this.#heap;
    if (this.#next < items.length) return items[this.#next++];
    return this.#lifted.length === 0 ? undefined : (this.#late = this.#lifted.pop());
  }

  protected removeStepped(): void {
    const heap = this.#heap;
    if (this.#late !== undefined) {
      // `indexOf` would confuse 0 with -0, and never find NaN.
      heap.removeAt(heap.items.findIndex((element) => Object.is(element, this.#late)));
      this.#late = undefined;
      return;
    }
    const lifted = heap.removeAt(this.#next - 1);
    // The vacated place now holds its visited parent if an element was lifted, and otherwise an unvisited element.
    if (lifted === undefined) this.#next--;
    else this.#lifted.push(lifted);
  }
}
