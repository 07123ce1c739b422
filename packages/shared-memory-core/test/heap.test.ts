import { RecordBuffer } from "@threadq/codec/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Heap, largestPayload, payloadCost } from "../src/blocking/heap/heap.js";
import { Area, Cell, Node } from "../src/blocking/heap/layout.js";
import { Run } from "../src/blocking/heap/runs.js";
import { Header } from "../src/memory/layout.js";
import { contentOf, newAttachment, recordOf, SEED } from "./support.js";

/** A heap, and a model of what it has handed out. */
class Model {
  readonly elements: { node: number; content: number | string }[] = [];
  readonly runs: { at: number; words: number }[] = [];
  readonly region;
  readonly start;
  readonly heap;
  private ids = 0;

  constructor(maxBytes: number) {
    ({ region: this.region, heapStart: this.start } = newAttachment(maxBytes));
    this.heap = new Heap(this.region, this.start);
    this.heap.roots.push({
      mark: (marker) => {
        for (const { at, words } of this.runs) marker.run(at, words);
        for (const { node } of this.elements) marker.run(node, Node.Words);
        for (const { node } of this.elements) marker.payload(node + Node.Cell);
      },
    });
  }

  add(length: number): boolean {
    const { heap } = this;
    const cost = payloadCost(length) + Node.Words;
    if (!heap.has(cost) && !heap.replenish(cost)) return false;
    const records = recordOf(++this.ids, length);
    const node = heap.allocateNode();
    heap.fill(node + Node.Cell, records);
    this.elements.push({ node, content: contentOf(records) });
    return true;
  }

  remove(index: number) {
    for (const { node } of this.elements.splice(index, 1)) {
      this.heap.freePayload(node + Node.Cell);
      this.heap.free(node, Node.Words);
    }
  }

  /** The first word of every node-sized unit that is in use, once for each use. */
  usedUnits(): number[] {
    const w = this.region.words;
    const units: number[] = [];
    const add = (at: number, words: number) => {
      for (let i = 0; i < words; i += Node.Words) units.push(at + i);
    };
    for (const { at, words } of this.runs) add(at, words);
    for (const { node } of this.elements) {
      add(node, Node.Words);
      if (w[node + Node.Cell + Cell.Length] === 0) continue;
      for (let at = w[node + Node.Cell + Cell.Value]; at !== 0; at = w[at + Run.Next]) add(at, w[at + Run.Words]);
    }
    return units;
  }

  check() {
    const w = this.region.words;
    const end = w[Header.Size] || this.start;
    const units = this.usedUnits();
    expect(new Set(units).size, "no unit is handed out twice").toBe(units.length);
    expect(units.filter((at) => at < this.start || at >= end || at % Node.Words !== 0)).toEqual([]);
    const free = w[Area.SupplyWords] + w[Area.FreedWords];
    expect(units.length * Node.Words + free, "every word is in use or free").toBe(end - this.start);
    const copies = this.elements.map(({ node }) => {
      const records = new RecordBuffer();
      this.heap.copy(node + Node.Cell, records);
      return contentOf(records);
    });
    expect(copies).toEqual(this.elements.map(({ content }) => content));
  }
}

const step = <T>(name: string, argument: fc.Arbitrary<T>, apply: (model: Model, argument: T) => void) =>
  argument.map((value) => ({ run: (model: Model) => apply(model, value), toString: () => `${name}(${value})` }));

const add = (longest: number) =>
  step("add", fc.oneof(fc.nat(60), fc.nat(longest)), (model, length) => {
    if (model.add(length)) return;
    const unused = model.heap.greatestSize() - model.usedUnits().length * Node.Words;
    expect(unused, "an element is refused only for lack of memory").toBeLessThan(payloadCost(length) + Node.Words);
  });

const OTHER_STEPS = [
  step("allocateRun", fc.integer({ min: 1, max: 40 }), (model, nodes) => {
    const [at, words] = [model.heap.allocateRun(nodes * Node.Words), nodes * Node.Words];
    if (at === 0) return;
    model.region.words.fill(-1, at, at + words);
    model.runs.push({ at, words });
  }),
  step("freeRun", fc.nat(3), ({ heap, runs }, i) => runs.splice(i, 1).forEach(({ at, words }) => heap.free(at, words))),
  step("merge", fc.boolean(), ({ heap }, worn) => (worn ? heap.mergeIfWorn() : heap.mergeIfFragmented())),
  step("die", fc.tuple(fc.nat(9), fc.integer()), ({ elements, heap, region }, [unlinked, rubbish]) => {
    elements.splice(unlinked, 1);
    region.words.fill(rubbish, Area.RunAt, Area.Fragments + 1).fill(rubbish, Area.FreedAt, Area.FreedWords + 1);
    heap.rebuild();
  }),
];

test.each([
  ["a fixed heap", 2 ** 13, 1500],
  ["a growing heap", 2 ** 18, 40_000],
])("%s keeps every element whole, and accounts for every word", (_, maxBytes, longest) => {
  const remove = step("remove", fc.nat(), (model, n) => model.remove(n % model.elements.length));
  const steps = fc.oneof({ arbitrary: add(longest), weight: 8 }, { arbitrary: remove, weight: 5 }, ...OTHER_STEPS);
  const property = fc.property(fc.array(steps, { maxLength: 80, size: "max" }), (sequence) => {
    const model = new Model(maxBytes);
    for (const { run } of sequence) {
      run(model);
      model.check();
    }
  });
  fc.assert(property, { seed: SEED, numRuns: 30 });
});

test("a payload is scattered over holes of one node each", () => {
  const model = new Model(2 ** 13);
  while (model.add(0));
  const holes = model.elements.length >> 1;
  for (let i = 0; i < holes; i++) model.remove(i);
  expect(model.heap.allocateRun(2 * Node.Words)).toBe(0);
  expect(model.add((holes - 1) * (Node.Words - Run.Data) * 4)).toBe(true);
  model.check();
  expect(model.add(0)).toBe(false);
});

test("a rebuild joins free neighbours, and the emptied heap holds the largest payload", () => {
  const model = new Model(2 ** 13);
  const size = model.heap.greatestSize();
  while (model.add(20));
  for (let i = 0; model.elements.length > 0; i += 7) model.remove(i % model.elements.length);
  expect(model.add(largestPayload(size))).toBe(true);
  model.remove(0);
  expect(model.heap.allocateRun(size)).toBe(0);
  model.heap.rebuild();
  expect(model.heap.allocateRun(size)).toBe(model.start);
});

test("steady use does not grow the buffer", () => {
  const model = new Model(2 ** 24);
  const { byteLength } = model.region.buffer;
  for (let i = 0; i < 5000; i++) {
    model.add(i % 300);
    if (i >= 20) model.remove(0);
  }
  model.check();
  expect(model.region.buffer.byteLength).toBe(byteLength);
});
