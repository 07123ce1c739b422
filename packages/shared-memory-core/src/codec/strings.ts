import type { Tray } from "../memory/tray.js";
import { Head, Tag } from "./format.js";
import { nativeText } from "./native-text.js";
import { reserve, tooLarge } from "./room.js";

const enum Longest {
  WrittenByHand = 24,
}

/** Writes a string at word offset `at`, and returns the offset after it. */
export function writeString(tray: Tray, at: number, text: string): number {
  const length = text.length;
  if (length > Head.MaxPayload) throw tooLarge();
  const end = at + 1 + ((length + 3) >> 2);
  reserve(tray, end);
  if (length > Longest.WrittenByHand) {
    if (!nativeText.writeAscii(tray.bytes, at * 4 + 4, text)) return writeUtf16(tray, at, text);
  } else {
    const bytes = tray.bytes;
    let seen = 0;
    for (let i = 0, to = at * 4 + 4; i < length; i++) seen |= bytes[to++] = text.charCodeAt(i);
    if (seen > 0x7f) return writeUtf16(tray, at, text);
  }
  tray.words[at] = (length << Head.TagBits) | Tag.Ascii;
  return end;
}

function writeUtf16(tray: Tray, at: number, text: string): number {
  const end = at + 1 + ((text.length + 1) >> 1);
  reserve(tray, end);
  tray.words[at] = (text.length << Head.TagBits) | Tag.Utf16;
  nativeText.writeUtf16(tray.bytes, at * 4 + 4, text);
  return end;
}

/** Reads the `length` ASCII characters at word offset `at`. */
export function readAscii(tray: Tray, at: number, length: number): string {
  return nativeText.readAscii(tray.bytes, at * 4, at * 4 + length);
}

/** Reads the `length` code units at word offset `at`. */
export function readUtf16(tray: Tray, at: number, length: number): string {
  return nativeText.readUtf16(tray.bytes, at * 4, at * 4 + length * 2);
}
