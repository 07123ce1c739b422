import type { Collection } from "./types.js";

/** @internal */
export const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

export interface InspectOptions {
  maxArrayLength?: number | null;
}
export type Inspect = (value: unknown, options: object) => string;

/** The queues that are being shown. A one-thread queue can hold itself, directly or not. */
const showing = new Set<unknown>();

function unlessCircular(queue: unknown, show: () => string): string {
  if (showing.has(queue)) return "[Circular]";
  showing.add(queue);
  try {
    return show();
  } finally {
    showing.delete(queue);
  }
}

function elementToString(element: unknown): string {
  // `String` throws for an object without a prototype, or with data under the key "toString".
  const convertible = typeof (element as object).toString === "function";
  return convertible ? String(element) : Object.prototype.toString.call(element);
}

export function queueToString(queue: Collection<unknown>): string {
  return unlessCircular(queue, () => `[${queue.toArray().map(elementToString).join(", ")}]`);
}

/** Formats a queue as `Name(size) [ first, elements ]`, reading no more elements than it shows. */
export function inspectQueue(
  queue: Collection<unknown>,
  name: string,
  depth: number | null,
  options: InspectOptions | undefined,
  inspect: Inspect | undefined,
): string {
  const size = queue.size();
  if (!inspect || (depth !== null && depth < 0)) return `${name}(${size})`;
  return unlessCircular(queue, () => {
    const limit = options?.maxArrayLength === null ? Infinity : (options?.maxArrayLength ?? 100);
    const shown: unknown[] = [];
    const iterator = queue.iterator();
    while (shown.length < limit) {
      const step = iterator.next();
      if (step.done) break;
      shown.push(step.value);
    }
    // The runtime reports what lies past its limit as "... 5 more items".
    if (shown.length >= limit && size > shown.length) shown.length = size;
    return `${name}(${size}) ${inspect(shown, { ...options, depth })}`;
  });
}
