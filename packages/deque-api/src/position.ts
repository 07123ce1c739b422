import { describeValue } from "@threadq/queue-api";

/**
 * @throws `TypeError` if `index` is not a number, and `RangeError` if it is `NaN` or a fraction.
 * @internal
 */
export function requireIndex(index: unknown): void {
  if (typeof index === "number" && Math.floor(index) === index) return;
  const Failure = typeof index === "number" ? RangeError : TypeError;
  throw new Failure(`The index must be an integer, not ${describeValue(index)}.`);
}
