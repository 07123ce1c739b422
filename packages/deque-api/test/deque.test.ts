import { AbstractDeque, ReversedDeque } from "@threadq/deque-api";
import { QueueFullError } from "@threadq/queue-api";
import { expect, test } from "vitest";

/** Holds three elements, and has only the primitives that these tests reach. */
class Small extends AbstractDeque {
  items = [];
  offerFirst = (e) => this.items.length < 3 && this.items.unshift(e) > 0;
  offerLast = (e) => this.items.length < 3 && this.items.push(e) > 0;
  pollFirst = () => this.items.shift();
  pollLast = () => this.items.pop();
  remainingCapacity = () => 3 - this.items.length;
}

test("a view has its deque's bound", () => {
  const deque = new Small();
  const view = deque.reversed();
  expect(view.offerMany([1, 2, 3, 4])).toBe(3);
  expect(deque.items).toEqual([3, 2, 1]);
  expect(view.remainingCapacity()).toBe(0);
  expect(() => view.addFirst(0)).toThrow(QueueFullError);
});

test("a deque and its views are one queue to addAll and drainTo", () => {
  const deque = new Small();
  const faces = [deque, deque.reversed(), new ReversedDeque(deque.reversed())];
  for (const a of faces) {
    for (const b of faces) {
      expect(() => a.addAll(b)).toThrow(/itself/);
      expect(() => a.drainTo(b)).toThrow(/itself/);
    }
  }
});
