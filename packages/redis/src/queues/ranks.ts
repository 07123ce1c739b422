// The ranks of the sorted stores, as sorted.lua takes them.
import { describeValue } from "@threadq/queue-api";

export type Ranker<E> = (element: E) => string;

/** The rank of a number, or of a time in milliseconds since the epoch. */
export const absolute = (value: number): string => `${value}`.replace("Infinity", "inf");

/** The rank of a time that many milliseconds after the insertion. */
export const fromNow = (ms: number): string => (Number.isFinite(ms) ? `@${ms}` : absolute(ms));

/** The time of a date, also one from another realm. Anything else is returned as it is. */
export function timeOf(value: unknown): unknown {
  const isDate = typeof value === "object" && Object.prototype.toString.call(value) === "[object Date]";
  return isDate ? (value as Date).getTime() : value;
}

/** Ranks by the user's function, of which the queue records only that it has one. */
export function rankerOf<E>(
  option: string,
  given: ((element: E) => number) | undefined,
  rank: (value: number) => string,
): Ranker<E> {
  return (element) => {
    if (!given) {
      throw new TypeError(
        `This queue has a ${option} function, which this handle lacks. Pass { ${option} } to open().`,
      );
    }
    const value: unknown = given(element);
    if (typeof value === "number" && value === value) return rank(value);
    throw new TypeError(`${option} must return a number other than NaN, not ${describeValue(value)}.`);
  };
}
