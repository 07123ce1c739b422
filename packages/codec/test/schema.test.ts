import { deepStrictEqual } from "node:assert";
import { createRequire } from "node:module";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { coderFor } from "../src/coder-for.js";
import { json, schema, t } from "../src/index.js";
import { RecordBuffer } from "../src/record-buffer.js";
import { key, text } from "./arbitraries.js";
import { damage } from "./damage.js";
import { carry, copy } from "./support.js";

const options = { seed: 20_261_224, numRuns: 300 };

type Pair = { type: any; values: fc.Arbitrary<unknown> };
const ABSENT = Symbol();
const objectOf = (entries: [string, Pair][]) => ({
  fields: Object.fromEntries(entries.map(([name, { type }]) => [name, type])),
  values: fc
    .tuple(
      ...entries.map(([, { type, values }]) =>
        type.kind === "optional" ? fc.option(values, { nil: ABSENT }) : values,
      ),
    )
    .map((items) =>
      Object.fromEntries(entries.map(([name], i) => [name, items[i]]).filter(([, item]) => item !== ABSENT)),
    ),
});
const { fields } = fc.letrec<{ pair: Pair; fields: [string, Pair][] }>((tie) => ({
  fields: fc.uniqueArray(fc.tuple(key, tie("pair")), { selector: ([name]) => name, maxLength: 5 }),
  pair: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom<Pair[]>(
      { type: t.int32, values: fc.integer() },
      { type: t.uint32, values: fc.integer({ min: 0, max: 2 ** 32 - 1 }) },
      { type: t.float64, values: fc.double() },
      { type: t.bigint, values: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n) },
      { type: t.boolean, values: fc.boolean() },
      { type: t.string, values: text },
      { type: t.bytes, values: fc.uint8Array() },
      { type: t.enum("a", "1", 1, true), values: fc.constantFrom("a", "1", 1, true) },
    ),
    tie("pair").map(({ type, values }) => ({ type: t.array(type), values: fc.array(values, { maxLength: 3 }) })),
    tie("pair").map(({ type, values }) => ({ type: t.optional(type), values: fc.option(values, { nil: undefined }) })),
    tie("fields")
      .map(objectOf)
      .map(({ fields, values }) => ({ type: t.object(fields), values })),
  ),
}));
const cases = fields.map(objectOf).chain(({ fields, values }) => fc.tuple(fc.constant(schema(fields)), values));

const job = schema({ id: t.int32, tags: t.array(t.string), size: t.optional(t.object({ w: t.uint32 })) });

describe("a schema", () => {
  test("carries its values exactly, as bytes and as records, and the two are the same", () => {
    fc.assert(
      fc.property(cases, ([codec, value]) => {
        deepStrictEqual(codec.decode(codec.encode(value)), value);
        const [direct, wrapped] = [coderFor(codec), coderFor({ ...codec })];
        for (const [writer, reader] of [
          [direct, direct],
          [direct, wrapped],
          [wrapped, direct],
        ]) {
          const records = new RecordBuffer();
          records.words.fill(-1);
          writer.packMany([value, value], 0, 2, records);
          deepStrictEqual(reader.unpackAll(carry(records)), [value, value]);
        }
      }),
      options,
    );
  });

  test("decodes damaged bytes to a value that fits, or throws a TypeError", () => {
    let refused = 0;
    fc.assert(
      fc.property(cases, fc.array(damage, { minLength: 5 }), ([codec, value], spoilers) => {
        for (const spoil of spoilers) {
          const bytes = spoil(codec.encode(value));
          let decoded;
          try {
            decoded = codec.decode(bytes);
          } catch (error) {
            refused++;
            expect(String(error)).toMatch(/^TypeError: The bytes are damaged/);
            continue;
          }
          deepStrictEqual(codec.decode(codec.encode(decoded)), decoded);
        }
      }),
      options,
    );
    expect(refused).toBeGreaterThan(500);
    const empties = schema({ all: t.array(t.object({})) });
    expect(() => empties.decode(Uint8Array.of(255, 255, 255, 127))).toThrow("end within a value");
  });

  test("has a name and bytes that are fixed", () => {
    const all = schema({ a: t.bigint, "b c": t.enum("x", 2), d: t.optional(t.boolean), e: t.bytes, f: t.float64 });
    expect(all.name).toBe('schema/1{a:bigint,"b c":enum("x",2),d:optional(boolean),e:bytes,f:float64}');
    const bytes = all.encode({ a: -2n, "b c": 2, d: true, e: Buffer.of(7), f: 2 });
    expect([...new Int32Array(bytes.buffer)]).toEqual([-2, -1, 1, 1, 1, 1, 7, 0, 0x40000000]);
    expect(job.name).toBe("schema/1{id:int32,tags:array(string),size:optional({w:uint32})}");
    expect([...new Int32Array(job.encode({ id: 5, tags: ["a"] }).buffer)]).toEqual([5, 1, 0x610d, 0]);
  });

  test.each<[any, unknown[]]>([
    [t.int32, [2 ** 31, 0.5, -0, NaN, "1", 1n, null, undefined]],
    [t.uint32, [-1, 2 ** 32, -0, 0.5, "1"]],
    [t.float64, ["1", 1n, Object(1)]],
    [t.bigint, [2n ** 63n, -(2n ** 63n) - 1n, 1]],
    [t.boolean, [0, "true"]],
    [t.string, [1, Object("a"), Symbol()]],
    [t.bytes, [[1], new Int8Array(1), new ArrayBuffer(1)]],
    [t.enum("a", 0), ["b", "0", -0]],
    [t.array(t.int32), [new Int32Array(1), { length: 0 }, ""]],
    [t.object({ length: t.int32 }), [[], "", null]],
    [t.optional(t.string), [null]],
  ])("refuses what does not fit, with the path: %#", (type, misfits) => {
    const codec = schema({ list: t.array(t.object({ "a b": type })) });
    for (const misfit of misfits) {
      const value = { list: [{ "a b": misfit }] };
      const records = new RecordBuffer();
      expect(() => coderFor(codec).pack(value, records)).toThrow(TypeError);
      expect(records.count).toBe(0);
      expect(() => codec.encode(value)).toThrow(
        /^The element's list\[0\]\["a b"\] is .+, but the schema has .+ there\.$/,
      );
    }
  });

  test("sends only what it names, and reads each getter once, even one that uses the schema", () => {
    let reads = 0;
    class Job {
      extra = () => {};
      tags = ["outer"];
      get id() {
        expect(() => job.encode({} as never)).toThrow("id is undefined");
        return job.decode(job.encode({ id: ++reads, tags: ["inner"] })).id;
      }
    }
    expect(copy(new Job(), coderFor<any>(job))).toStrictEqual({ id: 1, tags: ["outer"] });
    expect(job.decode(job.encode(new Job()))).toStrictEqual({ id: 2, tags: ["outer"] });
  });

  test("keeps field names as data", () => {
    const names = ['"]; throw 1; //', "\\", "\u2028", "${x}", "`", "*/", "\ud800"];
    const codec = schema(Object.fromEntries(names.map((name, i) => [name, i % 2 ? t.optional(t.string) : t.string])));
    const value = Object.fromEntries(names.map((name) => [name, name]));
    expect(codec.decode(codec.encode(value))).toStrictEqual(value);
  });

  test("is recognised from the other copy of the package, but not behind functions of the user's", () => {
    const other = createRequire(import.meta.url)("../dist/index.cjs");
    const codec = other.schema({ id: t.int32, name: other.t.string });
    expect(coderFor(codec).constructor).toBe(coderFor(job).constructor);
    expect(copy({ id: 1, name: "a" }, coderFor(codec))).toEqual({ id: 1, name: "a" });
    const derived = Object.create(codec, { decode: { value: () => "mine" } });
    expect(copy({ id: 1, name: "a" }, coderFor(derived))).toBe("mine");
  });

  test("is refused if it is not made of types", () => {
    expect(() => schema({ id: "int32" } as never)).toThrow('The field "id" must be a type');
    expect(() => schema({ size: { w: t.int32 } } as never)).toThrow("t.object");
    expect(() => schema(t.int32 as never)).toThrow("not the type int32");
    expect(() => t.array(undefined as never)).toThrow("t.array()");
    for (const values of [[], ["a", "a"], [NaN], [null]]) expect(() => t.enum(...(values as []))).toThrow("t.enum()");
  });
});

test("json() writes plain UTF-8, and refuses what it could not deliver", () => {
  const codec = json();
  expect(Buffer.from(codec.encode({ a: ["é", 1] })).toString()).toBe('{"a":["é",1]}');
  expect(copy({ lone: "\ud800" }, coderFor(codec))).toEqual({ lone: "\ud800" });
  for (const value of [NaN, () => {}, new Date(NaN), 1n]) expect(() => codec.encode(value)).toThrow(TypeError);
  for (const bytes of [[0x22, 0xff, 0x22], [0x7b], []]) expect(() => codec.decode(Uint8Array.from(bytes))).toThrow();
});
