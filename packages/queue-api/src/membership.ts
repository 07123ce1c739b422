// Tests of many values against many, in linear time wherever the equality allows it.
import { requireIterable } from "./checks.js";
import { sameValueZero } from "./equality.js";
import type { Equals } from "./types.js";

/** A value's keys, which compare as those of a `Map` do, or `undefined` if it must be compared with everything. */
type KeysOf<E> = (value: E) => readonly unknown[] | undefined;

/**
 * Narrows the search for equal values: if `equals(wanted, element)` holds, the two have a key in common.
 */
interface Hashing<E> {
  readonly wanted: KeysOf<E>;
  readonly element: KeysOf<E>;
}

const HASHING: unique symbol = Symbol.for("threadq.hashing");

type Hashed<E> = Equals<E> & { [HASHING]?: Hashing<E> };

/**
 * Gives `equals` a hashing, and returns it. They travel together, so a queue with another equality never uses it.
 * @internal
 */
export function withHashing<E>(equals: Equals<E>, hashing: Hashing<E>): Equals<E> {
  return Object.defineProperty(equals, HASHING, { value: hashing });
}

/** Whether the tests below take constant time under this equality. */
export function isHashed<E>(equals: Equals<E>): boolean {
  return equals === sameValueZero || HASHING in equals;
}

/** Returns a test for "equals one of `items`". It reads them once, up front, so they may come from the queue itself. */
export function memberOf<E>(items: Iterable<E | null | undefined>, equals: Equals<E>): (element: E) => boolean {
  requireIterable(items, "items");
  if (equals === sameValueZero) return inSet(items);
  const hashing = (equals as Hashed<E>)[HASHING];
  const list = Array.from(items).filter((item): item is E => item !== undefined && item !== null);
  return inTable(list, hashing?.wanted, hashing?.element, equals);
}

/** Returns a test for "one of `elements` equals it". */
export function heldIn<E>(elements: E[], equals: Equals<E>): (wanted: E) => boolean {
  if (equals === sameValueZero) return inSet(elements);
  const hashing = (equals as Hashed<E>)[HASHING];
  return inTable(elements, hashing?.element, hashing?.wanted, (element, wanted) => equals(wanted, element));
}

function inSet(members: Iterable<unknown>): (probe: unknown) => boolean {
  const set = new Set(members);
  return (probe) => set.has(probe);
}

function inTable<E>(
  members: E[],
  keysOfMember: KeysOf<E> | undefined,
  keysOfProbe: KeysOf<E> | undefined,
  matches: (member: E, probe: E) => boolean,
): (probe: E) => boolean {
  const buckets = new Map<unknown, E[]>();
  const unhashed: E[] = [];
  for (const member of members) {
    const keys = keysOfMember?.(member);
    if (keys === undefined) unhashed.push(member);
    for (const key of keys ?? []) {
      const bucket = buckets.get(key);
      if (bucket === undefined) buckets.set(key, [member]);
      else bucket.push(member);
    }
  }
  return (probe) => {
    const isMatch = (member: E): boolean => matches(member, probe);
    const keys = buckets.size === 0 ? [] : keysOfProbe?.(probe);
    if (keys === undefined) return members.some(isMatch);
    return keys.some((key) => buckets.get(key)?.some(isMatch)) || unhashed.some(isMatch);
  };
}
