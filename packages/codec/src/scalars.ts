// Each function that writes does so at word offset `at` and returns the offset after what it wrote.
import { Head, Tag, type Kind } from "./format.js";
import type { RecordBuffer } from "./record-buffer.js";
import { reserve } from "./room.js";

export function isInt32(value: unknown): value is number {
  return typeof value === "number" && (value | 0) === value && (value !== 0 || 1 / value > 0);
}

export function writeWord(records: RecordBuffer, at: number, word: number): number {
  reserve(records, at + 1);
  records.words[at] = word;
  return at + 1;
}

export function writeKind(records: RecordBuffer, at: number, kind: Kind): number {
  return writeWord(records, at, (kind << Head.TagBits) | Tag.Other);
}

export function writeNumber(records: RecordBuffer, at: number, value: number): number {
  reserve(records, at + 3);
  const head = value << Head.TagBits;
  if (head >> Head.TagBits === value && (value !== 0 || 1 / value > 0)) {
    records.words[at] = head | Tag.Integer;
    return at + 1;
  }
  records.words[at] = Head.Double;
  return writeFloat(records, at + 1, value);
}

export function writeFloat(records: RecordBuffer, at: number, value: number): number {
  reserve(records, at + 2);
  if (value === value) {
    records.view.setFloat64(at * 4, value, true);
  } else {
    // Engines keep whichever bits a NaN came with.
    records.words[at] = 0;
    records.words[at + 1] = 0x7ff80000;
  }
  return at + 2;
}
