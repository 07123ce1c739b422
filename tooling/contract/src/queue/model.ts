import type { QueueIterator } from "@threadq/queue-api";
import fc from "fast-check";
import { deepStrictEqual } from "node:assert";
import { test } from "vitest";
import { invoke, type AnyQueue } from "../any-queue.js";
import { rotate, SEED, type PreparedSubject } from "../subject.js";

type Predicate = (element: number) => boolean;

/** The specification: a plain array, head first. */
class Model {
  items: number[] = [];
  readonly capacity: number;
  readonly sorted: boolean;

  constructor(capacity: number, sorted: boolean) {
    this.capacity = capacity;
    this.sorted = sorted;
  }

  insert(element: number, index = this.items.length): boolean {
    if (this.items.length === this.capacity) return false;
    this.items.splice(index, 0, element);
    if (this.sorted) this.items.sort((a, b) => a - b);
    return true;
  }

  removeAt(index: number): boolean {
    return index >= 0 && this.items.splice(index, 1).length === 1;
  }

  removeIf(predicate: Predicate): boolean {
    const before = this.items.length;
    this.items = this.items.filter((e) => !predicate(e));
    return this.items.length < before;
  }
}

function removeThrough(iterator: QueueIterator<number>, predicate: Predicate): boolean {
  let changed = false;
  for (const element of iterator) {
    if (!predicate(element)) continue;
    iterator.remove();
    changed = true;
  }
  return changed;
}

// Halves are stored differently from small integers, and a small range makes duplicates common.
const element = fc.integer({ min: 0, max: 23 }).map((n) => n / 2);
const elements = fc.array(element, { maxLength: 24, size: "max" });
const none = fc.constant(undefined);
const count = fc.nat(12);
const multipleOf =
  (n: number): Predicate =>
  (e) =>
    (e * 2) % (n + 2) === 0;

/** One kind of call. Without `real`, the queue's side is the method that the step is named after. */
interface Step<A = unknown> {
  argument: fc.Arbitrary<A>;
  model(model: Model, argument: A): unknown;
  real?(queue: AnyQueue, argument: A): unknown;
  weight: number;
}

function step<A>(argument: fc.Arbitrary<A>, model: Step<A>["model"], real?: Step<A>["real"], weight = 1): Step {
  return { argument, model, real, weight };
}

const QUEUE_STEPS = {
  offer: step(element, (m, e) => m.insert(e), undefined, 8),
  poll: step(none, (m) => m.items.shift(), undefined, 4),
  offerMany: step(elements, (m, batch) => batch.filter((e) => m.insert(e)).length, undefined, 3),
  pollMany: step(count, (m, max) => m.items.splice(0, max)),
  contains: step(element, (m, e) => m.items.includes(e)),
  remove: step(element, (m, e) => m.removeAt(m.items.indexOf(e)), undefined, 3),
  removeAll: step(elements, (m, batch) => m.removeIf((e) => batch.includes(e))),
  retainAll: step(elements, (m, batch) => m.removeIf((e) => !batch.includes(e))),
  clear: step(none, (m) => void m.items.splice(0)),
  removeIf: step(
    count,
    (m, n) => m.removeIf(multipleOf(n)),
    (queue, n) => queue.removeIf(multipleOf(n)),
  ),
  iteratorRemove: step(
    count,
    (m, n) => m.removeIf(multipleOf(n)),
    (queue, n) => removeThrough(queue.iterator(), multipleOf(n)),
  ),
};

const DEQUE_STEPS = {
  offerFirst: step(element, (m, e) => m.insert(e, 0), undefined, 8),
  pollLast: step(none, (m) => m.items.pop(), undefined, 4),
  peekLast: step(none, (m) => m.items.at(-1)),
  removeLastOccurrence: step(element, (m, e) => m.removeAt(m.items.lastIndexOf(e)), undefined, 2),
  descend: step(
    none,
    (m) => m.items.toReversed(),
    (deque) => [...deque.descendingIterator()],
  ),
  descendingRemove: step(
    count,
    (m, n) => m.removeIf(multipleOf(n)),
    (deque, n) => removeThrough(deque.descendingIterator(), multipleOf(n)),
  ),
};

/** Compares random call sequences with a plain array. `view` picks the face of the queue that is called. */
export function model(subject: PreparedSubject, view = (queue: AnyQueue): AnyQueue => queue): void {
  const steps: Record<string, Step> = { ...QUEUE_STEPS, ...(subject.is("Deque") && DEQUE_STEPS) };
  const call = fc.oneof(
    ...Object.entries(steps).map(([name, { argument, weight }]) => ({
      arbitrary: fc.tuple(fc.constant(name), argument),
      weight,
    })),
  );
  const calls = fc.array(call, { maxLength: 80, size: "max" });
  const capacities: (number | undefined)[] = subject.bounded ? [1, 2, 3, 7, 16, 100] : [];
  if (subject.capacity !== "required") capacities.push(undefined);

  test("random calls agree with a plain array", () => {
    const agrees = (capacity: number | undefined, rotation: number, sequence: [string, unknown][]): void => {
      const queue = view(rotate(subject.create({ capacity }), rotation));
      const array = new Model(capacity ?? Infinity, subject.order === "priority");
      for (const [name, argument] of sequence) {
        const { model, real } = steps[name];
        deepStrictEqual(real ? real(queue, argument) : invoke(queue, name, argument), model(array, argument));
        deepStrictEqual(
          [subject.seen(queue.toArray()), queue.peek(), queue.size(), queue.remainingCapacity()],
          [subject.seen(array.items), array.items[0], array.items.length, array.capacity - array.items.length],
        );
      }
      deepStrictEqual(queue.pollMany(Infinity), array.items);
    };
    fc.assert(fc.property(fc.constantFrom(...capacities), fc.nat(40), calls, agrees), { seed: SEED, numRuns: 150 });
  });
}
