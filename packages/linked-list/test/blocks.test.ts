// Lists long enough for blocks to split, merge and leave.
import { LinkedList } from "@threadq/linked-list";
import fc from "fast-check";
import { expect, test } from "vitest";
import { range } from "../../queue-api/test/support.js";
import { Chain } from "../src/chain.js";

/** Each step works on the list and on `model`, an array of the same unique numbers. */
const steps = {
  addFirst({ list, model, tokens, fresh }, at) {
    const id = fresh();
    if (at % 2) tokens.set(id, list.offerFirstAndReturnToken(id));
    else list.addFirst(id);
    model.unshift(id);
  },
  addLast({ list, model, tokens, fresh }, at) {
    const id = fresh();
    if (at % 2) tokens.set(id, list.offerLastAndReturnToken(id));
    else list.addLast(id);
    model.push(id);
  },
  insertAt({ list, model, fresh }, at) {
    const id = fresh();
    list.insertAt(at, id);
    model.splice(at, 0, id);
  },
  pollFirst: ({ list, model }) => list.pollFirst() === model.shift(),
  pollLast: ({ list, model }) => list.pollLast() === model.pop(),
  removeAt: ({ list, model }, at) => at === model.length || list.removeAt(at) === model.splice(at, 1)[0],
  removeToken({ list, model, tokens }, at) {
    return !tokens.has(model[at]) || list.removeToken(tokens.get(model.splice(at, 1)[0]));
  },
  set({ list, model, fresh }, at) {
    const id = fresh();
    return at === model.length || list.set(at, id) === model.splice(at, 1, id)[0];
  },
};

function sweep({ list, model }, forwards, isKept) {
  const iterator = forwards ? list.iterator() : list.descendingIterator();
  const visited = [];
  for (const id of iterator) {
    visited.push(id);
    if (!isKept(id)) iterator.remove();
  }
  expect(visited).toEqual(forwards ? model : model.toReversed());
  model.splice(0, Infinity, ...model.filter(isKept));
}

test("bursts of every change agree with an array, and tokens follow their elements", () => {
  const burst = fc.record({
    name: fc.constantFrom("addFirst", "addLast", "addFirst", "addLast", "sweep", "sweep", ...Object.keys(steps)),
    times: fc.integer({ min: 1, max: 300 }),
    from: fc.nat(5000),
    stride: fc.nat(9),
  });
  const agrees = (bursts) => {
    let ids = 0;
    const state = { list: new LinkedList(), model: [], tokens: new Map(), fresh: () => ids++ };
    const { list, model, tokens } = state;
    for (const { name, times, from, stride } of bursts) {
      if (name === "sweep") sweep(state, from % 2 === 0, (id) => id % (2 + stride ** 2) === 0 && id % 400 >= times);
      else
        expect(range(times).map((i) => steps[name](state, (from + i * stride) % (model.length + 1)))).not.toContain(
          false,
        );
      expect(list.toArray().join()).toBe(model.join());
      expect(model.every((id, i) => list.at(i) === id)).toBe(true);
      expect([list.size(), list.peekFirst(), list.peekLast()]).toEqual([model.length, model[0], model.at(-1)]);
    }
    const present = new Set(model);
    expect([...tokens].filter(([id, token]) => list.removeToken(token) !== present.has(id))).toEqual([]);
    expect(list.reversed().toArray()).toEqual(model.filter((id) => !tokens.has(id)).reverse());
  };
  fc.assert(fc.property(fc.array(burst, { maxLength: 30, size: "max" }), agrees), { seed: 1, numRuns: 300 });
});

test.each([
  ["front", (places) => places],
  ["back", (places) => places.toReversed()],
])("a list thinned from the %s keeps blocks in proportion to its size", (_, order) => {
  const chain = new Chain();
  const tokens = range(20_000).map((i) => {
    chain.addLast(i);
    return chain.last.issue(Symbol.iterator, chain.last.end - 1);
  });
  for (const token of order(tokens).filter((_, i) => i % 100 !== 0)) {
    const { block, slot } = token;
    block.spend(slot);
    chain.remove(block, slot);
  }
  let blocks = 0;
  for (let block = chain.first; block; block = block.next) blocks++;
  expect(chain.count).toBe(200);
  expect(blocks).toBeLessThanOrEqual(200 / 16 + 2);
});
