// Finds leaks of shared memory from the outside.
import { isDeepStrictEqual } from "node:util";
import type { PreparedSubject } from "@threadq/contract/subject";
import type { AnyQueue } from "./subject.js";

export const isOutOfMemory = (error: unknown): boolean => (error as Error).name === "QueueMemoryError";

/** The longest byte array for which queues like this new one do not throw a `RangeError`, so that it must fit. */
export function largestElement(queue: AnyQueue, maxBytes: number): number {
  let [low, high] = [maxBytes / 4, maxBytes];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    // With another element in the way, none gets in that is over the limit but happens to fit.
    queue.clear();
    queue.offer(new Uint8Array(maxBytes / 4));
    try {
      queue.offer(new Uint8Array(middle));
      low = middle;
    } catch (error) {
      if (error instanceof RangeError) high = middle;
      else if (isOutOfMemory(error)) low = middle;
      else throw error;
    }
  }
  return low;
}

/** Throws unless the empty queue accepts a byte array of `length`, and gives it back. */
export async function requireRoom(subject: PreparedSubject, queue: AnyQueue, length: number): Promise<void> {
  // Its first four bytes are the id of `STOP`, which is due at once.
  const element = new Uint8Array(length).fill(7, 4);
  const abandon = new AbortController();
  // Not `takeAsync`, which a subject may carry out by a select. That is no waiting consumer.
  const taken = subject.stores ? undefined : queue.takeManyAsync(1, { signal: abandon.signal }).then(([only]) => only);
  try {
    queue.add(element);
  } catch (cause) {
    taken?.catch(() => {});
    abandon.abort();
    throw new Error(`Memory has leaked: the empty queue refuses ${length} bytes.`, { cause });
  }
  if (!isDeepStrictEqual(await (taken ?? queue.poll()), element)) throw new Error("A large element is corrupted.");
}
