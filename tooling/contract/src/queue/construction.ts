import { expect, test } from "vitest";
import { expectError } from "../expectations.js";
import { range, type PreparedSubject } from "../subject.js";

export function construction(subject: PreparedSubject): void {
  const { type: Queue, capacity } = subject;

  test("a string or a function is not a constructor's argument", () => {
    for (const bad of ["1024", "", () => 0, true]) expectError(() => new Queue(bad as never), "TypeError");
    expectError(() => subject.create({ equals: "strict" as never }), "TypeError");
  });

  if (capacity === "required") {
    test("the capacity is required", () => {
      for (const argument of [undefined, {}, { items: [1] }]) expect(() => new Queue(argument)).toThrow(/capacity/);
    });
  } else {
    test("the argument is optional", () => {
      expect([new Queue().size(), new Queue({}).size()]).toEqual([0, 0]);
    });
  }

  if (subject.bounded) {
    test("a number is the capacity, an integer of 1 or more", () => {
      expect(new Queue(5).remainingCapacity()).toBe(5);
      for (const bad of [0, -1, 1.5, NaN]) {
        expectError(() => new Queue(bad), "RangeError");
        expectError(() => new Queue({ capacity: bad }), "RangeError");
      }
      expectError(() => new Queue({ capacity: "5" as never }), "TypeError");
    });

    test("more items than the capacity is a RangeError", () => {
      expect(subject.create({ capacity: 3, items: range(3) }).remainingCapacity()).toBe(0);
      expectError(() => subject.create({ capacity: 3, items: range(4) }), "RangeError");
    });
  } else {
    test("a class that cannot be bounded refuses a capacity", () => {
      expectError(() => new Queue(5), "TypeError");
      expectError(() => new Queue({ capacity: 5 }), "TypeError");
    });
  }

  if (!subject.stores) {
    test("a queue without room refuses initial items", () => {
      expectError(() => new Queue([1]), "TypeError");
      expectError(() => new Queue({ items: [1] }), "TypeError");
    });
    return;
  }

  test("initial items come from any iterable, which is left alone", () => {
    const array = [1, 2, 3];
    const source = subject.create({ items: array });
    for (const items of [array, new Set(array), Int8Array.from(array), source]) {
      expect(subject.create({ items }).pollMany(9)).toEqual([1, 2, 3]);
      if (capacity !== "required") expect(new Queue(items).pollMany(9)).toEqual([1, 2, 3]);
    }
    expect(subject.create({ items: array.values() }).pollMany(9)).toEqual([1, 2, 3]);
    expect([array, source.size()]).toEqual([[1, 2, 3], 3]);
  });

  test("initial items must be elements", () => {
    for (const items of [[1, null], [undefined], 7] as never[])
      expectError(() => subject.create({ items }), "TypeError");
  });
}
