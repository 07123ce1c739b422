import { LinkedBlockingQueue } from "@threadq/linked-blocking-queue";
import { describeValue } from "@threadq/queue-api";

const MAX_CAUSES = 8;
const MAX_TEXT = 64 * 1024;

/** A copy of an error that a queue refused, without the properties that cannot travel, such as a socket or a callback. */
export function salvage(thrown: unknown): Error {
  const trial = new LinkedBlockingQueue<unknown[]>({ maxBytes: 1024 * 1024 });

  function copyOf(error: unknown, depth: number): Error {
    const copy = new Error(`The task threw ${describeValue(error)}, which cannot be copied to another thread.`);
    if (typeof error !== "object" || error === null) return copy;
    for (const key of new Set(["name", "message", "stack", "cause", ...Object.keys(error)])) {
      let value: unknown;
      try {
        value = Reflect.get(error, key);
        if (typeof value === "string") value = value.slice(0, MAX_TEXT);
        trial.add([value]);
        trial.clear();
      } catch {
        value = value instanceof Error && depth < MAX_CAUSES && key === "cause" ? copyOf(value, depth + 1) : undefined;
      }
      const enumerable = Object.prototype.propertyIsEnumerable.call(error, key);
      if (value !== undefined) Object.defineProperty(copy, key, { value, enumerable, configurable: true });
    }
    return copy;
  }

  return copyOf(thrown, 0);
}
