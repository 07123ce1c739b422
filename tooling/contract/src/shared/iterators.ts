import fc from "fast-check";
import { deepStrictEqual, ok } from "node:assert";
import { expect, test } from "vitest";
import type { Actions, AnyQueue } from "../any-queue.js";
import { ascending, range, rotate, SEED, type PreparedSubject } from "../subject.js";

const DISTURBANCES: Actions = {
  "two wraps": (queue) => range(16, 100).forEach((e) => [queue.poll(), queue.add(e)]),
  "an interior removal ahead": (queue) => queue.remove(4),
  "an interior removal behind": (queue) => queue.remove(1),
  "the removal of its own element": (queue) => queue.remove(2),
  "clear()": (queue) => queue.clear(),
  "clear() and a refill": (queue) => {
    queue.clear();
    queue.addAll(range(8, 100));
  },
};

type Move = "next" | "removeCurrent" | "add" | "addFirst" | "poll" | "pollLast" | "remove" | "lap";

/** Elements are distinct and ascend from the head, so order can be read off the values. */
function checkTraversal(subject: PreparedSubject, yielded: number[], stayed: number[], descending: boolean): void {
  deepStrictEqual(new Set(yielded).size, yielded.length, `an element was repeated in ${yielded}`);
  if (subject.ordered) deepStrictEqual(descending ? yielded.toReversed() : yielded, ascending(yielded));
  for (const element of stayed) ok(yielded.includes(element), `${element} stayed but is not in ${yielded}`);
}

export function weakIterators(subject: PreparedSubject): void {
  const create = (capacity: number, rotation: number): AnyQueue =>
    rotate(subject.create(subject.bounded ? { capacity } : {}), rotation);

  test.each(Object.entries(DISTURBANCES))("an iterator held across %s neither repeats nor skips", (_, disturb) => {
    const queue = create(8, 5);
    queue.addAll(range(7));
    const iterator = queue.iterator();
    const yielded = range(3).map(() => iterator.next().value!);
    disturb(queue);
    const stayed = range(7).filter((e) => queue.contains(e));
    checkTraversal(subject, [...yielded, ...iterator], stayed, false);
  });

  test("an iterator's remove spares an equal element that took the place of its own", () => {
    const queue = create(1, 0);
    queue.add(7);
    const iterator = queue.iterator();
    iterator.next();
    queue.poll();
    queue.add(7);
    iterator.remove();
    expect(queue.toArray()).toEqual([7]);
  });

  test("an iterator stays weakly consistent under random changes", () => {
    const moves: Move[] = ["next", "next", "removeCurrent", "add", "add", "poll", "remove", "lap"];
    if (subject.is("Deque")) moves.push("addFirst", "pollLast");
    const script = fc.array(fc.tuple(fc.constantFrom(...moves), fc.nat(99)), { maxLength: 60, size: "max" });
    const direction = subject.is("Deque") ? fc.boolean() : fc.constant(false);

    const consistent = (capacity: number, rotation: number, descending: boolean, steps: [Move, number][]): void => {
      const queue = create(capacity, rotation);
      const initial = range(Math.ceil(capacity * 0.7));
      queue.addAll(initial);
      let present = [...initial];
      let [low, high] = [-1, capacity];
      const iterator = descending ? queue.descendingIterator() : queue.iterator();
      const yielded: number[] = [];
      let current: number | undefined;
      const drop = (element: number | undefined): number[] => (present = present.filter((e) => e !== element));
      const actions: Record<Move, (pick: number) => unknown> = {
        next() {
          const { done, value } = iterator.next();
          if (!done) yielded.push((current = value));
        },
        removeCurrent() {
          if (current === undefined) return;
          iterator.remove();
          drop(current);
          current = undefined;
        },
        add: () => queue.offer(high) && present.push(high++),
        addFirst: () => queue.offerFirst(low) && present.unshift(low--),
        poll: () => drop(queue.poll()),
        pollLast: () => drop(queue.pollLast()),
        remove: (pick) => queue.remove(present[pick % present.length]) && drop(present[pick % present.length]),
        lap: (pick) => range(pick % 9).forEach(() => [actions.poll(pick), actions.add(pick)]),
      };
      for (const [move, pick] of steps) actions[move](pick);
      const stayed = initial.filter((e) => present.includes(e));
      checkTraversal(subject, [...yielded, ...iterator], stayed, descending);
      deepStrictEqual(queue.pollMany(Infinity), present);
    };
    const capacity = fc.constantFrom(1, 3, 8, 40, 200);
    fc.assert(fc.property(capacity, fc.nat(70), direction, script, consistent), { seed: SEED, numRuns: 200 });
  });
}
