import { describeValue } from "@threadq/queue-api";

/**
 * Returns how many milliseconds a call may wait: 0 for `undefined`, zero or less, and possibly `Infinity`.
 * @throws `RangeError` for `NaN`, and `TypeError` for any other non-number.
 * @internal
 */
export function checkTimeout(ms: unknown): number {
  if (ms === undefined) return 0;
  if (typeof ms === "number" && ms === ms) return ms > 0 ? ms : 0;
  const Failure = typeof ms === "number" ? RangeError : TypeError;
  throw new Failure(`The timeout must be a number of milliseconds or Infinity, not ${describeValue(ms)}.`);
}
