import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import { expect, test } from "vitest";
import { RecordBuffer } from "../src/record-buffer.js";
import { element, text } from "./arbitraries.js";
import { carry, coder, copy } from "./support.js";

const options = { seed: 20_261_221, numRuns: 400 };

test("a copy is what structuredClone gives, and equals its original", () => {
  fc.assert(
    fc.property(element, (value) => {
      const copied = copy(value);
      deepStrictEqual(copied, structuredClone(value));
      expect(Object.keys(copied)).toEqual(Object.keys(value));
      expect(coder.equals(value, copied)).toBe(true);
    }),
    options,
  );
});

test("a batch carries what single calls carry", () => {
  const batch = fc.oneof(...[element, text, fc.string(), fc.integer(), fc.double()].map((of) => fc.array<unknown>(of)));
  fc.assert(
    fc.property(fc.array(batch, { maxLength: 4 }), (batches) => {
      const values = batches.flat();
      const records = new RecordBuffer();
      while (records.count < values.length) coder.packMany(values, records.count, values.length, records);
      deepStrictEqual(
        coder.unpackAll(carry(records)),
        values.map((value) => structuredClone(value)),
      );
    }),
    { ...options, numRuns: 200 },
  );
});

test("any graph keeps its repeated references and cycles", () => {
  const makers = [() => ({}), () => [], () => new Map(), () => new Set(), () => new Error("e")];
  const children = (node: any) =>
    node instanceof Map || node instanceof Set ? [...node.values()] : Object.values(node);
  const outline = (root: object) => {
    const order = [root];
    const rows = [];
    for (const node of order) {
      const numbers = children(node).map((to) => (order.includes(to) ? order.indexOf(to) : order.push(to) - 1));
      rows.push([node.constructor.name, numbers]);
    }
    return rows;
  };
  const plan = fc.tuple(fc.nat(makers.length - 1), fc.array(fc.nat(), { maxLength: 4 }));
  fc.assert(
    fc.property(fc.array(plan, { minLength: 1, maxLength: 60, size: "max" }), (plans) => {
      const nodes: any[] = plans.map(([kind]) => makers[kind]());
      nodes.forEach((node, i) =>
        plans[i][1].forEach((pick, j) => {
          const to = nodes[pick % nodes.length];
          if (node instanceof Map) node.set(j, to);
          else if (node instanceof Set) node.add(to);
          else node[Array.isArray(node) ? j : `k${j}`] = to;
        }),
      );
      const copied = copy(nodes[0]);
      expect(outline(copied)).toEqual(outline(nodes[0]));
      expect(coder.equals(nodes[0], copied)).toBe(true);
    }),
    { ...options, numRuns: 200 },
  );
});
