// Each function that writes does so at word offset `at` and returns the offset after what it wrote.
import { Head, Tag, type Kind } from "./format.js";
import type { Tray } from "./record-buffer.js";
import { reserve } from "./room.js";

export function isInt32(value: unknown): value is number {
  return typeof value === "number" && (value | 0) === value && (value !== 0 || 1 / value > 0);
}

export function writeWord(tray: Tray, at: number, word: number): number {
  reserve(tray, at + 1);
  tray.words[at] = word;
  return at + 1;
}

export function writeKind(tray: Tray, at: number, kind: Kind): number {
  return writeWord(tray, at, (kind << Head.TagBits) | Tag.Other);
}

export function writeNumber(tray: Tray, at: number, value: number): number {
  reserve(tray, at + 3);
  const head = value << Head.TagBits;
  if (head >> Head.TagBits === value && (value !== 0 || 1 / value > 0)) {
    tray.words[at] = head | Tag.Integer;
    return at + 1;
  }
  tray.words[at] = Tag.Double;
  tray.view.setFloat64(at * 4 + 4, value, true);
  return at + 3;
}
