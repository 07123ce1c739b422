import { runInNewContext } from "node:vm";
import { checkMax, compareNatural, initialItems, readOptions } from "@threadq/queue-api";
import { expect, test } from "vitest";

const ALL = ["items", "capacity", "initialCapacity", "fair", "maxBytes", "codec", "compare", "priority", "delay"];
const read = (argument, accepted = ALL) => readOptions("Q", argument, accepted);

test("the argument is nothing, a capacity, an iterable or options", () => {
  const items = new Set([1]);
  expect(read(undefined)).toEqual({});
  expect(read(3)).toEqual({ capacity: 3 });
  expect(read(items).items).toBe(items);
  expect(read({ fair: false, capacity: undefined })).toStrictEqual({ fair: false });
});

test.each([
  ["16", TypeError, /Number\(\)/],
  [() => {}, TypeError, /a function/],
  [null, TypeError, /null/],
  [Promise.resolve([]), TypeError, /an object/],
  [{ capcity: 1 }, TypeError, /no option "capcity"/],
  [{ capacity: "1" }, TypeError, /capacity/],
  [{ items: "abc" }, TypeError, /items/],
  [{ fair: 1 }, TypeError, /fair/],
  [{ equals: true }, TypeError, /equals/],
  [{ codec: { encode() {}, decode() {} } }, TypeError, /name/],
  [{ compare() {}, priority() {} }, TypeError, /not both/],
  [0, RangeError, /capacity/],
  [1.5, RangeError, /capacity/],
  [Infinity, RangeError, /capacity/],
  [{ maxBytes: NaN }, RangeError, /maxBytes/],
  [{ initialCapacity: -1 }, RangeError, /initialCapacity/],
])("%o is refused", (argument, type, message) => {
  expect(() => read(argument)).toThrow(type);
  expect(() => read(argument)).toThrow(message);
});

test("an unbounded class refuses a capacity rather than ignore it", () => {
  expect(() => read({ capacity: 4 }, ["items"])).toThrow(TypeError);
  expect(() => read(4, ["items", "initialCapacity"])).toThrow(/initialCapacity/);
});

test("an endless source of items is refused at the capacity", () => {
  const endless = { [Symbol.iterator]: () => ({ next: () => ({ value: 1, done: false }) }) };
  expect(() => initialItems(endless, 3)).toThrow(RangeError);
  expect(initialItems([1, 2, 3], 3)).toEqual([1, 2, 3]);
});

test("max is a whole number or Infinity, and a negative one is 0", () => {
  expect([-1, 0, 2, Infinity].map(checkMax)).toEqual([0, 0, 2, Infinity]);
  for (const max of [NaN, 0.5]) expect(() => checkMax(max)).toThrow(RangeError);
  for (const max of [undefined, "1", 1n]) expect(() => checkMax(max)).toThrow(TypeError);
});

test.each([
  [-Infinity, 2],
  [2n, 10n],
  ["10", "2"],
  [new Date(1), runInNewContext("new Date(2)")],
])("%o comes naturally before %o", (a, b) => {
  expect([compareNatural(a, b), compareNatural(b, a), compareNatural(a, a)]).toEqual([-1, 1, 0]);
});

test.each([
  [1, "1"],
  [1, 1n],
  [1, new Date(1)],
  [1, NaN],
  [true, false],
  [{}, {}],
  [new Date(1), new Date(NaN)],
])("%o and %o have no natural order", (a, b) => {
  expect(() => compareNatural(a, b)).toThrow(TypeError);
});
