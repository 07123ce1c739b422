import { describe, expect, test, vi } from "vitest";
import { bufferText, plainText, webText } from "../src/native-text.js";
import { RecordBuffer } from "../src/record-buffer.js";
import { carry, coder, copy } from "./support.js";

const AWKWARD = ["😀", "\ud83d", "\udc00", "\ufeff", "é", "\x80", "\0", "\x7f", "Ā", "€"];
const ascii = (length: number) => Array.from({ length }, (_, i) => String.fromCharCode(33 + (i % 90))).join("");

function* samples() {
  for (let length = 0; length <= 140; length++) {
    const text = ascii(length);
    yield text;
    for (const odd of AWKWARD) yield* [odd + text, text + odd, text.slice(0, length >> 1) + odd + text];
  }
  for (const length of [511, 512, 513, 1009, 1012, 4096, 70_000]) yield* [ascii(length), `${ascii(length)}\ud83d`];
}

test("strings of every length arrive intact, alone and inside a value", () => {
  expect([...samples()].filter((text) => copy(text) !== text || copy([0, text, 1])[1] !== text)).toEqual([]);
});

test("strings arrive intact in batches, whether all, some or none are ASCII", () => {
  const all = [...samples()];
  const plain = Array.from({ length: 600 }, (_, i) => ascii((i * 37) % 530));
  for (const texts of [all, plain, ...AWKWARD.map((odd) => [ascii(20), ascii(15) + odd, ascii(30)])]) {
    const records = new RecordBuffer();
    const received = [];
    while (received.length < texts.length) {
      records.reset();
      coder.packMany(texts, received.length, texts.length, records);
      received.push(...coder.unpackAll(carry(records)));
    }
    expect(received).toEqual(texts);
  }
});

test("a kept string does not keep its batch alive", () => {
  const texts = Array.from({ length: 500 }, () => ascii(100));
  const records = new RecordBuffer();
  const kept = [];
  gc!();
  const before = process.memoryUsage().heapUsed;
  for (let i = 0; i < 1000; i++) {
    records.reset();
    coder.packMany(texts, 0, texts.length, records);
    kept.push(coder.unpackAll(records)[7]);
  }
  gc!();
  expect(process.memoryUsage().heapUsed - before).toBeLessThan(2e6);
  expect(kept[999]).toBe(texts[7]);
});

describe("without Node's Buffer", () => {
  test.each([webText, plainText])("%o reads and writes the same bytes", (create) => {
    const [node, web] = [bufferText()!, create()!];
    for (const text of samples()) {
      const bytes = new Uint8Array(4 + text.length * 2);
      const spare = new Uint8Array(8 + text.length);
      const isAscii = web.writeAscii(spare, 4, text);
      expect(isAscii).toBe(node.writeAscii(spare.slice(), 4, text));
      if (isAscii) expect(web.readAscii(spare, 4, 4 + text.length)).toBe(text);
      web.writeUtf16(bytes, 4, text);
      expect(node.readUtf16(bytes, 4, bytes.length)).toBe(text);
      expect(web.readUtf16(bytes, 4, bytes.length)).toBe(text);
    }
    expect(web.readAscii(new TextEncoder().encode(ascii(99)), 4, 90)).toBe(ascii(99).slice(4, 90));
  });

  test.each([undefined, class {}, { prototype: { ucs2Write() {}, ucs2Slice: () => "", latin1Slice: () => "" } }])(
    "a missing or faulty Buffer is not used: %#",
    (standIn) => {
      vi.stubGlobal("Buffer", standIn);
      const text = bufferText();
      vi.unstubAllGlobals();
      expect(text).toBeUndefined();
    },
  );
});

test("keys of any length and alphabet stay apart, the first time and later", () => {
  for (const length of [0, 1, 14, 15, 100, 127, 128, 256, 32_767, 32_768, 32_769, 65_536, 100_000]) {
    for (const odd of ["", ...AWKWARD, "\u8000", "\uffff"]) {
      const value = { [odd + ascii(length)]: 1, [`z${odd}`]: 2 };
      for (let time = 0; time < 3; time++) expect(Object.entries(copy(value))).toEqual(Object.entries(value));
    }
  }
});
