// A four-way min-heap in an array: the children of index i are at 4i + 1 to 4i + 4. It is half as deep as a binary
// heap, and the processor can fetch and compare siblings side by side.
//
// Every operation first finds where things belong, comparing but changing nothing, and then moves them without
// comparing. So a `compare` that throws leaves the heap as it was, and one that reads the queue finds it whole.
//
// Numbers in natural order need no such care. They move out to sorted runs whenever the array has gathered a batch.
import {
  BatchSorter,
  ConcurrentModificationError,
  describeValue,
  QueueMemoryError,
  type Comparator,
} from "@threadq/queue-api";
import { CHANGES_MASK, MAX_LENGTH, MIN_SHRUNK_LENGTH } from "./limits.js";
import { pushNumber, sinkNumber } from "./number-heap.js";
import { SortedRuns } from "./sorted-runs.js";

const enum Cached {
  /** Far fewer than for numbers, since the objects that `compare` reads fill the cache too. */
  Items = 256,
}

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
  /** All of the elements only after `gather`, and until the next insertion. */
  items: E[] = [];
  changes = 0;
  /** `undefined` orders numbers with `<`, which needs neither a call nor a check. */
  compare: Comparator<E> | undefined;
  /** The greatest length since `items` was allocated. Engines do not reliably give back what `pop` frees. */
  private peak = 0;
  /** Keeps the compiler from dropping reads that only warm the cache. */
  protected touched = 0;
  private readonly reserved: number;
  /** Never empty. */
  private runs: SortedRuns | undefined = undefined;

  constructor(compare: Comparator<E> | undefined, initialCapacity: number) {
    this.compare = compare;
    this.reserved = Math.max(initialCapacity, MIN_SHRUNK_LENGTH);
  }

  size(): number {
    return this.items.length + (this.runs?.size ?? 0);
  }

  peek(): E | undefined {
    const { items, runs } = this;
    if (runs !== undefined && this.isLeastIn(runs)) return runs.least() as E;
    return items.length === 0 ? undefined : items[0];
  }

  poll(): E | undefined {
    const { items, runs } = this;
    if (runs !== undefined && this.isLeastIn(runs)) {
      const least = runs.removeLeast();
      if (runs.size === 0) this.runs = undefined;
      this.changes = (this.changes + 1) & CHANGES_MASK;
      return least as E;
    }
    if (items.length === 0) return undefined;
    const head = items[0];
    this.removeAt(0);
    return head;
  }

  insert(element: E): void {
    if (this.size() === MAX_LENGTH) refuseLength();
    if (this.items.length === BatchSorter.CAPACITY && this.compare === undefined) this.spill();
    const items = this.items;
    const end = items.length;
    if (this.compare === undefined) pushNumber(items as number[], element as number);
    else {
      const target = this.climb(items, end, element);
      items.push(element);
      if (target !== end) lower(items, end, target, element);
    }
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
    if (end < this.peak >> 3 && this.peak > this.reserved) this.hold(items.slice());
    return target < index ? last : undefined;
  }

  /** Replaces the contents with `elements`, which it takes over and orders in linear time. */
  rebuild(elements: E[]): void {
    if (elements.length > MAX_LENGTH) refuseLength();
    for (let i = (elements.length - 2) >> 2; i >= 0; i--) this.sink(elements, i, elements.length, elements[i]);
    this.adopt(elements);
  }

  /** Replaces the contents with `elements`, which are in heap order already. */
  adopt(elements: E[]): void {
    this.hold(elements);
    this.runs = undefined;
    this.changes = (this.changes + 1) & CHANGES_MASK;
  }

  /** Brings every element into `items`, in linear time at most, and returns that. */
  gather(): E[] {
    if (this.runs !== undefined) {
      const all = this.items.slice();
      this.runs.copyTo(all as number[]);
      this.rebuild(all);
    }
    return this.items;
  }

  private hold(elements: E[]): void {
    this.items = elements;
    this.peak = elements.length;
  }

  private isLeastIn(runs: SortedRuns): boolean {
    return this.items.length === 0 || runs.least() < (this.items[0] as number);
  }

  private spill(): void {
    const runs = this.runs ?? new SortedRuns();
    runs.add(this.items as number[]);
    this.runs = runs;
    this.hold([]);
  }

  /** Returns 1 if `a` comes before `b`, and otherwise 0. */
  private less(a: E, b: E): number {
    const { compare, changes } = this;
    if (compare === undefined) return Number(a < b);
    const result = compare(a, b);
    if (this.changes !== changes) refuseChange();
    if (typeof result !== "number" || result !== result) refuseResult(result);
    return Number(result < 0);
  }

  /** Fetches the 16 places from `first` on. The elements are not compared, which could be slow for long strings. */
  private touch(items: E[], first: number): void {
    this.touched =
      Number(items[first] === null) |
      Number(items[(first + 8) | 0] === null) |
      Number(items[(first + 15) | 0] === null);
  }

  /** Returns where `element` belongs on the way from `index` up to the root. */
  private climb(items: E[], index: number, element: E): number {
    while (index > 0) {
      const parent = (index - 1) >> 2;
      if (!this.less(element, items[parent])) break;
      index = parent;
    }
    return index;
  }

  /**
   * Puts `element` in the subtree of the vacant place `top`, within the first `end` places.
   * It most likely belongs near the bottom, so going down the least children to a leaf and then back up takes fewer
   * comparisons than testing it at every level.
   */
  private sink(items: E[], top: number, end: number, element: E): void {
    if (this.compare === undefined) sinkNumber(items as number[], top, end, element as number);
    else this.sinkByCompare(items, top, end, element);
  }

  private sinkByCompare(items: E[], top: number, end: number, element: E): void {
    let index = top;
    let child = (top << 2) + 1;
    for (const stop = end - 3; child < stop; child = (index << 2) | 1) {
      if (child > Cached.Items && child < (end >> 2) - 4) this.touch(items, (child << 2) | 1);
      // A knockout in arithmetic, because branches here would be mispredicted half the time.
      const left = (child + this.less(items[(child + 1) | 0], items[child])) | 0;
      const right = (child + 2 + this.less(items[(child + 3) | 0], items[(child + 2) | 0])) | 0;
      const allOnesIfRight = (this.less(items[right], items[left]) << 31) >> 31;
      index = left ^ ((left ^ right) & allOnesIfRight);
    }
    if (child < end) {
      for (index = child++; child < end; child++) if (this.less(items[child], items[index])) index = child;
    }
    while (index > top && !this.less(items[index], element)) index = (index - 1) >> 2;

    let carried = element;
    for (; index > top; index = (index - 1) >> 2) {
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
    const parent = (index - 1) >> 2;
    items[index] = items[parent];
    index = parent;
  }
  items[target] = element;
}
