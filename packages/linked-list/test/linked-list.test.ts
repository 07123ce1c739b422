import { ConcurrentModificationError, LinkedList } from "@threadq/linked-list";
import fc from "fast-check";
import { expect, test } from "vitest";
import { countAlive, range } from "../../queue-api/test/support.js";

test("access by index agrees with an array", () => {
  const step = fc.tuple(fc.constantFrom("insertAt", "insertAt", "set", "removeAt"), fc.nat(40), fc.nat(5));
  const agrees = (steps) => {
    const list = new LinkedList();
    const model = [];
    for (const [name, n, value] of steps) {
      const index = n % (model.length + 1);
      if (name === "insertAt") {
        list.insertAt(index, value);
        model.splice(index, 0, value);
      } else if (index === model.length) expect(() => list[name](index, value)).toThrow(RangeError);
      else expect([list[name](index, value)]).toEqual(model.splice(index, 1, ...(name === "set" ? [value] : [])));
      expect([list.at(index), list.at(-index - 1)]).toEqual([model.at(index), model.at(-index - 1)]);
      expect([list.indexOf(n % 6), list.lastIndexOf(n % 6)]).toEqual([model.indexOf(n % 6), model.lastIndexOf(n % 6)]);
      expect([list.toArray(), list.reversed().toArray()]).toEqual([model, model.toReversed()]);
    }
  };
  fc.assert(fc.property(fc.array(step, { maxLength: 60, size: "max" }), agrees), { seed: 1 });
});

test.each(["set", "insertAt", "removeAt"])("%s refuses a bad index and changes nothing", (method) => {
  const list = new LinkedList([1, 2]);
  for (const index of [-1, 3, 0.5, NaN, Infinity]) expect(() => list[method](index, 9)).toThrow(RangeError);
  for (const index of ["0", undefined]) expect(() => list[method](index, 9)).toThrow(TypeError);
  expect(list.toArray()).toEqual([1, 2]);
});

test("null is neither stored nor found by index", () => {
  const list = new LinkedList({ items: ["a", "B"], equals: (a, b) => a.toLowerCase() === b.toLowerCase() });
  expect(() => list.set(0, null)).toThrow(TypeError);
  expect(() => list.insertAt(0, undefined)).toThrow(TypeError);
  expect([list.indexOf(null), list.lastIndexOf(undefined), list.indexOf("b"), list.lastIndexOf("A")]).toEqual([
    -1, -1, 1, 0,
  ]);
});

test("set spends the old element's token and leaves iterators valid", () => {
  const list = new LinkedList(["a"]);
  const token = list.offerLastAndReturnToken("b");
  const iterator = list.iterator();
  iterator.next();
  list.set(1, "c");
  expect([list.removeToken(token), ...iterator]).toEqual([false, "c"]);
});

test.each([
  ["insertAt", (list) => list.insertAt(1, 9)],
  ["removeAt", (list) => list.removeAt(0)],
  ["removeToken", (list, token) => list.removeToken(token)],
])("an iterator fails fast after %s", (_, change) => {
  const list = new LinkedList([1]);
  const token = list.offerFirstAndReturnToken(0);
  const iterator = list.iterator();
  iterator.next();
  change(list, token);
  expect(() => iterator.remove()).toThrow(ConcurrentModificationError);
  expect(() => iterator.next()).toThrow(ConcurrentModificationError);
});

test("spent tokens and a stale iterator keep no removed element alive", async () => {
  const list = new LinkedList();
  const tokens = range(10).map((id) => list.offerLastAndReturnToken({ id }));
  const references = list.toArray().map((element) => new WeakRef(element));
  const iterator = list.iterator();
  iterator.next();
  list.removeToken(tokens[4]);
  list.set(0, "replaced");
  expect(await countAlive(references)).toBe(8);
  list.clear();
  expect(await countAlive(references)).toBe(0);
  expect(tokens.some((token) => list.removeToken(token))).toBe(false);
  expect(() => iterator.next()).toThrow(ConcurrentModificationError);
});

// A search for each element would take some 10^10 steps here.
test("removal by token and in bulk finishes on a long list", () => {
  const list = new LinkedList();
  const tokens = range(400_000).map((i) => list.offerLastAndReturnToken(i));
  expect(
    tokens
      .slice(100_000, 300_000)
      .reverse()
      .every((token) => list.removeToken(token)),
  ).toBe(true);
  list.removeAll(range(200_000).map((i) => 2 * i));
  expect([list.size(), list.at(49_999), list.at(50_000)]).toEqual([100_000, 99_999, 300_001]);
});
