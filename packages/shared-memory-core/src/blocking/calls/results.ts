/* How a finished call becomes a return value or an error, for the blocking and the async forms alike. */
import { QueueClosedError } from "@threadq/blocking-api";
import type { RecordBuffer } from "@threadq/codec/internal";
import { QueueMemoryError } from "@threadq/queue-api";
import { Outcome } from "../sync/outcome.js";
import type { Call } from "./call.js";

/** Whether everything went in. */
export function wasInserted(outcome: Outcome, ms: number): boolean {
  if (outcome === Outcome.Closed) throw new QueueClosedError();
  if (outcome === Outcome.NoMemory && ms === 0) throw new QueueMemoryError();
  return outcome === Outcome.Done;
}

/** The result of `offerMany`, which reports an error only if there is no count to report. */
export function countInserted(call: Call, records: RecordBuffer, failure?: { error: unknown }): number {
  const count = call.batch!.packed - records.count;
  if (count > 0) return count;
  if (failure) throw failure.error;
  wasInserted(call.outcome, call.ms);
  return 0;
}

/** The `take` forms come back empty-handed only from a closed queue. */
export function taken<T>(result: T | undefined): T {
  if (result === undefined) throw new QueueClosedError();
  return result;
}
