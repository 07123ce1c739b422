import { deepStrictEqual } from "node:assert";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { RecordBuffer } from "../src/record-buffer.js";
import { carry, coder, copy, nested } from "./support.js";

const expectCloned = (value: unknown) => deepStrictEqual(copy(value), structuredClone(value));

describe("primitives", () => {
  test.each([0, -0, 1, -1, 2 ** 28, 2 ** 31 - 1, -(2 ** 31), 2 ** 31, 0.1, NaN, -Infinity, 5e-324, true, false, ""])(
    "%s arrives unchanged, alone and inside an array",
    (value) => {
      expect(copy(value)).toBe(value);
      expect(copy([value])[0]).toBe(value);
    },
  );

  test("bigints of any size arrive unchanged", () => {
    for (const value of [0n, -1n, 2n ** 64n, -(7n ** 5000n)]) expect(copy(value)).toBe(value);
  });

  test("only a 32-bit integer other than -0 is a record of length 0", () => {
    const lengths = [7, -(2 ** 31), -0, 2 ** 31, "", false].map((value) => {
      const records = new RecordBuffer();
      coder.pack(value, records);
      return records.words[0] === 0;
    });
    expect(lengths).toEqual([true, true, false, false, false, false]);
  });
});

describe("objects", () => {
  test("a __proto__ key is an own property, however often its shape is seen", () => {
    for (let i = 0; i < 4; i++) {
      const copied = copy(JSON.parse('{"a":1,"__proto__":{"admin":true}}'));
      expect(Object.getPrototypeOf(copied)).toBe(Object.prototype);
      expect(Object.entries(copied)).toEqual([
        ["a", 1],
        ["__proto__", { admin: true }],
      ]);
    }
  });

  test("a class instance becomes plain, with only its own enumerable string keys", () => {
    class Money {
      #secret = 1;
      amount = 5;
      [Symbol.iterator] = 1;
      get [Symbol.toStringTag]() {
        return `Money${this.#secret}`;
      }
    }
    deepStrictEqual(copy(Object.defineProperty(new Money(), "hidden", { value: 1 })), { amount: 5 });
    deepStrictEqual(copy(Object.assign(Object.create({ inherited: 1 }), { own: 2 })), { own: 2 });
  });

  test("a user's class is not taken for the built-in of the same name", () => {
    const Named = { Map: class {}, URL: class {} };
    deepStrictEqual(copy([new Named.Map(), new Named.URL()]), [{}, {}]);
  });

  test("objects of any width and with any keys keep their order, the first time and later", () => {
    for (const width of [0, 1, 8, 9, 20, 128, 129, 5000]) {
      for (const stem of ["k", "é", "\ud83d", "x".repeat(200)]) {
        const value = Object.fromEntries(Array.from({ length: width }, (_, i) => [stem + (width - i), i]));
        for (const copied of copy([value, { ...value }, { ...value }])) {
          deepStrictEqual(Object.entries(copied), Object.entries(value));
        }
      }
    }
  });

  test("an object may contain others of its own shape", () => {
    for (let i = 0; i < 3; i++) expectCloned({ l: { l: {}, r: { l: 1, r: {} } }, r: { l: 2, r: { l: 3, r: 4 } } });
  });

  test("a record decodes alone, whatever was encoded before it", () => {
    const records = new RecordBuffer();
    for (let i = 0; i < 5; i++) coder.pack({ only: i, here: [{ only: 0, here: 0 }] }, records);
    for (let i = 0; i < 4; i++) records.skip();
    expect(coder.unpack(carry(records))).toEqual({ only: 4, here: [{ only: 0, here: 0 }] });
  });

  test("endless new shapes stay correct and take bounded memory", () => {
    const records = new RecordBuffer();
    const churn = (from: number, to: number) => {
      for (let i = from; i < to; i++) {
        const key = `key${i}`;
        records.reset();
        coder.pack([{ [key]: 1 }, { [key]: i }], records);
        if (coder.unpack(records)[1][key] !== i) throw new Error(`Lost ${key}`);
      }
      gc!();
      return process.memoryUsage().heapUsed;
    };
    const before = churn(0, 10_000);
    expect(churn(10_000, 70_000) - before).toBeLessThan(10e6);
  });

  test("nesting is accepted to a depth of 1,000 and refused beyond", () => {
    const wrappers = [
      (inner: unknown) => ({ inner }),
      (inner: unknown) => [inner],
      (inner: unknown) => Object.assign([], { inner }),
      (inner: unknown) => new Map([[1, inner]]),
      (inner: unknown) => new Set([inner]),
      (cause: unknown) => new Error("", { cause }),
    ];
    for (const wrap of wrappers) {
      expect(coder.equals(nested(1000, wrap), copy(nested(1000, wrap)))).toBe(true);
      expect(() => copy(nested(1001, wrap))).toThrow(/nested more than 1000 deep/);
    }
    expect(() => copy(nested(100_000, wrappers[0]))).toThrow(RangeError);
  });

  test("every kind of object keeps its identity when repeated", () => {
    const kinds = [new Date(1), /a/, new Uint8Array(1), new ArrayBuffer(1), Object(1n), new Error("e"), new Array(3)];
    const copied = copy([kinds, [...kinds]]);
    kinds.forEach((_, i) => expect(copied[1][i]).toBe(copied[0][i]));
    expect(new Set(copied[0]).size).toBe(kinds.length);
  });
});

describe("arrays", () => {
  test("holes and named properties survive, also when their counts cancel out", () => {
    for (const length of [0, 1, 2, 4, 5, 6, 100]) {
      const dense = () => Array.from({ length }, (_, i) => (i % 2 ? undefined : i));
      expectCloned(dense());
      expectCloned(Object.assign(dense(), { note: "x" }));
      for (const hole of [0, length - 1]) {
        const holey = dense();
        delete holey[hole];
        expectCloned(holey);
        expectCloned(Object.assign(holey, { note: "x" }));
      }
    }
    expectCloned(/(?<x>b)/.exec("abc"));
  });

  test.each([2, 5, 100])("a hidden index and a named property do not cancel out, at length %i", (length) => {
    const array = Array.from({ length }, (_, i) => i);
    expectCloned(Object.assign(Object.defineProperty(array, 1, { enumerable: false }), { x: "named" }));
  });

  test.each([3, 50])("a getter runs once, and an item that it deletes is a hole, at length %i", (length) => {
    for (const named of [{}, { x: 1 }]) {
      let reads = 0;
      const array = Object.assign(new Array(length).fill(7), named);
      Object.defineProperty(array, 0, { get: () => (delete array[1], ++reads) });
      const copied = copy(array);
      expect([reads, copied[0], 1 in copied, copied[2], copied.length]).toEqual([1, 1, false, 7, length]);
    }
  });

  test("a huge sparse array costs only what it holds", () => {
    const records = new RecordBuffer();
    coder.pack(Object.assign([], { 5: "a", length: 2 ** 32 - 1 }), records);
    expect(records.write).toBeLessThan(32);
    const copied = coder.unpack(records);
    expect([copied.length, Object.entries(copied)]).toEqual([2 ** 32 - 1, [["5", "a"]]]);
  });
});

describe("built-in objects", () => {
  test("dates, patterns, boxed primitives and subclasses are what structuredClone gives", () => {
    class Registry extends Map {
      override forEach() {}
    }
    expectCloned([new Date(-1.5e12), /a\/\n/dgimsuy, Object(-0), Object("ab"), Object(false), Object(3n)]);
    expectCloned(new Registry([[{ a: 1 }, new Set([NaN])]]));
    expect(copy(new Date(NaN)).getTime()).toBeNaN();
  });

  test.each([Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError])(
    "an error keeps its class, stack, cause and code: %o",
    (Class) => {
      const error = Object.assign(new Class("boom", { cause: { why: 1 } }), { code: "E_BOOM" });
      const copied = copy(error);
      expect(Object.getPrototypeOf(copied)).toBe(Class.prototype);
      expect([copied.message, copied.stack, copied.cause]).toEqual(["boom", error.stack, { why: 1 }]);
      expect({ ...copied }).toEqual({ code: "E_BOOM" });
    },
  );

  test("an error of another class arrives as an Error with its own properties", () => {
    class HttpError extends Error {
      override name = "HttpError";
    }
    const copied = copy(new HttpError());
    expect(Object.getPrototypeOf(copied)).toBe(Error.prototype);
    expect([copied.name, Object.hasOwn(copied, "message"), "cause" in copied]).toEqual(["HttpError", false, false]);
  });

  test("an abort reason keeps its name, message and code", () => {
    const { reason } = AbortSignal.abort();
    const copied = copy(reason);
    expect(copied).toBeInstanceOf(DOMException);
    expect([copied.name, copied.message, copied.code]).toEqual([reason.name, reason.message, reason.code]);
  });

  test("a view arrives with a buffer of its own that holds only the bytes it covered", () => {
    for (const Memory of [ArrayBuffer, SharedArrayBuffer]) {
      const { buffer } = Uint8Array.from({ length: 64 }, (_, i) => i);
      const source = new Uint8Array(new Memory(64));
      source.set(new Uint8Array(buffer));
      for (const View of [Uint8Array, Uint8ClampedArray, Int16Array, Float64Array, BigUint64Array, DataView] as any[]) {
        const view = new View(source.buffer, 8, 3);
        const copied = copy(view);
        expect(copied.constructor).toBe(View);
        deepStrictEqual(copied.buffer, buffer.slice(8, 8 + view.byteLength));
      }
    }
  });

  test("a Buffer arrives as a Uint8Array, at any size", () => {
    for (const size of [0, 1, 63, 64, 65, 1024, 65_537]) {
      const buffer = Buffer.allocUnsafe(size).fill("xyz");
      deepStrictEqual(copy(buffer), new Uint8Array(buffer));
      expect(copy(buffer).buffer.byteLength).toBe(size);
    }
  });

  test("a resizable ArrayBuffer stays resizable", () => {
    const buffer = new ArrayBuffer(3, { maxByteLength: 9 });
    new Uint8Array(buffer).set([1, 2, 3]);
    const copied = copy(buffer);
    expect([copied.resizable, copied.maxByteLength, ...new Uint8Array(copied)]).toEqual([true, 9, 1, 2, 3]);
    expect(copy(new ArrayBuffer(0)).resizable).toBe(false);
  });

  test("values of another realm are recognised", () => {
    const value = runInNewContext(`[{ a: [1] }, new Map([[1, 2]]), new Set([1]), new Date(5), /x/g, Object(1),
      new RangeError("r"), new Uint16Array([1]), new DataView(new ArrayBuffer(2)), new ArrayBuffer(2), new (class {})()]`);
    expectCloned(value);
    expect(coder.equals(value, copy(value))).toBe(true);
  });
});

describe("getters", () => {
  test("each runs once", () => {
    let calls = 0;
    const counting = (target: object, key: string) =>
      Object.defineProperty(target, key, { get: () => ++calls, enumerable: true });
    const copied = copy([counting({}, "a"), counting([0], "0"), counting([0, 0, 0, 0, 0, 0], "0")]);
    expect([copied[0].a, copied[1][0], copied[2][0], calls]).toEqual([1, 2, 3, 3]);
  });

  test("one that changes its object gives what structuredClone gives", () => {
    const make = () => ({
      get first() {
        delete (this as any).second;
        (this as any).late = 1;
        return 1;
      },
      second: 2,
      third: 3,
    });
    for (let i = 0; i < 3; i++) deepStrictEqual(copy(make()), structuredClone(make()));
  });

  test("one that changes an enclosing collection leaves a well-formed record", () => {
    const map = new Map<unknown, unknown>();
    const array: unknown[] = [];
    const meddler = {
      get x() {
        map.clear();
        array.length = 0;
        return 1;
      },
    };
    map.set(1, array).set(2, "two");
    array.push(meddler, "gone");
    deepStrictEqual(copy([map, "end"]), [
      new Map<unknown, unknown>([
        [1, Object.assign([{ x: 1 }], { length: 2 })],
        [2, "two"],
      ]),
      "end",
    ]);
  });

  test("one may use the codec itself, on the same shapes", () => {
    const shared = { p: 1, q: 2 };
    const value = {
      before: [shared, { p: 3, q: 4 }],
      get middle() {
        expect(() => copy({ f() {} })).toThrow(TypeError);
        return copy(["padding", shared, { p: 5, q: 6 }]);
      },
      after: [{ p: 7, q: 8 }, shared],
    };
    const copied = copy(value);
    deepStrictEqual(copied, structuredClone(value));
    expect(copied.after[1]).toBe(copied.before[0]);
  });
});
