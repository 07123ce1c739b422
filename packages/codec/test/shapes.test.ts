import { execFileSync } from "node:child_process";
import { expect, onTestFinished, test, vi } from "vitest";
import { coderFor } from "../src/coder-for.js";
import { RecordBuffer } from "../src/record-buffer.js";
import { copy, shapeTable } from "./support.js";

function countCompilations() {
  const spy = vi.fn(Function);
  vi.stubGlobal(
    "Function",
    Object.assign(
      function (...args: string[]) {
        return spy(...args);
      },
      { prototype: Function.prototype },
    ),
  );
  onTestFinished(() => void vi.unstubAllGlobals());
  return spy.mock.calls;
}

test("only a shape that recurs is numbered, and then its keys leave the record", () => {
  const table = shapeTable(1);
  const coder = coderFor<object>(undefined, table);
  const lengthsOf = (value: object) =>
    Array.from({ length: 4 }, () => {
      const records = new RecordBuffer();
      coder.pack(value, records);
      expect(coder.unpack(records)).toEqual(value);
      return records.words[0];
    });
  for (let i = 0; i < 50; i++) copy({ [`once${i}`]: i }, coder);
  expect(table.lists).toEqual([]);
  expect(lengthsOf({ recurring: 1 })).toEqual([20, 20, 8, 8]);
  expect(lengthsOf({ noRoomNow: 1 })).toEqual([20, 20, 20, 20]);
});

test("a decoder is generated once, and keys stay data in it", () => {
  const compilations = countCompilations();
  const keys = [
    '": (globalThis.injected = 1), "',
    "\\",
    "\u2028",
    "${1}",
    "*/",
    "\ud800",
    "__proto__",
    "toString",
    "7",
  ];
  const value = Object.fromEntries(keys.map((key, i) => [key, i % 2 ? i : { toString: key }]));
  for (let time = 0; time < 300; time++) {
    const copied = copy(value);
    expect([Object.entries(copied), Object.getPrototypeOf(copied)]).toEqual([Object.entries(value), Object.prototype]);
  }
  expect(compilations.filter((args) => args.at(-1)!.includes("injected"))).toHaveLength(1);
  expect("injected" in globalThis).toBe(false);
});

test("endless shapes, each used often, take bounded memory", () => {
  const coder = coderFor<object[]>(undefined, shapeTable(10));
  const heapAfter = (from: number) => {
    for (let i = from; i < from + 300; i++) {
      const keys = Array.from({ length: 50 }, (_, k) => [`${"k".repeat(80)}${i}.${k}`, k]);
      copy(
        Array.from({ length: 3 }, () => Object.fromEntries(keys)),
        coder,
      );
    }
    gc!();
    return process.memoryUsage().heapUsed;
  };
  const before = heapAfter(0);
  for (let round = 1; round < 5; round++) heapAfter(round * 300);
  expect(heapAfter(1500) - before).toBeLessThan(5e6);
});

test.each([
  ["Node", [], "", true],
  ["a Node that forbids it", ["--disallow-code-generation-from-strings"], "", true],
  ["a page, even with Node built in", [], "globalThis.document = {};", false],
  ["a page's worker", [], "globalThis.importScripts = () => {};", false],
  ["a host that is no server", [], "delete globalThis.process;", false],
])("whether code generation is tried in %s", (_, flags, setUp, tries) => {
  const program = `
    const { log } = console;
    let tries = false;
    globalThis.Function = new Proxy(Function, { construct: (real, args) => ((tries = true), new real(...args)) });
    const { schema, t } = require(${JSON.stringify(`${import.meta.dirname}/../dist/index.cjs`)});
    log("");
    ${setUp}
    const codec = schema({ list: t.array(t.int32) });
    log(JSON.stringify([codec.decode(codec.encode({ list: [1] })), tries]));`;
  expect(JSON.parse(execFileSync(process.execPath, [...flags, "-e", program], { encoding: "utf8" }))).toEqual([
    { list: [1] },
    tries,
  ]);
});
