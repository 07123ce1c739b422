import fc from "fast-check";
import { expect, test } from "vitest";
import { structuralKeys } from "../src/hash.js";
import { coder, copy } from "./support.js";

const options = { seed: 20_261_224, numRuns: 300 };
const keys = (value) => structuralKeys(value, false);

const leaf = fc.constantFrom(0, 1, NaN, "a", 1n, null, undefined, 0.5, new Date(1), /a/, new Float32Array([NaN]));
const plan = fc.tuple(fc.nat(4), leaf, fc.array(fc.nat(), { maxLength: 3 }));
const plans = fc.array(plan, { minLength: 1, maxLength: 6 });

/** Builds a graph `layers` times over, each layer pointing into the next. All such graphs unfold alike. */
function build(plans, layers, backwards) {
  const makers = [() => ({}), () => [], () => new Map(), () => new Set(), () => new Error("e")];
  const nodes = Array.from({ length: layers }, () => plans.map(([kind]) => makers[kind]()));
  nodes.forEach((layer, l) =>
    layer.forEach((node, i) => {
      const [, value, picks] = plans[i];
      const entries = [value, ...picks.map((pick) => nodes[(l + 1) % layers][pick % plans.length])].entries();
      for (const [j, to] of backwards ? [...entries].reverse() : entries) {
        const item = backwards && to === 0 ? -0 : to;
        if (node instanceof Map) node.set(j, item);
        else if (node instanceof Set) node.add(item);
        else node[Array.isArray(node) ? j : `k${j}`] = item;
      }
    }),
  );
  return nodes[0][0];
}

test("equal graphs hash alike, whatever their order and however their cycles are unrolled", () => {
  fc.assert(
    fc.property(plans, fc.integer({ min: 1, max: 3 }), (plans, layers) => {
      const [a, b] = [build(plans, 1, false), build(plans, layers, true)];
      expect(coder.equals(a, b)).toBe(true);
      expect(keys(a)).toHaveLength(1);
      expect(keys(b)).toEqual(keys(a));
    }),
    options,
  );
});

test("a value hashes as its copy does", () => {
  const anything = fc.anything({
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
  });
  fc.assert(
    fc.property(anything, (value) => {
      expect(keys([value])).toHaveLength(1);
      expect(keys(copy([value]))).toEqual(keys([value]));
    }),
    options,
  );
});

function ring(length, id) {
  const nodes = Array.from({ length }, (_, i) => ({ id: i === length - 1 ? id : 0 }));
  nodes.forEach((node, i) => (node.next = nodes[(i + 1) % length]));
  return nodes[0];
}

test.each([
  ["a deep field", (i) => ({ a: { b: { c: { d: { e: [`${i}`] } } } } })],
  ["the order of items", (i) => [...i.toString(2).padStart(9, "0")]],
  ["map pairings", (i) => new Map([...i.toString(2).padStart(9, "0")].entries())],
  ["a member of a set", (i) => new Set([{ i }])],
  ["bytes", (i) => new Uint16Array([i]).buffer],
  ["a message", (i) => new Error(`${i}`)],
  ["the far side of a cycle", (i) => ring(40, i)],
])("values that differ only in %s hash apart", (_, make) => {
  expect(new Set(Array.from({ length: 300 }, (_, i) => keys(make(i))[0])).size).toBe(300);
});

test("a value without end is given up on", () => {
  const endless = () => ({
    get next() {
      return endless();
    },
  });
  expect(keys(endless())).toBeUndefined();
});
