import { describe, expect, test } from "vitest";
import type { AnyQueue } from "../any-queue.js";
import { expectError } from "../expectations.js";
import { range, rotate, type PreparedSubject } from "../subject.js";

export function bounds(subject: PreparedSubject): void {
  if (subject.capacity !== "required") {
    test("an unbounded queue grows, and its remaining capacity is Infinity", () => {
      const queue = rotate(subject.create(), 5);
      expect(queue.offerMany(range(5000))).toBe(5000);
      expect([queue.size(), queue.remainingCapacity()]).toEqual([5000, Infinity]);
      expect(queue.pollMany(Infinity)).toEqual(range(5000));
    });
  }
  if (!subject.bounded) return;

  describe.each([1, 2, 3, 100])("at capacity %i", (capacity) => {
    const make = (): AnyQueue => rotate(subject.create({ capacity }), capacity + 1);

    test("the capacity is kept exactly", () => {
      const queue = make();
      for (let i = 0; i < capacity; i++) {
        expect(queue.remainingCapacity()).toBe(capacity - i);
        queue.add(i);
      }
      expect([queue.remainingCapacity(), queue.offer(-1), queue.offerMany([-1])]).toEqual([0, false, 0]);
      expectError(() => queue.add(-1), "QueueFullError");
      expectError(() => queue.addAll([-1]), "QueueFullError");
      expectError(() => queue.offer(null as never), "TypeError");
      expect(queue.toArray()).toEqual(range(capacity));
    });

    test("offerMany inserts the prefix that fits", () => {
      const queue = make();
      expect(queue.offerMany(range(capacity + 2))).toBe(capacity);
      expect(queue.pollMany(Infinity)).toEqual(range(capacity));
    });

    test("removal by value makes room at once, wherever the element stood", () => {
      const queue = make();
      const expected = range(capacity);
      queue.addAll(expected);
      for (let next = capacity; next < capacity + 300; next++) {
        expect(queue.remove(expected.splice(capacity - 1 - (next % Math.min(capacity, 2)), 1)[0])).toBe(true);
        expect([queue.offer(next), queue.offer(-1)]).toEqual([true, false]);
        expected.push(next);
      }
      expect(queue.pollMany(Infinity)).toEqual(expected);
    });

    test("drainTo fills a bounded queue and leaves the rest", () => {
      const source = subject.create({ items: range(capacity + 2) });
      expect(source.drainTo(make())).toBe(capacity);
      expect(source.toArray()).toEqual([capacity, capacity + 1]);
    });
  });
}
