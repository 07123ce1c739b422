import { inspect } from "node:util";
import { expect, test } from "vitest";
import { expectError, failingOn, thrownBy } from "../expectations.js";
import { range, type MakeQueue, type PreparedSubject } from "../subject.js";

/** Single elements, batches, bulk removal and display. */
export function queueBasics({ seen }: PreparedSubject, make: MakeQueue): void {
  test("an empty queue answers undefined or throws NoSuchElementError", () => {
    const queue = make();
    expect([queue.poll(), queue.peek(), queue.size(), queue.isEmpty()]).toEqual([undefined, undefined, 0, true]);
    expect([queue.toArray(), queue.pollMany(5), queue.drainTo([]), queue.toString()]).toEqual([[], [], 0, "[]"]);
    expectError(() => queue.remove(), "NoSuchElementError");
    expectError(() => queue.element(), "NoSuchElementError");
  });

  test("elements leave from the head, and looking removes nothing", () => {
    const queue = make();
    expect([queue.add(0), queue.offer(1), queue.add(2)]).toEqual([true, true, true]);
    expect([queue.peek(), queue.element(), queue.size(), queue.isEmpty()]).toEqual([0, 0, 3, false]);
    expect([queue.poll(), queue.remove(), queue.poll(), queue.poll()]).toEqual([0, 1, 2, undefined]);
  });

  test.each([null, undefined])("%s is never an element", (nothing) => {
    const queue = make([1]);
    for (const method of ["add", "offer"] as const) expectError(() => queue[method](nothing as never), "TypeError");
    for (const method of ["addAll", "offerMany"] as const)
      expectError(() => queue[method]([nothing as never]), "TypeError");
    expect([queue.contains(nothing), queue.remove(nothing)]).toEqual([false, false]);
    expect([queue.containsAll([nothing]), queue.removeAll([nothing])]).toEqual([false, false]);
    expect(queue.toArray()).toEqual([1]);
  });

  test("remove(e) removes one occurrence, by value", () => {
    const queue = make([1, 2, 2, 3]);
    expect([queue.remove(2), queue.remove(0), queue.contains(2)]).toEqual([true, false, true]);
    expect(queue.pollMany(9)).toEqual([1, 2, 3]);
  });

  test("the queue still works after its last element was removed by value", () => {
    const queue = make([1, 2]);
    expect(queue.remove(2)).toBe(true);
    queue.add(3);
    expect([queue.poll(), queue.remove(3)]).toEqual([1, true]);
    queue.add(4);
    expect(queue.pollMany(9)).toEqual([4]);
  });

  test("bulk methods take any iterable and tell whether they changed the queue", () => {
    const queue = make();
    expect([queue.addAll(new Set(range(8))), queue.addAll([])]).toEqual([true, false]);
    expect([queue.containsAll([7, 0].values()), queue.containsAll([0, 8])]).toEqual([true, false]);
    expect([queue.removeAll([0, 4, 9].values()), queue.removeAll([9])]).toEqual([true, false]);
    expect([queue.retainAll(range(6, 1).values()), queue.retainAll(range(9))]).toEqual([true, false]);
    expect([queue.removeIf((e) => e % 2 === 0), queue.removeIf(() => false)]).toEqual([true, false]);
    expect(queue.pollMany(9)).toEqual([1, 3, 5]);
  });

  test("a queue can be the argument of its own containsAll, retainAll and removeAll", () => {
    const queue = make([1, 2, 3]);
    expect([queue.containsAll(queue), queue.retainAll(queue), queue.removeAll(queue)]).toEqual([true, false, true]);
    expect(queue.size()).toBe(0);
  });

  test("adding or draining a queue to itself is a TypeError", () => {
    const queue = make([1, 2]);
    expectError(() => queue.addAll(queue), "TypeError");
    expectError(() => queue.drainTo(queue), "TypeError");
    expect(queue.pollMany(9)).toEqual([1, 2]);
  });

  test("clear leaves an empty, usable queue", () => {
    const queue = make(range(9));
    queue.clear();
    expect([queue.size(), queue.peek()]).toEqual([0, undefined]);
    expect(queue.offerMany(range(16))).toBe(16);
    expect(queue.pollMany(Infinity)).toEqual(range(16));
  });

  test("pollMany and drainTo move at most max elements", () => {
    const queue = make(range(9));
    const array: number[] = ["kept" as never];
    const set = new Set<number>();
    expect([queue.pollMany(0), queue.pollMany(2)]).toEqual([[], [0, 1]]);
    expect([queue.drainTo(array, 0), queue.drainTo(array, -1), queue.drainTo(array, 2)]).toEqual([0, 0, 2]);
    expect([queue.drainTo(set, 2), [...set], array]).toEqual([2, [4, 5], ["kept", 2, 3]]);
    const other = make();
    expect([queue.drainTo(other), queue.size(), other.pollMany(9)]).toEqual([3, 0, [6, 7, 8]]);
  });

  test("drainTo moves no more than the target has room for", () => {
    const queue = make(range(5));
    const received: number[] = [];
    expect(queue.drainTo({ add: (e) => received.push(e), remainingCapacity: () => 2 })).toBe(2);
    expect([received, queue.pollMany(9)]).toEqual([range(2), range(3, 2)]);
  });

  test("a drainTo target that throws loses nothing", () => {
    const queue = make(range(6));
    const received: number[] = [];
    const cause = new Error("no more");
    const add = failingOn(3, cause, (e: number) => received.push(e));
    const error = expectError(() => queue.drainTo({ add }), "DeliveryError");
    expect(error.cause).toBe(cause);
    expect([...received, ...error.elements, ...queue.pollMany(9)]).toEqual(range(6));
  });

  test("offerMany returns its count at a bad element, which throws when the rest is offered", () => {
    const queue = make();
    const batch = [1, 2, null as never, 4];
    expect(queue.offerMany(batch)).toBe(2);
    expectError(() => queue.offerMany(batch.slice(2)), "TypeError");
    expect([queue.offerMany([]), queue.pollMany(9)]).toEqual([0, [1, 2]]);
  });

  test("bad arguments are refused and remove nothing", () => {
    const queue = make([1, 2]);
    for (const method of [
      "addAll",
      "containsAll",
      "removeAll",
      "retainAll",
      "removeIf",
      "forEach",
      "offerMany",
    ] as const) {
      for (const bad of [undefined, null, 7]) expectError(() => queue[method](bad as never), "TypeError");
    }
    for (const bad of [undefined, null, 7, {}]) expectError(() => queue.drainTo(bad as never), "TypeError");
    expectError(() => queue.pollMany("2" as never), "TypeError");
    expectError(() => queue.pollMany(NaN), "RangeError");
    expectError(() => queue.drainTo([], NaN), "RangeError");
    expect(queue.pollMany(9)).toEqual([1, 2]);
  });

  test("a predicate or action that throws leaves the queue whole", () => {
    const queue = make(range(6));
    const error = new Error("callback");
    expect(thrownBy(() => queue.forEach(failingOn(3, error)))).toBe(error);
    expect(thrownBy(() => queue.removeIf(failingOn(3, error)))).toBe(error);
    expect(seen(queue)).toEqual(range(6));

    const condemned = new Set<number>();
    expect(thrownBy(() => queue.removeIf(failingOn(3, error, (e: number) => condemned.add(e))))).toBe(error);
    const size = queue.size();
    const left = queue.pollMany(9);
    expect(left).toHaveLength(size);
    expect(left.filter((e) => !condemned.has(e))).toEqual(range(6).filter((e) => !condemned.has(e)));
  });

  test("a callback can read the queue", () => {
    const queue = make([1, 2, 3]);
    const sizes: number[] = [];
    queue.forEach(() => sizes.push(queue.size()));
    expect(sizes).toEqual([3, 3, 3]);
    expect(queue.removeIf((e) => e === 2 && queue.contains(1))).toBe(true);
    expect(queue.pollMany(9)).toEqual([1, 3]);
  });

  test("toArray, toJSON, toString and forEach show the elements and remove none", () => {
    const queue = make([1, 2, 3]);
    const visited: number[] = [];
    queue.forEach((e) => visited.push(e));
    queue.toArray().length = 0;
    for (const shown of [visited, queue.toArray(), JSON.parse(JSON.stringify(queue))]) {
      expect(seen(shown)).toEqual([1, 2, 3]);
    }
    expect(queue.toString()).toBe(`[${queue.toArray().join(", ")}]`);
    expect(inspect(queue)).toContain(`(3) [ ${queue.toArray().join(", ")} ]`);
  });

  test("a clone is independent", () => {
    const queue = make([1, 2, 3]);
    const clone = queue.clone();
    expect(clone.remainingCapacity()).toBe(queue.remainingCapacity());
    queue.poll();
    clone.add(4);
    expect([queue.pollMany(9), clone.pollMany(9)]).toEqual([range(2, 2), range(4, 1)]);
  });
}
