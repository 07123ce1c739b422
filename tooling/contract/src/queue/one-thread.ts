import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import type { Actions } from "../any-queue.js";
import { expectError } from "../expectations.js";
import { range, type PreparedSubject } from "../subject.js";

const CHANGES: Actions = {
  add: (queue) => queue.add(9),
  poll: (queue) => queue.poll(),
  "a poll and an add": (queue) => queue.add(queue.poll()!),
  "remove(e)": (queue) => queue.remove(2),
  removeIf: (queue) => queue.removeIf((e) => e === 2),
  offerMany: (queue) => queue.offerMany([8, 9]),
  pollMany: (queue) => queue.pollMany(2),
  clear: (queue) => queue.clear(),
  "another iterator's remove": (queue) => {
    const iterator = queue.iterator();
    iterator.next();
    iterator.remove();
  },
};

const REMOVALS: Actions<unknown> = {
  poll: (queue) => range(queue.size()).forEach(() => queue.poll()),
  pollMany: (queue) => queue.pollMany(Infinity),
  drainTo: (queue) => queue.drainTo([]),
  "remove(e)": (queue) => queue.toArray().findLast((e) => !queue.remove(e)),
  removeIf: (queue) => queue.removeIf(() => true),
  retainAll: (queue) => queue.retainAll([]),
  clear: (queue) => queue.clear(),
  "an iterator": (queue) => {
    const iterator = queue.iterator();
    while (!iterator.next().done) iterator.remove();
  },
};

/** What only the classes that hold references promise: identity, failing fast and letting go. */
export function oneThread(subject: PreparedSubject): void {
  const traversals = subject.is("Deque") ? (["iterator", "descendingIterator"] as const) : (["iterator"] as const);
  const removals = { ...REMOVALS };
  if (subject.is("Deque")) removals.pollLast = (deque) => range(deque.size()).forEach(() => deque.pollLast());

  test("elements are held and compared by identity", () => {
    const element = { id: 1 };
    const queue = subject.createAny({ items: [element] });
    expect(queue.peek()).toBe(element);
    expect(queue.clone().peek()).toBe(element);
    expect([queue.contains({ id: 1 }), queue.remove({ id: 1 }), queue.remove(element)]).toEqual([false, false, true]);
  });

  test.each(Object.entries(CHANGES))("an iterator fails fast after %s", (_, change) => {
    for (const traversal of traversals) {
      const queue = subject.create({ items: range(5) });
      const iterator = queue[traversal]();
      iterator.next();
      change(queue);
      const after = queue.toArray();
      expectError(() => iterator.remove(), "ConcurrentModificationError");
      expectError(() => iterator.next(), "ConcurrentModificationError");
      expect(queue.toArray()).toEqual(after);
    }
  });

  test("calls that change nothing do not disturb an iterator", () => {
    const queue = subject.create({ items: range(5) });
    const visited = [];
    for (const element of queue) {
      visited.push(element);
      expect([queue.remove(9), queue.removeIf(() => false), queue.addAll([])]).toEqual([false, false, false]);
      expect([queue.peek(), queue.pollMany(0), queue.offerMany([])]).toEqual([0, [], 0]);
    }
    expect(subject.seen(visited)).toEqual(range(5));
  });

  test.each(["forEach", "removeIf"] as const)("%s fails fast when its callback changes the queue", (method) => {
    const queue = subject.create({ items: range(5) });
    let calls = 0;
    expectError(() => queue[method](() => void (calls++ === 0 && queue.add(5))), "ConcurrentModificationError");
    expect(queue.pollMany(9)).toEqual(range(6));
  });

  test.each(Object.entries(removals))("elements removed by %s can be collected", async (_, removeAll) => {
    const queue = subject.createAny();
    const references = range(20).map((id) => {
      const element = { id };
      queue.add(element);
      return new WeakRef(element);
    });
    removeAll(queue);
    // A WeakRef holds its target until the current job ends.
    await setImmediate();
    globalThis.gc!();
    expect(references.filter((reference) => reference.deref())).toEqual([]);
    expect(queue.size()).toBe(0);
  });
}
