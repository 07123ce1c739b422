/* How a call that has ended becomes a return value or an error, for the blocking and the async forms alike. */
import { QueueClosedError } from "@threadq/blocking-api";
import type { RecordBuffer } from "@threadq/codec/internal";
import { QueueMemoryError } from "@threadq/queue-api";
import { Outcome } from "../store/outcome.js";
import type { Call } from "./call.js";

/** `failure` is an abort or an exception. */
export type Result<T> = (call: Call, records: RecordBuffer, failure: { error: unknown } | undefined) => T;

/** Whether everything went in. */
export function wasInserted(outcome: Outcome, ms: number): boolean {
  if (outcome === Outcome.Closed) throw new QueueClosedError();
  if (outcome === Outcome.NoMemory && ms === 0) throw new QueueMemoryError();
  return outcome === Outcome.Done;
}

export const offerResult: Result<boolean> = ({ outcome, ms }, _records, failure) => {
  if (failure) throw failure.error;
  return wasInserted(outcome, ms);
};

export const putResult: Result<void> = (call, records, failure) => void offerResult(call, records, failure);

/** `offerMany` reports an error only if there is no count to report. */
export const offerManyResult: Result<number> = (call, records, failure) => {
  const count = call.batch!.packed - records.count;
  if (count === 0) offerResult(call, records, failure);
  return count;
};

/** The `take` forms come back empty-handed only from a closed queue. */
export function taken<T>(result: T | undefined): T {
  if (result === undefined) throw new QueueClosedError();
  return result;
}
