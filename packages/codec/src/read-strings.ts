import { nativeText } from "./native-text.js";
import type { RecordBuffer } from "./record-buffer.js";

/** Reads the `length` ASCII characters at word offset `at`. */
export function readAscii(records: RecordBuffer, at: number, length: number): string {
  return nativeText.readAscii(records.bytes, at * 4, at * 4 + length);
}

/** Reads the `length` code units at word offset `at`. */
export function readUtf16(records: RecordBuffer, at: number, length: number): string {
  return nativeText.readUtf16(records.bytes, at * 4, at * 4 + length * 2);
}

/**
 * Reads the short string whose head is at `at`. One call with a fixed number of arguments makes a flat string without
 * leaving JavaScript.
 */
// prettier-ignore
export function readShort(words: Int32Array, at: number, length: number): string {
  const { fromCharCode } = String;
  let word = words[at];
  const a = (word >> 8) & 255, b = (word >> 16) & 255, c = word >>> 24;
  switch (length) {
    case 0: return "";
    case 1: return fromCharCode(a);
    case 2: return fromCharCode(a, b);
    case 3: return fromCharCode(a, b, c);
  }
  word = words[at + 1];
  const d = word & 255, e = (word >> 8) & 255, f = (word >> 16) & 255, g = word >>> 24;
  switch (length) {
    case 4: return fromCharCode(a, b, c, d);
    case 5: return fromCharCode(a, b, c, d, e);
    case 6: return fromCharCode(a, b, c, d, e, f);
    case 7: return fromCharCode(a, b, c, d, e, f, g);
  }
  word = words[at + 2];
  const h = word & 255, i = (word >> 8) & 255, j = (word >> 16) & 255, k = word >>> 24;
  switch (length) {
    case 8: return fromCharCode(a, b, c, d, e, f, g, h);
    case 9: return fromCharCode(a, b, c, d, e, f, g, h, i);
    case 10: return fromCharCode(a, b, c, d, e, f, g, h, i, j);
    case 11: return fromCharCode(a, b, c, d, e, f, g, h, i, j, k);
  }
  word = words[at + 3];
  const l = word & 255, m = (word >> 8) & 255, n = (word >> 16) & 255, o = word >>> 24;
  switch (length) {
    case 12: return fromCharCode(a, b, c, d, e, f, g, h, i, j, k, l);
    case 13: return fromCharCode(a, b, c, d, e, f, g, h, i, j, k, l, m);
    case 14: return fromCharCode(a, b, c, d, e, f, g, h, i, j, k, l, m, n);
    default: return fromCharCode(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o);
  }
}
