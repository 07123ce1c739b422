/* How a finished call becomes a return value or an error, for the blocking and the async forms alike. */
import { QueueClosedError } from "@threadq/blocking-api";
import { QueueMemoryError } from "@threadq/queue-api";
import { Outcome } from "../store/store.js";
import type { Call } from "./call.js";

/** Whether everything went in. */
export function wasInserted(outcome: Outcome, ms: number): boolean {
  if (outcome === Outcome.Closed) throw new QueueClosedError();
  if (outcome === Outcome.NoMemory && ms === 0) throw new QueueMemoryError();
  return outcome === Outcome.Done;
}

/** How many elements of a batch are in. */
function insertedBy(call: Call): number {
  return call.feed!.packed - call.tray.count;
}

/** The result of `offerMany`, which reports an error only if there is no count to report. */
export function countInserted(call: Call): number {
  const count = insertedBy(call);
  if (count === 0) wasInserted(call.outcome, call.ms);
  return count;
}

/** The result of `offerMany` when its call has thrown. */
export function countOrThrow(call: Call, error: unknown): number {
  if (insertedBy(call) === 0) throw error;
  return insertedBy(call);
}

/**
 * The `take` forms come back empty-handed only from a closed queue.
 * @internal
 */
export function taken<T>(result: T | undefined): T {
  if (result === undefined) throw new QueueClosedError();
  return result;
}
