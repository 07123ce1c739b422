/*
 * Linux limits the memory mappings of a process, and a growable buffer takes two. V8 aborts if it finds none left for
 * its own heap, so queues leave an eighth of them alone. The kernel's count is used because it covers all threads, and
 * is right as soon as a buffer is collected.
 */
import { isNode } from "@threadq/blocking-api";
import { QueueMemoryError } from "@threadq/queue-api";

/** Counting takes milliseconds, so a thread does it once for this many buffers. */
const BUFFERS_PER_COUNT = 256;
let allowance = BUFFERS_PER_COUNT;

/** Throws a `QueueMemoryError` if the process cannot afford another growable buffer. */
export function requireSpareMappings(): void {
  if (allowance-- > 0) return;
  // Buffers are released in the background, but before the next collection starts.
  for (let collections = 0; isShortOfMappings(); collections++) {
    if (collections === 2) {
      throw new QueueMemoryError(
        "Too many shared queues are alive: the process is close to its limit of memory mappings. " +
          "Keep fewer, give them a maxBytes of 131072 or less, or raise vm.max_map_count.",
      );
    }
    collectGarbage();
  }
  allowance = BUFFERS_PER_COUNT;
}

function isShortOfMappings(): boolean {
  if (!isNode || process.platform !== "linux") return false;
  try {
    const { readFileSync } = process.getBuiltinModule("node:fs");
    const limit = Number(readFileSync("/proc/sys/vm/max_map_count", "latin1"));
    return readFileSync("/proc/self/maps", "latin1").split("\n").length > limit * (7 / 8);
  } catch {
    // The process may not read these files, so there is no telling.
    return false;
  }
}

function collectGarbage(): void {
  try {
    new ArrayBuffer(2 ** 52);
  } catch {
    // V8 collects all that it can before it refuses an allocation.
  }
}
