import { describe, expect, test } from "vitest";
import type { AnyQueue } from "../any-queue.js";
import { range, type PreparedSubject } from "../subject.js";

const SIZE = 200;
const METHODS = ["removeAll", "retainAll", "containsAll"] as const;

/** Runs `method` on a queue of `SIZE` elements, with items that equal the second half of them. */
function run<E>(queue: AnyQueue<E>, method: (typeof METHODS)[number], items: E[]): void {
  expect(queue[method](items)).toBe(true);
  expect(queue.size()).toBe(method === "containsAll" ? SIZE : SIZE / 2);
}

const secondHalf = range(SIZE / 2, SIZE / 2);

export function bulkCost(subject: PreparedSubject): void {
  describe.each(METHODS)("%s", (method) => {
    test.runIf(!subject.shared)("traverses the queue a few times at most", () => {
      const queue = subject.create({ items: range(SIZE) });
      const iterator = queue.iterator.bind(queue);
      let traversals = 0;
      queue.iterator = () => (traversals++, iterator());
      run(queue, method, secondHalf);
      expect(traversals).toBeLessThan(8);
    });

    test.runIf(subject.shared)("reads each item a few times, however many elements there are", () => {
      let reads = 0;
      const items = secondHalf.map((id) => ({
        get id(): number {
          reads++;
          return id;
        },
      }));
      const queue = subject.createAny({ items: range(SIZE).map((id) => ({ id })) });
      run(subject.is("Deque") ? queue.reversed() : queue, method, items);
      expect(reads).toBeLessThan(8 * SIZE);
    });

    test.runIf(subject.shared).each([
      ["keys in another order", (id: number): object => ({ b: 0, id }), (value: object): object => value],
      [
        "hidden state",
        (id: number): object => ({ id, b: 0 }),
        (value: object): object => Object.assign(new (class {})(), value),
      ],
    ])("runs a codec a few times for each value, with %s", (_, itemOf, revive) => {
      let calls = 0;
      const codec = {
        name: "json",
        encode: (value: unknown): Uint8Array => (calls++, new TextEncoder().encode(JSON.stringify(value))),
        decode: (bytes: Uint8Array): unknown => (
          calls++,
          revive(JSON.parse(new TextDecoder().decode(bytes)) as object)
        ),
      };
      const queue = subject.createAny({ codec, items: range(SIZE).map((id) => ({ id, b: 0 })) });
      run(queue, method, secondHalf.map(itemOf));
      expect(calls).toBeLessThan(20 * SIZE);
    });
  });

  test("containsAll finds one missing item among many, and then reads no more", () => {
    const queue = subject.create({ items: range(20) });
    for (const missing of [20, null]) {
      const items = [...range(20), missing, 5].values();
      expect([queue.containsAll({ [Symbol.iterator]: () => items }), items.next().value]).toEqual([false, 5]);
    }
  });

  test("containsAll heeds a subclass's contains", () => {
    class Generous extends subject.type<number> {
      override contains(): boolean {
        return true;
      }
    }
    expect(new Generous(subject.bounded ? 1 : undefined).containsAll(range(20))).toBe(true);
  });
}
