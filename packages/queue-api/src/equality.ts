import { requireIterable } from "./checks.js";
import type { Equals } from "./types.js";

/**
 * The equality of `Set` and `Array.prototype.includes`, and the default of the one-thread classes.
 * @internal
 */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

/** Returns a test for "equals one of `items`". It reads them once, up front, so they may come from the queue itself. */
export function memberOf<E>(items: Iterable<E | null | undefined>, equals: Equals<E>): (element: E) => boolean {
  requireIterable(items, "items");
  if (equals === sameValueZero) {
    const set = new Set(items);
    return (element) => set.has(element);
  }
  const list = Array.from(items).filter((item): item is E => item !== undefined && item !== null);
  return (element) => list.some((item) => equals(item, element));
}
