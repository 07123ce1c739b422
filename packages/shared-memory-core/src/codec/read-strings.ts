import type { Tray } from "../memory/tray.js";
import { nativeText } from "./native-text.js";

const enum Longest {
  ReadByHand = 16,
}

/** Reads the `length` ASCII characters at word offset `at`. */
export function readAscii(tray: Tray, at: number, length: number): string {
  if (length > Longest.ReadByHand) return nativeText.readAscii(tray.bytes, at * 4, at * 4 + length);
  return length === 0 ? "" : readShort(tray.bytes, at * 4, length);
}

/** Reads the `length` code units at word offset `at`. */
export function readUtf16(tray: Tray, at: number, length: number): string {
  return nativeText.readUtf16(tray.bytes, at * 4, at * 4 + length * 2);
}

/** One call with a fixed number of arguments makes a flat string without leaving JavaScript. */
// prettier-ignore
function readShort(bytes: Uint8Array, from: number, length: number): string {
  const { fromCharCode } = String;
  const a = bytes[from], b = bytes[from + 1], c = bytes[from + 2], d = bytes[from + 3];
  switch (length) {
    case 1: return fromCharCode(a);
    case 2: return fromCharCode(a, b);
    case 3: return fromCharCode(a, b, c);
    case 4: return fromCharCode(a, b, c, d);
  }
  const e = bytes[from + 4], f = bytes[from + 5], g = bytes[from + 6], h = bytes[from + 7];
  switch (length) {
    case 5: return fromCharCode(a, b, c, d, e);
    case 6: return fromCharCode(a, b, c, d, e, f);
    case 7: return fromCharCode(a, b, c, d, e, f, g);
    case 8: return fromCharCode(a, b, c, d, e, f, g, h);
  }
  const i = bytes[from + 8], j = bytes[from + 9], k = bytes[from + 10], l = bytes[from + 11];
  switch (length) {
    case 9: return fromCharCode(a, b, c, d, e, f, g, h, i);
    case 10: return fromCharCode(a, b, c, d, e, f, g, h, i, j);
    case 11: return fromCharCode(a, b, c, d, e, f, g, h, i, j, k);
    case 12: return fromCharCode(a, b, c, d, e, f, g, h, i, j, k, l);
  }
  const m = bytes[from + 12], n = bytes[from + 13], o = bytes[from + 14], p = bytes[from + 15];
  switch (length) {
    case 13: return fromCharCode(a, b, c, d, e, f, g, h, i, j, k, l, m);
    case 14: return fromCharCode(a, b, c, d, e, f, g, h, i, j, k, l, m, n);
    case 15: return fromCharCode(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o);
    default: return fromCharCode(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p);
  }
}
