// A binary min-heap in an array: the children of index i are at 2i + 1 and 2i + 2.
//
// Every operation first finds where things belong, comparing but changing nothing, and then moves them without
// comparing. So a `compare` that throws leaves the heap as it was, and one that reads the queue finds it whole.
import { ConcurrentModificationError, describeValue, QueueMemoryError, type Comparator } from "@threadq/queue-api";

/** Below this, shrinking would save too little to be worth growing again. */
const MIN_SHRUNK_LENGTH = 1024;
/** Not far past this V8 cannot grow an array, and trying ends the process. */
const MAX_LENGTH = 1 << 26;
/** Keeps `changes` a small integer in every engine. */
const CHANGES_MASK = 0x3fffffff;

function refuseLength(): never {
  throw new QueueMemoryError(
    `A PriorityQueue holds at most ${MAX_LENGTH} elements. Remove some, or use several queues.`,
  );
}

function refuseResult(result: unknown): never {
  throw new TypeError(
    `compare returned ${describeValue(result)}. It must return a negative number, zero or a positive number.` +
      (Number.isNaN(result) ? " Subtraction gives NaN for a missing field, and for two infinities." : ""),
  );
}

function refuseChange(): never {
  throw new ConcurrentModificationError("compare changed the queue that it was ordering. It may only read it.");
}

export class Heap<E> {
  items: E[] = [];
  changes = 0;
  /** `undefined` orders numbers with `<`, which needs neither a call nor a check. */
  compare: Comparator<E> | undefined;
  /** The greatest length since `items` was allocated. Engines do not reliably give back what `pop` frees. */
  private peak = 0;
  private readonly reserved: number;

  constructor(compare: Comparator<E> | undefined, initialCapacity: number) {
    this.compare = compare;
    this.reserved = Math.max(initialCapacity, MIN_SHRUNK_LENGTH);
  }

  insert(element: E): void {
    const items = this.items;
    const end = items.length;
    if (end === MAX_LENGTH) refuseLength();
    const target = this.climb(items, end, element);
    items.push(element);
    if (target !== end) lower(items, end, target, element);
    if (end >= this.peak) this.peak = end + 1;
    this.changes = (this.changes + 1) & CHANGES_MASK;
  }

  /**
   * Removes the element at `index` and fills its place with the last one.
   * Returns that last element if it had to go before `index`.
   */
  removeAt(index: number): E | undefined {
    const items = this.items;
    const end = items.length - 1;
    const last = items[end];
    let target = index;
    if (index !== end) {
      target = this.climb(items, index, last);
      if (target < index) lower(items, index, target, last);
      else this.sink(items, index, end, last);
    }
    items.pop();
    this.changes = (this.changes + 1) & CHANGES_MASK;
    if (end < this.peak >> 3 && this.peak > this.reserved) this.adopt(items.slice());
    return target < index ? last : undefined;
  }

  /** Replaces the contents with `elements`, which it takes over and orders in linear time. */
  rebuild(elements: E[]): void {
    if (elements.length > MAX_LENGTH) refuseLength();
    for (let i = (elements.length >> 1) - 1; i >= 0; i--) this.sink(elements, i, elements.length, elements[i]);
    this.adopt(elements);
  }

  /** Replaces the contents with `elements`, which are in heap order already. */
  adopt(elements: E[]): void {
    this.items = elements;
    this.peak = elements.length;
    this.changes = (this.changes + 1) & CHANGES_MASK;
  }

  private less(a: E, b: E): boolean {
    const { compare, changes } = this;
    if (compare === undefined) return a < b;
    const result = compare(a, b);
    if (this.changes !== changes) refuseChange();
    if (typeof result !== "number" || result !== result) refuseResult(result);
    return result < 0;
  }

  /** Returns where `element` belongs on the way from `index` up to the root. */
  private climb(items: E[], index: number, element: E): number {
    while (index > 0) {
      const parent = (index - 1) >> 1;
      if (!this.less(element, items[parent])) break;
      index = parent;
    }
    return index;
  }

  /**
   * Puts `element` in the subtree of the vacant place `top`, within the first `end` places.
   * It most likely belongs near the bottom, so going down the lesser children to a leaf and then back up takes half
   * the comparisons of testing it at every level.
   */
  private sink(items: E[], top: number, end: number, element: E): void {
    let index = top;
    let left = 2 * top + 1;
    for (; left + 1 < end; left = 2 * index + 1) {
      // Arithmetic, because a branch here would be mispredicted half the time.
      index = left + +this.less(items[left + 1], items[left]);
    }
    if (left < end) index = left;
    while (index > top && !this.less(items[index], element)) index = (index - 1) >> 1;

    let carried = element;
    for (; index > top; index = (index - 1) >> 1) {
      const displaced = items[index];
      items[index] = carried;
      carried = displaced;
    }
    items[top] = carried;
  }
}

/** Moves each ancestor of `index` down a level, as far up as `target`, and puts `element` there. */
function lower<E>(items: E[], index: number, target: number, element: E): void {
  while (index > target) {
    const parent = (index - 1) >> 1;
    items[index] = items[parent];
    index = parent;
  }
  items[target] = element;
}
