import { DeliveryError } from "@threadq/queue-api";
import { describe, expect, test } from "vitest";
import { coderFor } from "../src/coder-for.js";
import type { Codec } from "../src/index.js";
import { RecordBuffer } from "../src/record-buffer.js";
import { carry, copy } from "./support.js";

const utf8 = (text: string) => new TextEncoder().encode(text);
const text: Codec<any> = { name: "text", encode: utf8, decode: (bytes) => new TextDecoder().decode(bytes) };
const json: Codec<any> = {
  name: "json",
  encode: (value) => utf8(JSON.stringify(value)),
  decode: (bytes) => JSON.parse(text.decode(bytes)),
};

function thrownBy(action: () => unknown): any {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown");
}

test.each<[unknown, RegExp]>([
  [null, /codec must be an object/],
  ["json", /codec must be an object/],
  [{ ...text, name: undefined }, /codec\.name/],
  [{ ...text, name: "" }, /codec\.name/],
  [{ ...text, encode: 1 }, /codec\.encode/],
  [{ ...text, decode: undefined }, /codec\.decode/],
])("a malformed codec is a TypeError: %#", (codec, message) => {
  expect(() => coderFor(codec as any)).toThrow(message);
  expect(() => coderFor(codec as any)).toThrow(TypeError);
});

test("encodings of every length arrive, the empty one included, and integers use the codec too", () => {
  const coder = coderFor(text);
  const values = [...Array.from({ length: 20 }, (_, i) => "x".repeat(i)), "y".repeat(5000)];
  const records = new RecordBuffer();
  coder.packMany([...values, 7], 0, values.length + 1, records);
  expect(coder.unpackAll(carry(records))).toEqual([...values, "7"]);
  expect(coder.name).toBe("text");
});

test("a codec is called as a method, may reuse its output, and may keep its input", () => {
  const codec = {
    name: "byte",
    output: Buffer.alloc(1),
    encode(value: number) {
      return this.output.fill(value);
    },
    decode: (bytes: Uint8Array) => bytes,
  };
  const coder = coderFor<any>(codec);
  const records = new RecordBuffer();
  coder.packMany([1, 2], 0, 2, records);
  const kept = coder.unpackAll(records);
  records.bytes.fill(9);
  expect(kept.map((bytes) => [...new Uint8Array(bytes.buffer)])).toEqual([[1], [2]]);
  expect(coder.equals(1, 2)).toBe(false);
});

test.each(["text", [1], new ArrayBuffer(1), new Uint16Array(1), undefined, Promise.resolve()])(
  "encode must return a Uint8Array: %#",
  (result) => {
    const records = new RecordBuffer();
    expect(() => coderFor({ ...text, encode: () => result as any }).pack(1, records)).toThrow(/"text".*Uint8Array/);
    expect([records.write, records.count]).toEqual([0, 0]);
  },
);

test("null never reaches the codec", () => {
  expect(() => coderFor(json).pack(null, new RecordBuffer())).toThrow(/cannot hold null/);
});

describe("when decode fails", () => {
  const failure = new Error("bad bytes");
  const coder = coderFor<any>({
    ...text,
    decode(bytes) {
      const value = text.decode(bytes);
      bytes.fill(0);
      if (value === "bad") throw failure;
      return value === "none" ? undefined : value;
    },
  });
  const trayOf = (...values: string[]) => {
    const records = new RecordBuffer();
    coder.packMany(values, 0, values.length, records);
    return records;
  };

  test("unpack throws the error itself and moves on", () => {
    const records = trayOf("bad", "none", "good");
    expect(thrownBy(() => coder.unpack(records))).toBe(failure);
    expect(() => coder.unpack(records)).toThrow(/decode must return an element, not undefined/);
    expect(coder.unpack(records)).toBe("good");
  });

  test("unpackRemoved hands over the bytes as they were", () => {
    const records = trayOf("bad", "good");
    const error = thrownBy(() => coder.unpackRemoved(records));
    expect(error).toBeInstanceOf(DeliveryError);
    expect([error.elements, error.cause]).toEqual([[utf8("bad")], failure]);
    expect(coder.unpackRemoved(records)).toBe("good");
  });

  test("unpackAll hands over every element in order", () => {
    const records = trayOf("a", "bad", "b", "none");
    const error = thrownBy(() => coder.unpackAll(records));
    expect(error).toBeInstanceOf(DeliveryError);
    expect([error.elements, error.cause, records.count]).toEqual([["a", utf8("bad"), "b", utf8("none")], failure, 0]);
  });
});

describe("default equality", () => {
  test("ignores the order of keys, and finds nothing that cannot be encoded", () => {
    const { equals } = coderFor(json);
    expect(equals({ a: 1, b: [2] }, { b: [2], a: 1 })).toBe(true);
    expect(equals({ a: 1, b: [2] }, { b: [3], a: 1 })).toBe(false);
    expect(equals(1n, 1)).toBe(false);
  });

  class Secret {
    #value: string;
    visible = true;
    constructor(value: string) {
      this.#value = value;
    }
    toString() {
      return this.#value;
    }
  }

  test.each<[string, (value: string) => unknown]>([
    ["private fields", (value) => new Secret(value)],
    ["an object inside an array", (value) => [new Secret(value)]],
    ["a closure", (value) => ({ toString: () => value })],
    ["a hidden property", (value) => Object.defineProperty({}, "toString", { value: () => value })],
    ["a platform object", (value) => new URL(`x:${value.replace("x:", "")}`)],
  ])("sees state kept in %s", (_, make) => {
    const coder = coderFor<any>({ ...text, decode: (bytes) => make(text.decode(bytes)) });
    const held = copy(make("one"), coder);
    expect([coder.equals(make("one"), held), coder.equals(make("two"), held)]).toEqual([true, false]);
  });
});
