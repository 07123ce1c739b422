import { AbstractQueueIterator } from "./abstract-queue-iterator.js";
import { requireFunction } from "./checks.js";
import { ConcurrentModificationError } from "./errors.js";
import type { Collection } from "./types.js";

/**
 * The storage of a one-thread queue. `changes` moves on with every insertion and removal.
 * @internal
 */
export interface Changing {
  readonly changes: number;
}

/**
 * An iterator over one-thread storage that throws once anything else has changed it.
 * @internal
 */
export abstract class FailFastIterator<E, S extends Changing> extends AbstractQueueIterator<E> {
  protected readonly storage: S;
  #expected: number;

  constructor(storage: S) {
    super();
    this.storage = storage;
    this.#expected = storage.changes;
  }

  /** As `advance`, on storage that is known to be unchanged. */
  protected abstract step(): E | undefined;

  /** As `removeCurrent`, on storage that is known to be unchanged. */
  protected abstract removeStepped(): void;

  protected advance(): E | undefined {
    requireUnchanged(this.storage, this.#expected);
    return this.step();
  }

  protected removeCurrent(): boolean {
    requireUnchanged(this.storage, this.#expected);
    this.removeStepped();
    this.#expected = this.storage.changes;
    return true;
  }
}

function requireUnchanged(storage: Changing, expected: number): void {
  if (storage.changes !== expected) throw new ConcurrentModificationError();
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
