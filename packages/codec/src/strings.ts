import { Head, Tag } from "./format.js";
import { nativeText, writeAsciiByHand } from "./native-text.js";
import type { Memory } from "./readers.js";
import type { RecordBuffer } from "./record-buffer.js";
import { reserve, tooLarge } from "./room.js";

export const enum Longest {
  WrittenByHand = 24,
}

/** Writes a string at word offset `at`, and returns the offset after it. */
export function writeString(records: RecordBuffer, at: number, text: string): number {
  const length = text.length;
  if (length > Head.ShortLength) return writeLong(records, at, text);
  reserve(records, at + 4);
  const words = records.words;
  let to = at;
  let word = (length << Head.TagBits) | Tag.ShortString;
  let seen = 0;
  for (let i = 0, shift = 8; i < length; i++, shift += 8) {
    if (shift === 32) {
      words[to++] = word;
      word = shift = 0;
    }
    const unit = text.charCodeAt(i);
    seen |= unit;
    word |= unit << shift;
  }
  words[to] = word;
  return seen > 0xff ? writeUtf16(records, at, text) : to + 1;
}

/** The words of an ASCII string that is not short, its head included. */
export function asciiWords(length: number): number {
  return 1 + ((length + 3) >> 2);
}

/** Writes a string that is not short if it is ASCII, and says whether it was. See `NativeText` for the room it needs. */
export function writeAscii({ words, bytes }: Memory, at: number, text: string): boolean {
  const { length } = text;
  words[at] = (length << Head.TagBits) | Tag.Ascii;
  words[at + asciiWords(length) - 1] = 0;
  const start = at * 4 + 4;
  return length > Longest.WrittenByHand
    ? nativeText.writeAscii(bytes, start, text)
    : writeAsciiByHand(bytes, start, text);
}

function writeLong(records: RecordBuffer, at: number, text: string): number {
  if (text.length > Head.MaxPayload) throw tooLarge();
  const end = at + asciiWords(text.length);
  reserve(records, end);
  return writeAscii(records, at, text) ? end : writeUtf16(records, at, text);
}

export function writeUtf16(records: RecordBuffer, at: number, text: string): number {
  const end = at + 1 + ((text.length + 1) >> 1);
  reserve(records, end);
  records.words[end - 1] = 0;
  records.words[at] = (text.length << Head.TagBits) | Tag.Utf16;
  nativeText.writeUtf16(records.bytes, at * 4 + 4, text);
  return end;
}
