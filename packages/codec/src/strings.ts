import { Head, Tag } from "./format.js";
import { nativeText, writeAsciiByHand } from "./native-text.js";
import type { RecordBuffer } from "./record-buffer.js";
import { reserve, tooLarge } from "./room.js";

const enum Longest {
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

function writeLong(records: RecordBuffer, at: number, text: string): number {
  const length = text.length;
  if (length > Head.MaxPayload) throw tooLarge();
  const end = at + 1 + ((length + 3) >> 2);
  reserve(records, end);
  const { words, bytes } = records;
  words[at] = (length << Head.TagBits) | Tag.Ascii;
  words[end - 1] = 0;
  const start = at * 4 + 4;
  const isAscii =
    length > Longest.WrittenByHand ? nativeText.writeAscii(bytes, start, text) : writeAsciiByHand(bytes, start, text);
  return isAscii ? end : writeUtf16(records, at, text);
}

function writeUtf16(records: RecordBuffer, at: number, text: string): number {
  const end = at + 1 + ((text.length + 1) >> 1);
  reserve(records, end);
  records.words[end - 1] = 0;
  records.words[at] = (text.length << Head.TagBits) | Tag.Utf16;
  nativeText.writeUtf16(records.bytes, at * 4 + 4, text);
  return end;
}
