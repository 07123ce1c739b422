import { inspect } from "node:util";
import { expect, test } from "vitest";
import { invoke } from "../any-queue.js";
import { failingOn, thrownBy } from "../expectations.js";
import { range, type PreparedSubject } from "../subject.js";

/** What counts as an element, and when two are equal. */
export function values(subject: PreparedSubject): void {
  test.each([0, -0, "", false, NaN, 0n])("%o is an element", (value) => {
    const queue = subject.createAny();
    queue.addAll([value, value, value]);
    expect([queue.peek(), queue.element(), ...queue]).toEqual(Array(5).fill(value));
    expect([queue.contains(value), queue.remove(value), queue.remove()]).toEqual([true, true, value]);
    expect(queue.pollMany(9)).toEqual([value]);
  });

  test("default equality does not coerce, and takes 0 for -0", () => {
    const queue = subject.createAny({ items: [0, 1] });
    expect(["1", true, 1n, "", false, NaN].filter((value) => queue.contains(value))).toEqual([]);
    expect(queue.contains(-0)).toBe(true);
  });

  test("the equals option serves contains and every removal by value, in a clone too", () => {
    const queue = subject.create({ items: range(6, 1), equals: (a, b) => a % 10 === b % 10 }).clone();
    expect([queue.contains(11), queue.containsAll([12, 23]), queue.contains(17)]).toEqual([true, true, false]);
    expect([queue.remove(11), queue.removeAll([12]), queue.retainAll([13, 14, 15])]).toEqual([true, true, true]);
    expect(queue.pollMany(9)).toEqual([3, 4, 5]);
  });

  test.each(["contains", "remove", "removeAll", "retainAll"])("an equals that throws in %s loses nothing", (method) => {
    const error = new Error("equals");
    const queue = subject.create({ items: [1, 2, 3], equals: failingOn(1, error, Object.is) });
    expect(thrownBy(() => invoke(queue, method, method.endsWith("All") ? [3] : 3))).toBe(error);
    expect([queue.remove(2), queue.pollMany(9)]).toEqual([true, [1, 3]]);
  });

  test("console.log shows the class, the size and only the first elements", () => {
    const shown = inspect(subject.create({ items: range(1000) }));
    expect(shown).toContain(`${subject.name}(1000)`);
    expect(shown).toContain("900 more items");
  });
}
