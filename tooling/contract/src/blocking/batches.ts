import { expect, test } from "vitest";
import { expectError } from "../expectations.js";
import { range, type PreparedSubject } from "../subject.js";

/** `consumeBatches` on one thread. Its lingering for another thread is in threads/endings.ts. */
export function batches(subject: PreparedSubject): void {
  test("consumeBatches refuses a bad max or lingerMs at once", () => {
    const queue = subject.create();
    for (const max of [0, -1, 1.5, NaN]) expectError(() => queue.consumeBatches(max), "RangeError");
    expectError(() => queue.consumeBatches(2, NaN), "RangeError");
    expectError(() => queue.consumeBatches("2" as never), "TypeError");
    expectError(() => queue.consumeBatches(2, "1" as never), "TypeError");
  });

  if (!subject.stores) return;
  test("consumeBatches yields full batches at once, reads nothing ahead, and ends with the queue", () => {
    const queue = subject.create({ items: range(7) });
    const consumer = queue.consumeBatches(3, Infinity);
    expect([queue.size(), consumer.next().value, queue.size()]).toEqual([7, [0, 1, 2], 4]);
    queue.close();
    expect([...consumer]).toEqual([[3, 4, 5], [6]]);
  });

  test.for([undefined, 10])("consumeBatches yields a short batch after a lingerMs of %s", (lingerMs) => {
    const consumer = subject.create({ items: [1, 2] }).consumeBatches(Infinity, lingerMs);
    const start = performance.now();
    expect(consumer.next().value).toEqual([1, 2]);
    expect(performance.now() - start).toBeGreaterThanOrEqual((lingerMs ?? 1) - 1);
  });
}
