import { Limit } from "./format.js";
import type { RecordBuffer } from "./record-buffer.js";
import type { Memory } from "./readers.js";

/**
 * Grows `records` to word offset `end`, with room to spare for padding. This may replace its views.
 * @throws `RangeError` if no queue could hold that much.
 */
export function reserve(records: RecordBuffer, end: number): void {
  if (end + 2 > records.words.length) grow(records, end + 2);
}

function grow(records: RecordBuffer, end: number): void {
  if (end > Limit.BufferWords) throw tooLarge();
  records.reach(end);
}

export function tooLarge(): RangeError {
  return new RangeError("The element is too large for any shared queue. Send it in smaller parts.");
}

/** Copies `source` to word offset `at`, and returns the offset after it. */
export function writeBytes(records: RecordBuffer, at: number, source: Uint8Array, length: number): number {
  const end = at + Math.ceil(length / 4);
  reserve(records, end);
  if (end > at) records.words[end - 1] = 0;
  records.bytes.set(source, at * 4);
  return end;
}

/** Copies `length` bytes from word offset `at` into an array with a buffer of its own. */
export function readBytes(source: Memory, at: number, length: number): Uint8Array<ArrayBuffer> {
  return source.bytes.slice(at * 4, at * 4 + length);
}
