import { AbstractQueueIterator } from "./abstract-queue-iterator.js";
import { requireFunction } from "./checks.js";
import { ConcurrentModificationError } from "./errors.js";
import type { Collection } from "./types.js";

/**
 * An iterator over a one-thread queue that throws once anything else has changed the queue.
 * @internal
 */
export abstract class FailFastIterator<E> extends AbstractQueueIterator<E> {
  #expected: number;

  /** @param changes - What `changes()` returns at the start. */
  constructor(changes: number) {
    super();
    this.#expected = changes;
  }

  /** Returns a number that moves on with every insertion and removal. */
  protected abstract changes(): number;

  /** As `advance`, on a queue that is known to be unchanged. */
  protected abstract step(): E | undefined;

  /** As `removeCurrent`, on a queue that is known to be unchanged. */
  protected abstract removeStepped(): void;

  protected advance(): E | undefined {
    this.#requireUnchanged();
    return this.step();
  }

  protected removeCurrent(): boolean {
    this.#requireUnchanged();
    this.removeStepped();
    this.#expected = this.changes();
    return true;
  }

  #requireUnchanged(): void {
    if (this.changes() !== this.#expected) throw new ConcurrentModificationError();
  }
}

/**
 * The first half of a `removeIf` that rebuilds its storage: returns the elements that fail `predicate`, or `undefined`
 * if all do. It changes nothing, so a predicate that throws leaves the queue as it was.
 * @internal
 */
export function survivorsOf<E>(queue: Collection<E>, predicate: (element: E) => unknown): E[] | undefined {
  requireFunction(predicate, "predicate");
  const survivors: E[] = [];
  for (const element of queue) if (!predicate(element)) survivors.push(element);
  return survivors.length < queue.size() ? survivors : undefined;
}
