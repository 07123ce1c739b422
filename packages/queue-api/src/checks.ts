/**
 * Names a value in an error message, briefly and without running any of its code.
 * @internal
 */
export function describeValue(value: unknown): string {
  switch (typeof value) {
    case "string":
      return `the string ${JSON.stringify(value.length > 20 ? `${value.slice(0, 20)}…` : value)}`;
    case "bigint":
      return `${value}n`;
    case "function":
    case "symbol":
      return `a ${typeof value}`;
    case "object":
      return value === null ? "null" : Array.isArray(value) ? "an array" : "an object";
    default:
      return String(value);
  }
}

/**
 * @throws `TypeError` if `element` is `null` or `undefined`.
 * @internal
 */
export function requireElement<E>(element: E): asserts element is NonNullable<E> {
  if (element === undefined || element === null) refuseElement(element);
}

// Apart from its caller, which must stay small enough to inline.
function refuseElement(element: unknown): never {
  throw new TypeError(`A queue cannot hold ${element}, which stands for "no element". Wrap it or use another marker.`);
}

/**
 * @throws `TypeError` if `value` is not a function.
 * @internal
 */
export function requireFunction(value: unknown, name: string): void {
  if (typeof value !== "function") throw new TypeError(`${name} must be a function, not ${describeValue(value)}.`);
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Partial<Iterable<unknown>> | null | undefined)?.[Symbol.iterator] === "function";
}

/**
 * @throws `TypeError` if `value` is not iterable.
 * @internal
 */
export function requireIterable(value: unknown, name: string): void {
  if (!isIterable(value)) throw new TypeError(`${name} must be iterable, not ${describeValue(value)}.`);
}

/**
 * @throws `TypeError` if `value` is neither an array nor a typed array.
 * @internal
 */
export function requireArray(value: unknown, name: string): void {
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && isIterable(value))) return;
  throw new TypeError(`${name} must be an array, not ${describeValue(value)}. Convert an iterable with Array.from().`);
}

/**
 * Returns the size limit of a batch: a whole number or `Infinity`. A negative limit is 0, as in Java.
 * @throws `TypeError` if `max` is not a number, and `RangeError` if it is `NaN` or a fraction.
 * @internal
 */
export function checkMax(max: unknown): number {
  if (typeof max === "number" && Math.floor(max) === max) return max > 0 ? max : 0;
  const Failure = typeof max === "number" ? RangeError : TypeError;
  throw new Failure(`max must be an integer or Infinity, not ${describeValue(max)}.`);
}
