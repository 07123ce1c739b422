// What the saved samples hold. Never change a value: the samples of released formats are compared with these.
const shared = { twice: true };
const cycle = { name: "cycle" };
cycle.self = cycle;
const bytes = new Uint8Array([0, 1, 127, 128, 255, 6, 7, 8]);
const VIEWS = [
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
];

function failure() {
  const error = Object.assign(new RangeError("too wide", { cause: "narrow" }), { code: "E_WIDE" });
  error.stack = "RangeError: too wide\n    at sample";
  return error;
}

export const VALUES = [
  ...[0, -0, 1, -1, 2 ** 28, 2 ** 31 - 1, -(2 ** 31), 2 ** 53, 0.1, NaN, Infinity, -Infinity],
  ...[0n, -1n, 2n ** 63n, -(2n ** 200n), true, false],
  ...["", "a", "ascii text", "café", "漢字", "😀", "\ud800", "\ufeffmark", "long ".repeat(60), "長".repeat(100)],
  ...[[], [null, undefined], [1, 2, 3], [0.5, 1.5], ["a", "b"], Object.assign([1], { 3: 4, named: true })],
  ...[{}, { id: 1, nested: { tags: ["x"] }, none: null, missing: undefined, 7: "index", ключ: 1 }],
  ...[[{ a: 1 }, { a: 2 }], [shared, shared], cycle, JSON.parse('{"__proto__":1}')],
  ...[new Map([[{ key: 1 }, new Set([1, "two"])]]), new Date(1_700_000_000_123), /a+\/b/giu, failure()],
  ...[Object(1), Object("boxed"), Object(true), Object(1n), bytes.buffer, new DataView(bytes.slice(2, 6).buffer)],
  ...[...VIEWS, Float64Array, BigInt64Array, BigUint64Array].map((View) => new View(bytes.slice().buffer)),
];

export const JSON_VALUES = [{ path: "a.png", size: [640, 480] }, "text", 1.5];
export const CAUSE = failure();
