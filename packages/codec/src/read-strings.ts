import { Head } from "./format.js";

const enum Memo {
  /** The longest string that fits in two words. */
  Length = 7,
  Bits = 8,
}

/** Recent strings of up to two words, and those words. Tags, kinds and names recur, and then cost no allocation. */
const memoWords = /* @__PURE__ */ new Int32Array(2 << Memo.Bits);
const memoTexts = /* @__PURE__ */ new Array<string>(1 << Memo.Bits).fill("");

/** Reads the short string whose head, `head`, is at word offset `at`. */
export function readShort(words: Int32Array, at: number, head: number): string {
  const length = (head >> Head.TagBits) & Head.ShortLength;
  const second = length > 3 ? words[at + 1] : 0;
  if (length > Memo.Length) return spell(head, second, words[at + 2], length > 11 ? words[at + 3] : 0, length);
  const slot = Math.imul(head ^ second, 0x9e3779b1) >>> (32 - Memo.Bits);
  if (memoWords[2 * slot] === head && memoWords[2 * slot + 1] === second) return memoTexts[slot];
  const text = (memoTexts[slot] = spell(head, second, 0, 0, length));
  memoWords[2 * slot] = head;
  memoWords[2 * slot + 1] = second;
  return text;
}

/** One call with a fixed number of arguments makes a flat string without leaving JavaScript. */
// prettier-ignore
function spell(head: number, second: number, third: number, fourth: number, length: number): string {
  const { fromCharCode } = String;
  let word = head;
  const a = (word >> 8) & 255, b = (word >> 16) & 255, c = word >>> 24;
  switch (length) {
    case 0: return "";
    case 1: return fromCharCode(a);
    case 2: return fromCharCode(a, b);
    case 3: return fromCharCode(a, b, c);
  }
  word = second;
  const d = word & 255, e = (word >> 8) & 255, f = (word >> 16) & 255, g = word >>> 24;
  switch (length) {
    case 4: return fromCharCode(a, b, c, d);
    case 5: return fromCharCode(a, b, c, d, e);
    case 6: return fromCharCode(a, b, c, d, e, f);
    case 7: return fromCharCode(a, b, c, d, e, f, g);
  }
  word = third;
  const h = word & 255, i = (word >> 8) & 255, j = (word >> 16) & 255, k = word >>> 24;
  switch (length) {
    case 8: return fromCharCode(a, b, c, d, e, f, g, h);
    case 9: return fromCharCode(a, b, c, d, e, f, g, h, i);
    case 10: return fromCharCode(a, b, c, d, e, f, g, h, i, j);
    case 11: return fromCharCode(a, b, c, d, e, f, g, h, i, j, k);
  }
  word = fourth;
  const l = word & 255, m = (word >> 8) & 255, n = (word >> 16) & 255, o = word >>> 24;
  switch (length) {
    case 12: return fromCharCode(a, b, c, d, e, f, g, h, i, j, k, l);
    case 13: return fromCharCode(a, b, c, d, e, f, g, h, i, j, k, l, m);
    case 14: return fromCharCode(a, b, c, d, e, f, g, h, i, j, k, l, m, n);
    default: return fromCharCode(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o);
  }
}
