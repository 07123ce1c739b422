import { describeValue, isIterable, requireElement, requireFunction } from "./checks.js";

function requireInteger(value: unknown, name: string, least: number): void {
  if (Number.isSafeInteger(value) && (value as number) >= least) return;
  const Failure = typeof value === "number" ? RangeError : TypeError;
  throw new Failure(`${name} must be an integer of ${least} or more, not ${describeValue(value)}.`);
}

function checkOption(name: OptionName | "equals", value: unknown): void {
  switch (name) {
    case "items":
      if (typeof value === "object" && isIterable(value)) return;
      throw new TypeError(`items must be an array or another iterable object, not ${describeValue(value)}.`);
    case "capacity":
    case "maxAttempts":
    case "maxBytes":
      return requireInteger(value, name, 1);
    case "initialCapacity":
      return requireInteger(value, name, 0);
    case "fair":
      if (typeof value === "boolean") return;
      throw new TypeError(`fair must be true or false, not ${describeValue(value)}.`);
    case "name":
      if (typeof value === "string") return;
      throw new TypeError(`name must be a string, not ${describeValue(value)}.`);
    case "codec": {
      const codec = Object(value) as Record<string, unknown>;
      const named = typeof codec.name === "string" && codec.name !== "";
      if (named && typeof codec.encode === "function" && typeof codec.decode === "function") return;
      throw new TypeError("codec must be an object with a non-empty name and the functions encode and decode.");
    }
    default:
      return requireFunction(value, name);
  }
}

/**
 * The options that only some classes take. All take `equals`.
 * @internal
 */
export type OptionName =
  | "items"
  | "capacity"
  | "initialCapacity"
  | "fair"
  | "maxAttempts"
  | "maxBytes"
  | "name"
  | "codec"
  | "compare"
  | "priority"
  | "delay"
  | "deadline";

function toOptions(className: string, argument: unknown, accepted: readonly OptionName[]): Record<string, unknown> {
  if (argument === undefined) return {};
  const bounded = accepted.includes("capacity");
  if (typeof argument === "number" && bounded) return { capacity: argument };
  if (typeof argument === "object" && isIterable(argument)) return { items: argument };
  // The tag tells an options object from a promise, a buffer and the like.
  if (Object.prototype.toString.call(argument) === "[object Object]") return argument as Record<string, unknown>;

  const forms = [bounded && "a capacity", accepted.includes("items") && "an iterable of elements", "an options object"];
  let hint = "";
  if (typeof argument === "string" && bounded) hint = " Convert a capacity with Number().";
  if (typeof argument === "number") {
    hint = accepted.includes("initialCapacity")
      ? " To reserve room, pass { initialCapacity }."
      : " It has no capacity.";
  }
  throw new TypeError(
    `${className} takes ${forms.filter(Boolean).join(" or ")}, not ${describeValue(argument)}.${hint}`,
  );
}

/**
 * Turns a constructor's argument (nothing, an iterable, a capacity or options) into a checked copy of its options.
 * `items` is returned unread: pass it to `initialItems`.
 * @param accepted - The options that the class takes besides `equals`. A number is a capacity only if it is listed.
 * @throws `TypeError` for any other kind of argument, an option that is unknown or of the wrong type, or two
 * options that exclude each other.
 * @throws `RangeError` for a number out of range.
 * @internal
 */
export function readOptions<O extends object>(
  className: string,
  argument: O | Iterable<unknown> | number | undefined,
  accepted: readonly OptionName[],
): Partial<O> {
  const given = toOptions(className, argument, accepted);
  const names = [...accepted, "equals" as const];
  for (const key of Object.keys(given)) {
    if (given[key] !== undefined && !(names as string[]).includes(key)) {
      throw new TypeError(`${className} has no option "${key}". Its options are ${names.join(", ")}.`);
    }
  }
  const options: Record<string, unknown> = {};
  for (const name of names) {
    const value = given[name];
    if (value === undefined) continue;
    checkOption(name, value);
    options[name] = value;
  }
  if (options.compare && options.priority) {
    throw new TypeError(`${className} takes one ordering. Give either compare or priority, not both.`);
  }
  if (options.delay && options.deadline) {
    throw new TypeError(`${className} takes either delay or deadline, not both.`);
  }
  return options as Partial<O>;
}

/**
 * Reads the `items` option into a new array. It stops as soon as there are too many, so an endless source is refused.
 * @throws `TypeError` for a `null` or `undefined` item, and `RangeError` for more items than `capacity`.
 * @internal
 */
export function initialItems<E>(items: Iterable<E> | undefined, capacity = Infinity): E[] {
  // An array is copied in one step and checked in another, which is several times faster than iterating it.
  if (Array.isArray(items) && items.length <= capacity && items[Symbol.iterator] === Array.prototype.values) {
    const copy: E[] = [...items];
    if (copy.includes(undefined as E) || copy.includes(null as E)) copy.forEach(requireElement);
    return copy;
  }
  const elements: E[] = [];
  for (const item of items ?? []) {
    requireElement(item);
    if (elements.push(item) > capacity) {
      throw new RangeError(`There are more items than the capacity of ${capacity}. Raise it, or pass fewer items.`);
    }
  }
  return elements;
}
