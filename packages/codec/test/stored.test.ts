import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeValue, encodeValue } from "../src/internal.js";
import { anything, element } from "./arbitraries.js";
import { damage } from "./damage.js";
import { copy, nested } from "./support.js";

const options = { seed: 20_261_224, numRuns: 400 };
const DAMAGED = /^The bytes are damaged/;

/** Adds the checksum, as FORMAT.md defines it. */
function sealed(words: ArrayLike<number>): Uint8Array {
  const all = new Int32Array(words.length + 1);
  all.set(words);
  let sum = 0x74687131;
  for (const word of all.subarray(0, -1)) sum = (sum = Math.imul(sum ^ word, 0x9e3779b1)) ^ (sum >>> 15);
  all[words.length] = sum;
  return new Uint8Array(all.buffer);
}
const wordsOf = (value: unknown) => [...new Int32Array(encodeValue(value).buffer)].slice(0, -1);
const kind = (number: number) => (number << 3) | 7;
const bare = (error: Error) => (delete error.stack, error);

const cycle: any = { name: "loop" };
cycle.self = [cycle];
const RICH = [
  cycle,
  Object.assign(new RangeError("far", { cause: new Set([1n]) }), { code: "E_FAR" }),
  new AggregateError([new Error("one")], "all"),
  new DOMException("stop", "AbortError"),
  [/a+/giu, new Date(5), Object("boxed"), new ArrayBuffer(3, { maxByteLength: 9 }), new DataView(new ArrayBuffer(2))],
  Object.assign([1], { 2: 3, extra: { a: { a: 1 } } }),
];

describe("the stored form", () => {
  test("gives what structuredClone gives", () => {
    fc.assert(
      fc.property(anything, (value) => deepStrictEqual(decodeValue(encodeValue(value)), structuredClone(value))),
      options,
    );
    for (const value of [null, undefined, ...RICH]) {
      deepStrictEqual(decodeValue(encodeValue(value)), value && copy(value));
    }
  });

  // These words are in other people's databases. Never change them.
  test.each<[unknown, string]>([
    [undefined, "7"],
    [null, "f"],
    [[false, true], "14 17 1f"],
    [-2, "fffffff0"],
    [2 ** 28, "87 0 41b00000"],
    [NaN, "87 0 7ff80000"],
    [-255n, "2f 66662d1d"],
    ["café", "66616325 e9"],
    ["sixteen letters!", "81 74786973 206e6565 7474656c 21737265"],
    ["€", "a 20ac"],
    [[{ id: 1 }, { id: 2 }], "14 1b 8 6469021d 1b 10"],
    [cycle, "33 6f6f6c25 70 c 27 0 616e0455 7304656d 666c65"],
    [Object.assign([], { 1: 1 }), "37 10 1 310d 8"],
    [new Map([[1, new Set([2])]]), "3f 1 8 47 1 10"],
    [new Date(1), "4f 8"],
    [/a/g, "57 610d 670d"],
    [Object(1), "67 8"],
    [Uint8Array.of(1).buffer, "6f fffffff8 1 1"],
    [Uint16Array.of(1, 2, 3), "577 6 20001 3"],
    [bare(new TypeError("x")), "5f 1 7079544d 72724565 726f 2 73656d3d 65676173 780d 6174732d 6b63 7 0"],
  ])("of %o is fixed", (value, hex) => {
    const bytes = sealed(hex.split(" ").map((word) => parseInt(word, 16)));
    expect(
      wordsOf(value)
        .map((word) => (word >>> 0).toString(16))
        .join(" "),
    ).toBe(hex);
    expect(encodeValue(value)).toEqual(bytes);
    expect(encodeValue(decodeValue(bytes))).toEqual(bytes);
  });

  test("does not depend on what was encoded before", () => {
    fc.assert(
      fc.property(element, element, (value, other) => {
        const first = encodeValue([value, value]);
        encodeValue([new Uint8Array(first.length + 64).fill(255), other]);
        for (let i = 0; i < 4; i++) copy(value);
        expect(encodeValue([value, value])).toEqual(first);
      }),
      { ...options, numRuns: 200 },
    );
    const oddNaN = new Float64Array(Int32Array.of(5, -1).buffer)[0];
    expect(encodeValue(oddNaN)).toEqual(encodeValue(NaN));
  });

  test("is read from any offset of a Buffer, and shares no memory with it", () => {
    const input = Buffer.concat([Buffer.of(9), encodeValue(Uint8Array.of(1, 2))]).subarray(1);
    const value = decodeValue(input);
    input.fill(0);
    expect(value).toEqual(Uint8Array.of(1, 2));
  });

  test("has the same limits for writing and reading", () => {
    const deepest = nested(1000, (inner) => [inner]);
    expect(wordsOf(decodeValue(encodeValue(deepest)))).toHaveLength(1001);
    expect(() => encodeValue([deepest])).toThrow(RangeError);
    expect(() => decodeValue(sealed([12, ...wordsOf(deepest)]))).toThrow("nested more than 1000");

    const resizable = (maxByteLength: number) => new ArrayBuffer(0, { maxByteLength });
    for (const [most, more] of [
      [Array.from({ length: 64 }, () => resizable(1)), resizable(1)],
      [[resizable(2 ** 30)], resizable(1)],
      [[new RegExp("a".repeat(4096), "u")], /a/u],
    ] as [unknown[], unknown][]) {
      expect(decodeValue(encodeValue(most))).toHaveLength(most.length);
      expect(() => encodeValue([...most, more])).toThrow(RangeError);
      const [head, ...items] = wordsOf(most);
      expect(() => decodeValue(sealed([head + 8, ...items, ...wordsOf(more)]))).toThrow(DAMAGED);
    }
  });
});

describe("untrusted bytes", () => {
  test("any flipped bit and any cut is noticed", () => {
    const bytes = encodeValue({ id: 7, text: "sixteen letters, and more" });
    for (let bit = 0; bit < bytes.length * 8; bit++) {
      expect(() => decodeValue(bytes.with(bit >> 3, bytes[bit >> 3] ^ (1 << (bit & 7))))).toThrow(DAMAGED);
    }
    for (let end = 0; end < bytes.length; end++) expect(() => decodeValue(bytes.subarray(0, end))).toThrow(DAMAGED);
    expect(() => decodeValue("text" as never)).toThrow("Uint8Array");
  });

  test("damage under a right checksum gives a TypeError, or a value that owes nothing to other memory", () => {
    const outcomes = { refused: 0, read: 0 };
    const attempt = (bytes: Uint8Array, rubbish: number) => {
      encodeValue(new Uint8Array(bytes.length + 256).fill(rubbish));
      try {
        return encodeValue(decodeValue(bytes));
      } catch (error) {
        expect(error).toBeInstanceOf(TypeError);
        expect((error as Error).message).toMatch(DAMAGED);
      }
    };
    fc.assert(
      fc.property(fc.oneof(anything, fc.constantFrom(...RICH)), damage, (value, spoil) => {
        const bytes = sealed(new Int32Array(spoil(encodeValue(value).subarray(0, -4)).buffer));
        const result = attempt(bytes, 0);
        deepStrictEqual(attempt(bytes, 0x4c), result);
        outcomes[result ? "read" : "refused"]++;
      }),
      { ...options, numRuns: 3000 },
    );
    expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(100);
  });

  test.each<[string, number[]]>([
    ["a long array", [((2 ** 28) << 3) | 4]],
    ["a long string", [((2 ** 28) << 3) | 1, 0]],
    ["a long view", [kind(14), -1]],
    ["a large map", [kind(7), -1]],
    ["a shape number", [6]],
    ["a forward reference", [12, kind(4), 1]],
    ["a hole outside an array", [kind(15)]],
    ["a key list outside the value", [(99 << 3) | 3]],
    ["a key list that is its own object", [3]],
    ["a repeated key", [(3 << 3) | 3, 0, 0, ...wordsOf("\x01a\x01a")]],
    ["a constructor that is no error's", [kind(11), 2, ...wordsOf("Function"), ...wordsOf("0"), 0, 0]],
    ["a date made from an object", [kind(9), 4]],
    ["a boxed object", [kind(12), 4]],
    ["a bad pattern", [kind(10), ...wordsOf("("), ...wordsOf("")]],
    ["half a float", [kind(14) | (10 << 8), 4, 0]],
    ["an array's length as its property", [kind(6), 0, 1, ...wordsOf("length"), 8]],
  ])("%s is refused", (_, words) => {
    expect(() => decodeValue(sealed(words))).toThrow(DAMAGED);
  });

  test("prototype keys stay own properties", () => {
    const text = '{"__proto__":{"polluted":1},"constructor":{"prototype":2}}';
    for (let time = 0; time < 3; time++) {
      const value = decodeValue(encodeValue(JSON.parse(text)));
      expect([JSON.stringify(value), Object.getPrototypeOf(value)]).toEqual([text, Object.prototype]);
    }
  });

  test.each<[string, unknown]>([
    ["far indexes of objects", { 1000: 0 }],
    ["far indexes of arrays", Object.assign([], { 1000: 0 })],
    ["far indexes of errors", Object.assign(bare(new Error()), { 1000: 0 })],
    ["the holes of arrays", new Array(1000)],
    ["a long key used again", { ["k".repeat(20_000)]: 0 }],
  ])("%s take memory in proportion to their bytes", (_, item) => {
    const bytes = encodeValue(Array.from({ length: 2000 }, () => copy(item)));
    gc!();
    const before = process.memoryUsage().heapUsed;
    const value = decodeValue(bytes);
    gc!();
    expect(process.memoryUsage().heapUsed - before).toBeLessThan(100 * bytes.length);
    expect(Object.keys((value as object[])[1999])).toEqual(Object.keys(item as object));
  });
});
