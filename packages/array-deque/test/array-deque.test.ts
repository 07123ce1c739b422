import { ArrayDeque, ConcurrentModificationError } from "@threadq/array-deque";
import fc from "fast-check";
import { expect, test } from "vitest";
import { countAlive, heapUsed, range } from "../../queue-api/test/support.js";

const MILLION = 1_000_000;

test("bursts at both ends agree with an array, across blocks, growth and shrinking", () => {
  const length = fc.oneof(fc.constantFrom(1, 127, 128, 129, 256), fc.nat(3000));
  const kind = fc.constantFrom("offerFirst", "offerLast", "pollFirst", "pollLast", "removeInside");
  const bursts = fc.array(fc.tuple(kind, length), { maxLength: 25, size: "max" });
  const agrees = (steps) => {
    const deque = new ArrayDeque();
    const model = [];
    let next = 0;
    const once = {
      offerFirst: () => deque.offerFirst(++next) && model.unshift(next),
      offerLast: () => deque.offerLast(++next) && model.push(next),
      pollFirst: () => deque.pollFirst() === model.shift(),
      pollLast: () => deque.pollLast() === model.pop(),
    };
    for (const [name, n] of steps) {
      if (name !== "removeInside") expect(range(n).every(once[name])).toBe(true);
      else if (model.length > 0) expect(deque.remove(model.splice(n % model.length, 1)[0])).toBe(true);
      expect([deque.size(), deque.peekFirst(), deque.peekLast()]).toEqual([model.length, model[0], model.at(-1)]);
      expect([deque.at(n), deque.at(-n)]).toEqual([model.at(n), model.at(-n)]);
      expect(deque.toArray().join()).toBe(model.join());
    }
  };
  fc.assert(fc.property(bursts, agrees), { seed: 1, numRuns: 200 });
});

test("an empty deque works wherever in a block its ends have met", () => {
  for (const offset of range(260)) {
    for (const [insert, remove] of [
      ["offerFirst", "pollLast"],
      ["offerLast", "pollFirst"],
    ]) {
      const deque = new ArrayDeque(range(offset));
      deque.pollMany(offset);
      const nothing = [deque.peekFirst(), deque.peekLast(), deque[remove](), deque.size()];
      deque[insert]("x");
      const something = [deque.peekFirst(), deque.peekLast(), deque[remove](), deque.size()];
      expect([nothing, something]).toEqual([
        [undefined, undefined, undefined, 0],
        ["x", "x", "x", 0],
      ]);
    }
  }
});

test("at refuses what is no integer", () => {
  const deque = new ArrayDeque([1]);
  for (const index of [0.5, NaN]) expect(() => deque.at(index)).toThrow(RangeError);
  expect(() => deque.at("0")).toThrow(TypeError);
  expect([deque.at(1), deque.at(-2), deque.at(Infinity)]).toEqual([undefined, undefined, undefined]);
});

test.each(["iterator", "descendingIterator"])("%s goes on while its removals shrink the storage", (method) => {
  const deque = new ArrayDeque(range(20_000));
  const iterator = deque[method]();
  let seen = 0;
  for (const element of iterator) {
    seen++;
    if (element % 5000 !== 0) iterator.remove();
  }
  expect([seen, deque.toArray()]).toEqual([20_000, [0, 5000, 10_000, 15_000]]);
});

test("every iterator notices a change, even one that was undone or that another iterator saw first", () => {
  const deque = new ArrayDeque([1, 2]);
  const iterators = [deque.iterator(), deque.descendingIterator()];
  deque.offerLast(deque.pollLast());
  expect([...deque]).toEqual([1, 2]);
  for (const iterator of iterators) expect(() => iterator.next()).toThrow(ConcurrentModificationError);
});

test("an equals that changes the deque is caught before the wrong element is removed", () => {
  const deque = new ArrayDeque({ items: [1, 2], equals: () => deque.offerFirst(0) });
  expect(() => deque.remove(1)).toThrow(ConcurrentModificationError);
  expect(deque.toArray()).toEqual([0, 1, 2]);
});

// Removing one at a time would move some 10^11 elements here.
test("bulk removals of a million elements finish", () => {
  const deque = new ArrayDeque(range(MILLION));
  deque.removeIf((e) => e % 2 === 1);
  deque.reversed().removeAll(range(MILLION / 4).map((i) => i * 4));
  deque.retainAll(range(MILLION / 2));
  expect([deque.size(), deque.at(0), deque.at(1), deque.at(-1)]).toEqual([MILLION / 8, 2, 6, MILLION / 2 - 2]);
});

test.each([
  ["pollFirst", (deque) => deque.pollMany(MILLION - 1)],
  ["pollLast", (deque) => deque.reversed().pollMany(MILLION - 1)],
  ["removeIf", (deque) => deque.removeIf((e) => e > 0)],
  ["clear", (deque) => (deque.clear(), deque.add(0))],
])("storage is given back after a burst that %s removes", (_, shrink) => {
  const deque = new ArrayDeque();
  const before = heapUsed();
  for (let i = 0; i < MILLION; i++) deque.add(i);
  expect(heapUsed() - before).toBeGreaterThan(3 * MILLION);
  shrink(deque);
  expect(heapUsed() - before).toBeLessThan(MILLION / 2);
  expect(deque.size()).toBe(1);
});

test("initialCapacity is no limit, and a huge one allocates nothing", () => {
  expect(new ArrayDeque({ items: range(500), initialCapacity: 1 }).size()).toBe(500);
  expect(new ArrayDeque({ items: [1], initialCapacity: 2 ** 50 }).clone().toArray()).toEqual([1]);
});

test("an element removed from the middle of a long deque can be collected", async () => {
  const deque = new ArrayDeque(range(600).map((id) => ({ id })));
  const references = deque.toArray().map((element) => new WeakRef(element));
  for (const index of [100, 500, 200, 400]) deque.remove(deque.at(index));
  deque.pollMany(200);
  deque.reversed().pollMany(200);
  expect([await countAlive(references), deque.size()]).toEqual([196, 196]);
});
