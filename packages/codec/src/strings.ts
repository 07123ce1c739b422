import { Head, Tag } from "./format.js";
import { nativeText } from "./native-text.js";
import type { Tray } from "./record-buffer.js";
import { reserve, tooLarge } from "./room.js";

const enum Longest {
  WrittenByHand = 28,
  /** Up to here, copying from `scratch` is cheaper than making a view of the tray to encode into. */
  Copied = 124,
}

const encoder = /* @__PURE__ */ new TextEncoder();
const scratch = /* @__PURE__ */ new Uint8Array(Longest.Copied + 4);
const scratchWords = /* @__PURE__ */ new Int32Array(scratch.buffer);

/** Writes a string at word offset `at`, and returns the offset after it. */
export function writeString(tray: Tray, at: number, text: string): number {
  const length = text.length;
  if (length > Head.ShortLength) return writeLong(tray, at, text);
  reserve(tray, at + 4);
  const words = tray.words;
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
  return seen > 0xff ? writeUtf16(tray, at, text) : to + 1;
}

function writeLong(tray: Tray, at: number, text: string): number {
  const length = text.length;
  if (length > Head.MaxPayload) throw tooLarge();
  const end = at + 1 + ((length + 3) >> 2);
  reserve(tray, end);
  if (length > Longest.WrittenByHand) {
    if (!encodeAscii(tray, at + 1, text)) return writeUtf16(tray, at, text);
  } else {
    const bytes = tray.bytes;
    let seen = 0;
    for (let i = 0, to = at * 4 + 4; i < length; i++) seen |= bytes[to++] = text.charCodeAt(i);
    if (seen > 0x7f) return writeUtf16(tray, at, text);
  }
  tray.words[at] = (length << Head.TagBits) | Tag.Ascii;
  return end;
}

/** Writes the bare characters of `text` if it is ASCII, and says whether it was. The room must be reserved. */
export function encodeAscii(tray: Tray, at: number, text: string): boolean {
  const length = text.length;
  // With 4 bytes to spare, anything but ASCII comes out longer than the string, even when it is cut short.
  if (at === 3) return encoder.encodeInto(text, tray.firstText).written === length;
  if (length > Longest.Copied) {
    return encoder.encodeInto(text, new Uint8Array(tray.words.buffer, at * 4, length + 4)).written === length;
  }
  if (encoder.encodeInto(text, scratch).written !== length) return false;
  const words = tray.words;
  for (let i = (length + 3) >> 2; i-- > 0;) words[at + i] = scratchWords[i];
  return true;
}

function writeUtf16(tray: Tray, at: number, text: string): number {
  const end = at + 1 + ((text.length + 1) >> 1);
  reserve(tray, end);
  tray.words[at] = (text.length << Head.TagBits) | Tag.Utf16;
  nativeText.writeUtf16(tray.bytes, at * 4 + 4, text);
  return end;
}
