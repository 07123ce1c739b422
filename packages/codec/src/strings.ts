import { IS_LITTLE_ENDIAN } from "./byte-order.js";
import { Head, Tag } from "./format.js";
import { nativeText } from "./native-text.js";
import type { Memory } from "./readers.js";
import type { RecordBuffer } from "./record-buffer.js";
import { reserve, tooLarge } from "./room.js";

/** A longer string is worth a call into the runtime. Packing an `Ascii` string into words puts the low byte first. */
export const LONGEST_BY_HAND: number = IS_LITTLE_ENDIAN ? 24 : Head.ShortLength;

/** Writes a string at word offset `at`, and returns the offset after it. */
export function writeString(records: RecordBuffer, at: number, text: string): number {
  const length = text.length;
  const isShort = length <= Head.ShortLength;
  if (!isShort && length > LONGEST_BY_HAND) return writeLong(records, at, text);
  reserve(records, at + 7);
  const words = records.words;
  let to = at | 0;
  let word = (length << Head.TagBits) | (isShort ? Tag.ShortString : Tag.Ascii);
  let seen = 0;
  // One loop serves both forms, since it is inlined at each use and the size of that code counts.
  for (let i = 0, shift = isShort ? 8 : 32; i < length; i++, shift = (shift + 8) | 0) {
    if (shift === 32) {
      words[to] = word;
      to = (to + 1) | 0;
      word = shift = 0;
    }
    const unit = text.charCodeAt(i);
    seen |= unit;
    word |= unit << shift;
  }
  words[to] = word;
  return seen > (isShort ? 0xff : 0x7f) ? writeUtf16(records, at, text) : to + 1;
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
  return nativeText.writeAscii(bytes, at * 4 + 4, text);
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
