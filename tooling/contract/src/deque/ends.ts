import { expect, test } from "vitest";
import { expectError } from "../expectations.js";
import { range, type MakeQueue, type PreparedSubject } from "../subject.js";

const INSERTIONS = ["addFirst", "addLast", "offerFirst", "offerLast", "push"] as const;

/** The two ends of a deque. */
export function dequeEnds(make: MakeQueue): void {
  test("both ends of an empty deque answer undefined or throw NoSuchElementError", () => {
    const deque = make();
    for (const method of ["pollFirst", "pollLast", "peekFirst", "peekLast"] as const)
      expect(deque[method]()).toBeUndefined();
    for (const method of ["removeFirst", "removeLast", "getFirst", "getLast", "pop"] as const) {
      expectError(() => deque[method](), "NoSuchElementError");
    }
  });

  test("each method works at the end that it names", () => {
    const deque = make();
    deque.addFirst(2);
    deque.addLast(3);
    expect([deque.offerFirst(1), deque.offerLast(4)]).toEqual([true, true]);
    expect([deque.peekFirst(), deque.getFirst(), deque.peekLast(), deque.getLast()]).toEqual([1, 1, 4, 4]);
    expect([deque.pollLast(), deque.pollFirst(), deque.removeLast(), deque.removeFirst()]).toEqual([4, 1, 3, 2]);
  });

  test("push and pop work at the front", () => {
    const deque = make([1]);
    deque.push(0);
    expect([deque.toArray(), deque.pop(), deque.pop()]).toEqual([[0, 1], 0, 1]);
  });

  test.each([null, undefined])("neither end takes %s", (nothing) => {
    const deque = make([1]);
    for (const method of INSERTIONS) expectError(() => deque[method](nothing as never), "TypeError");
    expect([deque.removeFirstOccurrence(nothing), deque.removeLastOccurrence(nothing)]).toEqual([false, false]);
    expect(deque.toArray()).toEqual([1]);
  });

  test("an occurrence is removed from the end that is named", () => {
    const deque = make([1, 2, 1, 3, 1, 4, 1]);
    expect([deque.removeLastOccurrence(1), deque.toArray()]).toEqual([true, [1, 2, 1, 3, 1, 4]]);
    expect([deque.removeFirstOccurrence(1), deque.toArray()]).toEqual([true, [2, 1, 3, 1, 4]]);
    expect([deque.remove(1), deque.toArray()]).toEqual([true, [2, 3, 1, 4]]);
    expect([deque.removeFirstOccurrence(9), deque.removeLastOccurrence(9)]).toEqual([false, false]);
  });

  test("the descending iterator runs from the back and can remove", () => {
    const deque = make(range(6));
    const iterator = deque.descendingIterator();
    expectError(() => iterator.remove(), "IllegalStateError");
    const visited = [];
    for (const element of iterator) {
      visited.push(element);
      if (element !== 1 && element !== 4) iterator.remove();
    }
    expect([visited, deque.toArray()]).toEqual([range(6).reverse(), [1, 4]]);
  });

  test("reversed() writes through, and its own reversed() is the original", () => {
    const deque = make([1, 2]);
    const view = deque.reversed();
    view.add(0);
    deque.add(3);
    expect([deque.toArray(), view.toArray()]).toEqual([range(4), range(4).reverse()]);
    expect([view.poll(), deque.peekLast()]).toEqual([3, 2]);
    expect(view.reversed().toArray()).toEqual([0, 1, 2]);
    expectError(() => deque.addAll(view), "TypeError");
    expectError(() => view.drainTo(deque), "TypeError");
  });
}

export function dequeIdentity(subject: PreparedSubject): void {
  test("reversing twice gives the very same object", () => {
    const deque = subject.create();
    expect(deque.reversed().reversed()).toBe(deque);
  });

  test("the equals option serves both occurrence methods and the view", () => {
    const deque = subject.create({ items: [1, 11, 21, 31], equals: (a, b) => a % 10 === b % 10 });
    expect([deque.removeFirstOccurrence(41), deque.removeLastOccurrence(41)]).toEqual([true, true]);
    expect([deque.reversed().remove(41), deque.toArray()]).toEqual([true, [11]]);
  });

  if (!subject.bounded) return;
  test("a full deque refuses at both ends", () => {
    const deque = subject.create({ capacity: 1, items: [1] });
    for (const face of [deque, deque.reversed()]) {
      expect([face.offerFirst(2), face.offerLast(2), face.remainingCapacity()]).toEqual([false, false, 0]);
      for (const method of ["addFirst", "addLast", "push"] as const)
        expectError(() => face[method](2), "QueueFullError");
    }
    expect(deque.toArray()).toEqual([1]);
  });
}
