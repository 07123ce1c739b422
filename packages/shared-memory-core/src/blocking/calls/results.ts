/* How a call that has ended becomes a return value or an error, for the blocking and the async forms alike. */
import type { Coder, RecordBuffer } from "@threadq/codec/internal";
import { QueueMemoryError } from "@threadq/queue-api";
import type { Engine } from "../engine/engine.js";
import { Outcome } from "../store/outcome.js";
import type { Call } from "./call.js";

/** `failure` is an abort or an exception. */
export type Result<T> = (call: Call, records: RecordBuffer, failure: { error: unknown } | undefined) => T;

/** Whether everything went in. */
export function wasInserted(engine: Engine, outcome: Outcome, ms: number): boolean {
  if (outcome === Outcome.NoMemory && ms === 0) throw engine.error(QueueMemoryError);
  return outcome === Outcome.Done;
}

export const offerResult: Result<boolean> = ({ engine, outcome, ms }, _records, failure) => {
  if (failure) throw failure.error;
  return wasInserted(engine, outcome, ms);
};

export const putResult: Result<void> = (call, records, failure) => void offerResult(call, records, failure);

/** `offerMany` reports an error only if there is no count to report. */
export const offerManyResult: Result<number> = (call, records, failure) => {
  const count = call.batch!.packed - records.count;
  if (count === 0) offerResult(call, records, failure);
  return count;
};

/** The element of a removal of one, if it found any. */
export function unpackOne<E>(coder: Coder<E>, records: RecordBuffer): E | undefined {
  if (records.count === 0) return undefined;
  if (records.decoded !== undefined) return records.decoded as E;
  // An integer is its own record, and needs no coder.
  const { words, read } = records;
  return words[read] === 0 && coder.passesIntegers === true ? (words[read + 1] as E) : coder.unpackRemoved(records);
}

/** The `take` forms come back empty-handed only from a closed queue. */
export function taken<T>(engine: Engine, result: T | undefined): T {
  if (result === undefined) throw engine.closedError();
  return result;
}
