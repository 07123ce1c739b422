import { expect, test } from "vitest";
import { coder, nested } from "./support.js";

const { equals } = coder;
const map = (...items: unknown[][]) => new Map(items as [unknown, unknown][]);
const set = (...items: unknown[]) => new Set(items);

class Point {
  x = 1;
}

function ring(labels: number[], link: (node: any, next: object) => void = (node, next) => (node.next = next)) {
  const nodes = labels.map((label) => ({ label }));
  nodes.forEach((node, i) => link(node, nodes[(i + 1) % nodes.length]));
  return nodes[0];
}

const viaSet = (node: any, next: object) => (node.next = set(next));
const shared = { a: 1 };

// prettier-ignore
test.each<[string, unknown, unknown]>([
  ["NaN and signed zero", [NaN, 0], [NaN, -0]],
  ["keys in another order", { a: 1, b: { c: 2, d: 3 } }, { b: { d: 3, c: 2 }, a: 1 }],
  ["maps in another order", map([1, { a: 1 }], [{ k: 1 }, 2], [{ k: 1 }, 3]), map([{ k: 1 }, 3], [{ k: 1 }, 2], [1, { a: 1 }])],
  ["sets in another order", set(1, [2], [3], NaN), set([3], NaN, [2], 1)],
  ["an instance and its plain copy", new Point(), { x: 1 }],
  ["a Buffer and its copy", Buffer.from([1, 2]), new Uint8Array([1, 2])],
  ["float arrays", new Float32Array([NaN, 0]), new Float32Array([NaN, -0])],
  ["invalid dates", new Date(NaN), new Date(NaN)],
  ["errors made in different places", new TypeError("x"), (() => new TypeError("x"))()],
  ["a repeated object and two alike", [shared, shared], [{ a: 1 }, { a: 1 }]],
  ["long cycles of different lengths", ring(new Array(200).fill(1)), ring(new Array(199).fill(1))],
  ["cycles through sets", ring([1, 2], viaSet), ring([1, 2], viaSet)],
])("equal: %s", (_, a, b) => {
  expect([equals(a, b), equals(b, a)]).toEqual([true, true]);
});

// prettier-ignore
test.each<[string, unknown, unknown]>([
  ["a number and a bigint", 1, 1n],
  ["a primitive and its box", 1, Object(1)],
  ["boxes", Object(1), Object("1")],
  ["an undefined property and none", { a: undefined }, {}],
  ["different undefined properties", { a: undefined }, { b: undefined }],
  ["an inherited property", { toString: Object.prototype.toString }, { a: 1 }],
  ["a hole and undefined", new Array(1), [undefined]],
  ["trailing holes", new Array(1), new Array(2)],
  ["a named property of an array", Object.assign([1], { x: 1 }), [1]],
  ["an array and an object", [], {}],
  ["a map and a set", map(), set()],
  ["map values", map([1, { a: 1 }]), map([1, { a: 2 }])],
  ["map pairings", map([[1], 1], [[2], 2]), map([[1], 2], [[2], 1])],
  ["how often alike members occur", set([1], [1], [2]), set([1], [2], [2])],
  ["a pair that failed in an earlier trial", { z: shared, s: set(shared, { a: 2 }) }, ((two) => ({ z: two, s: set(two, { a: 1 }) }))({ a: 2 })],
  ["view types", new Uint8Array(1), new Int8Array(1)],
  ["view contents", new Int32Array([1]), new Int32Array([2])],
  ["buffers", new Uint8Array([1]).buffer, new Uint8Array([2]).buffer],
  ["dates", new Date(1), new Date(2)],
  ["flags", /a/g, /a/i],
  ["error classes", new TypeError("x"), new RangeError("x")],
  ["error messages", new Error("x"), new Error("y")],
  ["error causes", new Error("x", { cause: 1 }), new Error("x", { cause: 2 })],
  ["error codes", Object.assign(new Error("x"), { code: 1 }), new Error("x")],
  ["cycles", ring([1, 2, 1, 2, 1]), ring([1, 2])],
  ["cycles through sets", ring([1, 2, 1], viaSet), ring([1, 2], viaSet)],
  ["a value too deep to encode", nested(100_000, (inner) => [inner]), nested(1000, (inner) => [inner])],
])("unequal: %s", (_, a, b) => {
  expect([equals(a, b), equals(b, a)]).toEqual([false, false]);
});
