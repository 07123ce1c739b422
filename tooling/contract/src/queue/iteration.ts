import { expect, test } from "vitest";
import { expectError } from "../expectations.js";
import { range, type MakeQueue, type PreparedSubject } from "../subject.js";

/** What every iterator does while nothing else changes the queue. */
export function iteration({ seen }: PreparedSubject, make: MakeQueue): void {
  test("an iterator is iterable, yields every element and stays finished", () => {
    const queue = make(range(9));
    const iterator = queue.iterator();
    expect(iterator[Symbol.iterator]()).toBe(iterator);
    expect(seen(iterator)).toEqual(range(9));
    expect(iterator.next()).toEqual({ done: true, value: undefined });
    expect(seen(queue)).toEqual(range(9));
  });

  test("an iterator inherits the runtime's iterator helpers", () => {
    const helpers = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
    expect(Object.prototype.isPrototypeOf.call(helpers, make().iterator())).toBe(true);
  });

  test("an iterator's remove needs a next before it", () => {
    const queue = make([1, 2]);
    const iterator = queue.iterator();
    expectError(() => iterator.remove(), "IllegalStateError");
    iterator.next();
    iterator.remove();
    expectError(() => iterator.remove(), "IllegalStateError");
    expect(queue.size()).toBe(1);
  });

  test("an iterator removes any subset and still yields every element once", () => {
    for (let subset = 0; subset < 32; subset++) {
      const chosen = (e: number): number => (subset >> e) & 1;
      const queue = make(range(5));
      const iterator = queue.iterator();
      const visited = [];
      for (const element of iterator) {
        visited.push(element);
        if (chosen(element)) iterator.remove();
      }
      expect(seen(visited)).toEqual(range(5));
      expect(queue.pollMany(9)).toEqual(range(5).filter((e) => !chosen(e)));
    }
  });

  test("an iterator can remove the last element after it has reported the end", () => {
    const queue = make([1, 2, 3]);
    const iterator = queue.iterator();
    const last = [...iterator].at(-1);
    iterator.remove();
    expect(queue.pollMany(9)).toEqual([1, 2, 3].filter((e) => e !== last));
  });
}
