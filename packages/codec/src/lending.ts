/*
 * A lent record is the only one in its buffer, and most of it is still in the caller's string or typed array. A store
 * copies from there, and so copies just once. Neither runs the user's code, so that may happen under a lock.
 */
import { byteLengthOf, plainBytes, viewName } from "./contents.js";
import { Head, Limit, VIEW_BYTES_AT, VIEW_NAMES } from "./format.js";
import { nativeText } from "./native-text.js";
import type { Memory } from "./readers.js";
import { paddedWords, type RecordBuffer } from "./record-buffer.js";
import { writeWord } from "./scalars.js";
import { asciiWords, LONGEST_BY_HAND, writeAscii, writeString, writeUtf16 } from "./strings.js";

const enum Lent {
  /** Copying a shorter view twice costs less than the care of copying it once. */
  LeastBytes = 384,
  /** Encoding a longer string would keep other threads from the lock for much longer than copying it does. */
  LongestText = 1024,
}

/** Word offset of the record's payload. */
const START = 2;

/** Makes the record of a large view, but leaves its bytes where they are. Returns false if it is not worth that. */
export function lendView(view: ArrayBufferView, records: RecordBuffer): boolean {
  const type = VIEW_NAMES.indexOf(viewName(view));
  const length = type >= 0 && VIEW_NAMES[type] !== "DataView" ? byteLengthOf(view) : 0;
  if (length < Lent.LeastBytes || length > Limit.BufferWords * 2) return false;
  records.lent = plainBytes(view);
  writeWord(records, writeWord(records, START, Head.View | (type << Head.ViewTypeShift)), length);
  records.seal(VIEW_BYTES_AT + ((length + 3) & ~3));
  return true;
}

/** The same for a string. Its record has the length that it will have if the string proves to be ASCII. */
export function lendText(text: string, records: RecordBuffer): boolean {
  const { length } = text;
  if (length <= LONGEST_BY_HAND || length > Lent.LongestText || nativeText.writesShared === false) return false;
  records.lentText = text;
  records.seal(asciiWords(length) * 4);
  return true;
}

/**
 * Writes the payload of the lent string at word offset `at` of memory that is free up to `end`. If the string is not
 * ASCII or room is short, it completes the record instead, whose length may then change, and returns false.
 */
export function placeText(records: RecordBuffer, target: Memory, at: number, end: number): boolean {
  const text = records.lentText!;
  // A trial may write three bytes for each character.
  if (end - at < text.length + 2) keepText(records, writeString);
  else if (writeAscii(target, at, text)) return true;
  else keepText(records, writeUtf16);
  return false;
}

/** Completes a lent record. It must come before the user's code can run again. */
export function keepLent(records: RecordBuffer): void {
  keepLentText(records);
  if (records.lent === undefined) return;
  records.reach(records.write);
  records.bytes.set(records.lent, START * 4 + VIEW_BYTES_AT);
  records.lent = undefined;
}

/** For whoever must know the record's length for sure. */
export function keepLentText(records: RecordBuffer): void {
  if (records.lentText !== undefined) keepText(records, writeString);
}

/** The record stays counted throughout, so a call that overflows the stack here is not taken for a success. */
function keepText(records: RecordBuffer, write: typeof writeString): void {
  const length = (write(records, START, records.lentText!) - START) * 4;
  records.write = START + paddedWords(length);
  records.words[0] = length;
  records.lentText = undefined;
}
