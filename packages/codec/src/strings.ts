import { Head, Tag } from "./format.js";
import { nativeText } from "./native-text.js";
import type { RecordBuffer } from "./record-buffer.js";
import { reserve, tooLarge } from "./room.js";

const enum Longest {
  WrittenByHand = 28,
  /** Up to here, copying from `scratch` is cheaper than making a view of the record buffer to encode into. */
  Copied = 124,
}

const encoder = /* @__PURE__ */ new TextEncoder();
const scratch = /* @__PURE__ */ new Uint8Array(Longest.Copied + 4);
const scratchWords = /* @__PURE__ */ new Int32Array(scratch.buffer);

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
  if (length > Longest.WrittenByHand) {
    if (!encodeAscii(records, at + 1, text)) return writeUtf16(records, at, text);
  } else {
    const bytes = records.bytes;
    let seen = 0;
    for (let i = 0, to = at * 4 + 4; i < length; i++) seen |= bytes[to++] = text.charCodeAt(i);
    if (seen > 0x7f) return writeUtf16(records, at, text);
  }
  records.words[at] = (length << Head.TagBits) | Tag.Ascii;
  return end;
}

/** Writes the bare characters of `text` if it is ASCII, and says whether it was. The room must be reserved. */
export function encodeAscii(records: RecordBuffer, at: number, text: string): boolean {
  const length = text.length;
  // With 4 bytes to spare, anything but ASCII comes out longer than the string, even when it is cut short.
  if (at === 3) return encoder.encodeInto(text, records.firstText).written === length;
  if (length > Longest.Copied) {
    return encoder.encodeInto(text, new Uint8Array(records.words.buffer, at * 4, length + 4)).written === length;
  }
  if (encoder.encodeInto(text, scratch).written !== length) return false;
  const words = records.words;
  for (let i = (length + 3) >> 2; i-- > 0;) words[at + i] = scratchWords[i];
  return true;
}

function writeUtf16(records: RecordBuffer, at: number, text: string): number {
  const end = at + 1 + ((text.length + 1) >> 1);
  reserve(records, end);
  records.words[at] = (text.length << Head.TagBits) | Tag.Utf16;
  nativeText.writeUtf16(records.bytes, at * 4 + 4, text);
  return end;
}
