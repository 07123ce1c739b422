import { FailFastIterator } from "@threadq/queue-api";
import type { Ring } from "./ring.js";

/** Counts from the ring's head rather than in slots, so a removal that moves or resizes the storage cannot mislead it. */
export class RingIterator<E> extends FailFastIterator<E, Ring<E>> {
  readonly #stride: 1 | -1;
  #next: number;

  constructor(ring: Ring<E>, stride: 1 | -1) {
    super(ring);
    this.#stride = stride;
    this.#next = stride === 1 ? 0 : ring.count - 1;
  }

  protected step(): E | undefined {
    const index = this.#next;
    if (index < 0 || index >= this.storage.count) return undefined;
    this.#next = index + this.#stride;
    return this.storage.get(index);
  }

  protected removeStepped(): void {
    this.storage.removeAt(this.#next - this.#stride);
    if (this.#stride === 1) this.#next--;
  }
}
