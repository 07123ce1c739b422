import { createSecretKey } from "node:crypto";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { RecordBuffer } from "../src/record-buffer.js";
import { coder, copy, nested } from "./support.js";

function detached<T>(wrap: (buffer: ArrayBuffer) => T): T {
  const buffer = new ArrayBuffer(8);
  const value = wrap(buffer);
  structuredClone(buffer, { transfer: [buffer] });
  return value;
}

function outOfBounds() {
  const view = new Uint8Array(new ArrayBuffer(8, { maxByteLength: 8 }), 4, 4);
  view.buffer.resize(2);
  return view;
}

test.each<[string, () => unknown]>([
  ["a function", () => () => {}],
  ["a symbol", () => Symbol()],
  ["a Symbol", () => Object(Symbol())],
  ["a URL", () => new URL("https://example.com")],
  ["a URL", () => new (class extends URL {})("https://example.com")],
  ["a URLSearchParams", () => new URLSearchParams("a=1")],
  ["a Promise", () => Promise.resolve()],
  ["a Promise", () => runInNewContext("Promise.resolve()")],
  ["a WeakMap", () => new WeakMap()],
  ["a WeakRef", () => new WeakRef({})],
  ["a SharedArrayBuffer", () => new SharedArrayBuffer(1)],
  ["an AbortSignal", () => AbortSignal.abort()],
  ["a Blob", () => new Blob([])],
  ["a Headers", () => new Headers()],
  ["a MessageChannel", () => new MessageChannel()],
  ["a ReadableStream", () => new ReadableStream()],
  ["a TextDecoder", () => new TextDecoder()],
  ["KeyObject", () => createSecretKey(Buffer.from("k"))],
  ["a NumberFormat", () => new Intl.NumberFormat()],
  ["an Array Iterator", () => [].values()],
  ["a Generator", () => (function* () {})()],
  ["a proxy or imitation of a Map", () => new Proxy(new Map(), {})],
  ["a detached ArrayBuffer", () => detached((buffer) => buffer)],
  ["a Uint8Array whose buffer is detached", () => detached((buffer) => new Uint8Array(buffer))],
  ["a DataView whose buffer is detached", () => detached((buffer) => new DataView(buffer))],
  ["a Uint8Array whose buffer is detached or too short", outOfBounds],
])("%s is refused by name and path", (what, make) => {
  const value = make();
  expect(() => coder.pack(value, new RecordBuffer())).toThrow(TypeError);
  expect(() => copy({ options: { onDone: value } })).toThrow(new RegExp(`options\\.onDone is .*${what}`));
  expect(coder.equals(value, {})).toBe(false);
});

const f = () => {};

test.each<[string, unknown]>([
  ["The element is", f],
  ["jobs[1].run is", { jobs: [0, { run: f }] }],
  ['["a b"][7] is', { "a b": Object.assign([], { 7: f }) }],
  ['m.get("k").x is', { m: new Map([["k", { x: f }]]) }],
  ["m.keys()[0] is", { m: new Map([[f, 1]]) }],
  ["s.values()[1] is", { s: new Set([1, f]) }],
  ["cause.retry is", new Error("", { cause: { retry: f } })],
])("the message has the path: %s", (path, value) => {
  expect(() => copy(value)).toThrow(`${path} a function`);
});

test("a long path is shortened in the middle", () => {
  const value = { top: nested(900, (inner) => ({ in: inner || { end: f } })) };
  expect(() => copy(value)).toThrow(/^The element's top(\.in){11}…(\.in){11}\.end is/);
});

const failure = new Error("from a getter");
const throwing = {
  big: "x".repeat(5000),
  get bad() {
    throw failure;
  },
};

test.each<[string, unknown, Error | RegExp]>([
  ["null", null, /cannot hold null/],
  ["undefined", undefined, /cannot hold undefined/],
  ["a refused value", { big: "x".repeat(5000), f }, /f is a function/],
  ["a throwing getter", throwing, failure],
])("%s leaves the records before it and adds none", (_, bad, error) => {
  const good = [1, 2, { a: 1 }, "a string long enough to join a run", "and a second one to go with it"];
  for (let count = 0; count <= good.length; count++) {
    const records = new RecordBuffer();
    expect(() => coder.packMany([...good.slice(0, count), bad, 3], 0, count + 2, records)).toThrow(error);
    const { write } = records;
    expect(() => coder.pack(bad, records)).toThrow(error);
    expect([records.write, records.count]).toEqual([write, count]);
    coder.pack({ a: "next" }, records);
    expect(coder.unpackAll(records)).toEqual([...good.slice(0, count), { a: "next" }]);
  }
});

test("an element beyond any queue's size is refused before it is copied", () => {
  const records = new RecordBuffer();
  expect(() => coder.pack(new Uint8Array(2 ** 31), records)).toThrow(/too large/);
  expect(records.bytes.length).toBeLessThan(1e6);
});
