import { expect, test } from "vitest";
import { Tray } from "../src/record-buffer.js";
import { coder } from "./support.js";

test("packMany takes only its range, from an array or a typed array", () => {
  const tray = new Tray();
  coder.packMany([1, 2, 3], 1, 1, tray);
  coder.packMany([0, 1, -0, 2.5, "x", 3, 4], 1, 6, tray);
  coder.packMany(new Float64Array([7, 8, 0.5, 9]), 1, 3, tray);
  expect(coder.unpack(tray)).toBe(1);
  expect(coder.unpackAll(tray)).toEqual([-0, 2.5, "x", 3, 8, 0.5]);
  expect([tray.count, tray.read]).toEqual([0, tray.write]);
});

test.each([1, "x".repeat(60), { a: 1.5 }])("packMany stops near 64 KiB, but always adds one: %j", (value) => {
  const tray = new Tray();
  const values = new Array(100_000).fill(value);
  coder.packMany(values, 0, values.length, tray);
  expect(tray.write * 4).toBeGreaterThan(60_000);
  expect(tray.write * 4).toBeLessThan(75_000);
  const { count } = tray;
  coder.packMany(values, count, values.length, tray);
  expect(coder.unpackAll(tray)).toEqual(values.slice(0, count + 1));
});

test.each([1, "x".repeat(60)])("an array whose getter throws leaves the records before it: %j", (value) => {
  const values = Object.defineProperty([value, value, value, value], 3, {
    get() {
      throw new Error("unreadable");
    },
  });
  const tray = new Tray();
  expect(() => coder.packMany(values, 0, 4, tray)).toThrow("unreadable");
  expect(coder.unpackAll(tray)).toEqual([value, value, value]);
});
