import { describeValue } from "./checks.js";
import type { Comparator } from "./types.js";

/**
 * The kinds of value that have a natural order. Values of different kinds do not compare.
 * @internal
 */
export type NaturalKind = "number" | "bigint" | "string" | "date";

/**
 * Tells which natural order a value belongs to.
 * @throws `TypeError` if it has none, as `NaN` and an invalid date do not.
 * @internal
 */
export function naturalKind(value: unknown): NaturalKind {
  if (typeof value === "number" && value === value) return "number";
  if (typeof value === "string") return "string";
  if (typeof value === "bigint") return "bigint";
  // The tag recognises the dates of another realm.
  const date = value instanceof Date || Object.prototype.toString.call(value) === "[object Date]";
  if (date && !Number.isNaN(+(value as Date))) return "date";
  throw new TypeError(
    `There is no natural order for ${date ? "an invalid date" : describeValue(value)}. ` +
      "Insert numbers, bigints, strings or dates, or give the queue a compare option.",
  );
}

/**
 * Compares two numbers, bigints, strings (by UTF-16 code unit) or dates. `0` and `-0` tie.
 * @throws `TypeError` if either has no natural order, or if they are of different kinds.
 * @internal
 */
export function compareNatural(a: unknown, b: unknown): number {
  const first = naturalKind(a);
  const second = naturalKind(b);
  if (first !== second) {
    throw new TypeError(
      `A ${first} and a ${second} have no natural order. Keep to one kind, or give the queue a compare option.`,
    );
  }
  return (a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : 0;
}

/**
 * Returns the ordering of `items` if it is a priority queue that has one.
 * @internal
 */
export function inheritedComparator<E>(items: Iterable<E> | undefined): Comparator<E> | undefined {
  const source = items as { comparator?: () => unknown } | undefined;
  const compare = typeof source?.comparator === "function" ? source.comparator() : undefined;
  return typeof compare === "function" ? (compare as Comparator<E>) : undefined;
}
