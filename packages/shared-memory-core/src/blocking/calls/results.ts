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

/** Lets a removal of up to `max` elements decode them where they lie, if the coder can. */
export function decodeInPlace<E>({ reader }: Coder<E>, records: RecordBuffer, max: number): void {
  if (max === 1) records.reader = reader;
  else if (reader !== undefined) records.batch = { reader, elements: [], count: 0 };
}

/** The element of a removal of one, if it found any. */
export function unpackOne<E>(coder: Coder<E>, records: RecordBuffer): E | undefined {
  if (records.count === 0) return undefined;
  return records.decoded === undefined ? coder.unpackRemoved(records) : (records.decoded as E);
}

export function unpackMany<E>(coder: Coder<E>, records: RecordBuffer): E[] {
  if (records.decoded !== undefined) return records.count === 0 ? [] : [records.decoded as E];
  const { batch } = records;
  if (batch === undefined || batch.count === 0) return coder.unpackAll(records);
  const first = batch.elements as E[];
  const count = Math.min(batch.count, records.count);
  if (first.length > count) first.length = count;
  records.count -= count;
  return records.count === 0 ? first : first.concat(coder.unpackAll(records));
}

/** The `take` forms come back empty-handed only from a closed queue. */
export function taken<T>(engine: Engine, result: T | undefined): T {
  if (result === undefined) throw engine.closedError();
  return result;
}
