import { describeValue } from "@threadq/queue-api";
import type { Decoder } from "../decoder.js";
import type { RecordBuffer } from "../record-buffer.js";
import { Refusal, stepTo } from "../refusal.js";
import type { Scanner } from "../stored/scanner.js";
import type { Memory } from "../readers.js";

/** The code for one type of a schema. A value takes at least one word, so its words bound the work of reading it. */
export interface Part {
  /** Writes at word offset `at`. Returns the offset after the value, or -1 if it does not fit. */
  readonly write: (records: RecordBuffer, at: number, value: unknown) => number;
  /** Reads a value, and checks nothing. */
  readonly read: (decoder: Decoder, source: Memory) => unknown;
  /** Passes over untrusted words, and throws unless `read` can rely on them. */
  readonly scan: (scanner: Scanner) => void;
}

/** Why the last `write` failed. No getter runs between the failure and `misfitError`, so one is enough. */
let refusal: Refusal | undefined;

/** Gives up on `value`, which is not `expected`. */
export function misfit(value: unknown, expected: string): number {
  const what = Object.is(value, -0) ? "-0" : describeValue(value);
  refusal = new Refusal(what, `but the schema has ${expected} there.`);
  return -1;
}

/** Passes on a misfit that was met under `key`. */
export function misfitAt(key: string | number): number {
  refusal!.addStep(stepTo(key));
  return -1;
}

export function misfitError(): TypeError {
  return refusal!.toError();
}
