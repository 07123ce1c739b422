// Uses of a queue that take several of its methods, and that scenarios treat as one call.

interface RemovingIterator extends Iterable<unknown> {
  tryRemove(): boolean;
}

interface Traversable {
  iterator(): RemovingIterator;
  descendingIterator(): RemovingIterator;
  removeIf(test: (element: unknown) => boolean): boolean;
}

function isSame(copy: unknown, element: unknown): boolean {
  return JSON.stringify(copy) === JSON.stringify(element);
}

function removeThrough(iterator: RemovingIterator, element: unknown): boolean {
  for (const each of iterator) if (isSame(each, element)) return iterator.tryRemove();
  return false;
}

/** By name: the method that a class must have, and what to do. */
export const IDIOMS: Partial<
  Record<string, { needs: string; run: (queue: Traversable, element: unknown) => unknown }>
> = {
  iterate: { needs: "iterator", run: (queue) => [...queue.iterator()] },
  iterateBack: { needs: "descendingIterator", run: (queue) => [...queue.descendingIterator()].reverse() },
  removeByIterator: { needs: "iterator", run: (queue, element) => removeThrough(queue.iterator(), element) },
  removeByIteratorBack: {
    needs: "descendingIterator",
    run: (queue, element) => removeThrough(queue.descendingIterator(), element),
  },
  removeByPredicate: { needs: "removeIf", run: (queue, element) => queue.removeIf((each) => isSame(each, element)) },
};
