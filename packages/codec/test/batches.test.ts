import { expect, test } from "vitest";
import { RecordBuffer } from "../src/record-buffer.js";
import { coder } from "./support.js";

test("packMany takes only its range, from an array or a typed array", () => {
  const records = new RecordBuffer();
  coder.packMany([1, 2, 3], 1, 1, records);
  coder.packMany([0, 1, -0, 2.5, "x", 3, 4], 1, 6, records);
  coder.packMany(new Float64Array([7, 8, 0.5, 9]), 1, 3, records);
  expect(coder.unpack(records)).toBe(1);
  expect(coder.unpackAll(records)).toEqual([-0, 2.5, "x", 3, 8, 0.5]);
  expect([records.count, records.read]).toEqual([0, records.write]);
});

test.each([1, "x".repeat(60), { a: 1.5 }])("packMany stops near 64 KiB, but always adds one: %j", (value) => {
  const records = new RecordBuffer();
  const values = new Array(100_000).fill(value);
  coder.packMany(values, 0, values.length, records);
  expect(records.write * 4).toBeGreaterThan(60_000);
  expect(records.write * 4).toBeLessThan(75_000);
  const { count } = records;
  coder.packMany(values, count, values.length, records);
  expect(coder.unpackAll(records)).toEqual(values.slice(0, count + 1));
});

test.each([1, "x".repeat(60)])("an array whose getter throws leaves the records before it: %j", (value) => {
  const values = Object.defineProperty([value, value, value, value], 3, {
    get() {
      throw new Error("unreadable");
    },
  });
  const records = new RecordBuffer();
  expect(() => coder.packMany(values, 0, 4, records)).toThrow("unreadable");
  expect(coder.unpackAll(records)).toEqual([value, value, value]);
});
