import { AbstractDeque, requireIndex } from "@threadq/deque-api";
import {
  readOptions,
  requireElement,
  SELF,
  survivorsOf,
  type QueueIterator,
  type QueueOptions,
} from "@threadq/queue-api";
import { BlockRing } from "./block-ring.js";
import { BLOCK_LENGTH, type Block } from "./blocks.js";
import { IndexIterator } from "./index-iterator.js";

/** The options of an {@link ArrayDeque}. */
export interface ArrayDequeOptions<E> extends QueueOptions<E> {
  /**
   * A hint, not a limit: storage for this many elements is kept when the deque shrinks.
   * @example
   * ```ts
   * const deque = new ArrayDeque<number>({ initialCapacity: 2 });
   * deque.addAll([1, 2, 3]);
   * console.log(deque.size()); // 3
   * ```
   */
  initialCapacity?: number | undefined;
}

/**
 * A double-ended queue on a resizable ring, for one thread: the usual choice for a queue or a stack.
 *
 * Both ends are O(1) amortised, {@link ArrayDeque.at} is O(1), and the bulk removals make one pass. Storage shrinks
 * after a burst. Iterators are fail-fast, and their `remove()` is O(n).
 *
 * @example
 * ```ts
 * import { ArrayDeque } from "@threadq/array-deque";
 *
 * const deque = new ArrayDeque([2, 3]);
 * deque.addFirst(1);
 * console.log(deque.pollLast()); // 3
 * ```
 */
export class ArrayDeque<E> extends AbstractDeque<E> {
  // `this` may be a proxy: see SELF. The frequent methods test for a private field first, which saves them the call.

  // The elements run from slot #head of the ring's first block, #front, to just before slot #tail of its last, #back.
  // Either slot may be anything from 0 to BLOCK_LENGTH: an end consults the ring only when it must go past its block.
  #ring: BlockRing<E>;
  #front: Block<E>;
  #back: Block<E>;
  #head = 0;
  #tail = 0;
  // Writers only raise a flag, which is cheaper than counting. Iterators turn it into a count: see #changes.
  #changed = 0;
  #changesSeen = 0;

  /**
   * Creates a deque, empty or from the given elements. O(n).
   * @param itemsOrOptions - The initial elements, or the options.
   * @throws `TypeError` for any other argument, an unknown or ill-typed option, or a `null` or `undefined` item.
   * @throws `RangeError` if `initialCapacity` is negative or a fraction.
   * @example
   * ```ts
   * console.log(new ArrayDeque([1, 2]).toArray()); // [ 1, 2 ]
   * console.log(new ArrayDeque({ items: [1, 2], initialCapacity: 1024 }).size()); // 2
   * ```
   */
  constructor(itemsOrOptions?: Iterable<E> | ArrayDequeOptions<E>) {
    const options = readOptions<ArrayDequeOptions<E>>("ArrayDeque", itemsOrOptions, ["items", "initialCapacity"]);
    super(options.equals);
    this.#ring = new BlockRing(options.initialCapacity ?? 0);
    this.#front = this.#back = this.#ring.block(0);
    for (const item of options.items ?? []) this.offerLast(item);
  }

  size(): number {
    const self = #ring in this ? this : (this as this)[SELF]();
    return (self.#ring.used - 1) * BLOCK_LENGTH + self.#tail - self.#head;
  }

  // In the next four, the step to another block shares no code with the usual case, which V8 then compiles straight.

  offerFirst(element: E): boolean {
    const self = #ring in this ? this : (this as this)[SELF]();
    if (element === undefined || element === null) requireElement(element);
    const slot = self.#head;
    if (slot !== 0) {
      self.#front[slot - 1] = element;
      self.#head = slot - 1;
    } else {
      (self.#front = self.#ring.addFirst())[BLOCK_LENGTH - 1] = element;
      self.#head = BLOCK_LENGTH - 1;
    }
    self.#changed = 1;
    return true;
  }

  offerLast(element: E): boolean {
    const self = #ring in this ? this : (this as this)[SELF]();
    if (element === undefined || element === null) requireElement(element);
    const slot = self.#tail;
    if (slot !== BLOCK_LENGTH) {
      self.#back[slot] = element;
      self.#tail = slot + 1;
    } else {
      (self.#back = self.#ring.addLast())[0] = element;
      self.#tail = 1;
    }
    self.#changed = 1;
    return true;
  }

  pollFirst(): E | undefined {
    const self = #ring in this ? this : (this as this)[SELF]();
    const slot = self.#head;
    const block = self.#front;
    const element = block[slot];
    if (element === undefined) return self.#pollNextBlock();
    block[slot] = undefined;
    self.#head = slot + 1;
    self.#changed = 1;
    return element;
  }

  pollLast(): E | undefined {
    const self = #ring in this ? this : (this as this)[SELF]();
    const slot = self.#tail - 1;
    if (slot < 0) return self.#pollPreviousBlock();
    const block = self.#back;
    const element = block[slot];
    if (element === undefined) return undefined;
    block[slot] = undefined;
    self.#tail = slot;
    self.#changed = 1;
    return element;
  }

  peekFirst(): E | undefined {
    const self = #ring in this ? this : (this as this)[SELF]();
    return self.#head < BLOCK_LENGTH ? self.#front[self.#head] : this.at(0);
  }

  peekLast(): E | undefined {
    const self = #ring in this ? this : (this as this)[SELF]();
    return self.#tail > 0 ? self.#back[self.#tail - 1] : this.at(-1);
  }

  /**
   * Returns the element at `index`, counted from the back if negative, or `undefined` if there is none. O(1).
   * @param index - The position: 0 is the front, and -1 the back.
   * @throws `TypeError` if `index` is not a number, and `RangeError` if it is `NaN` or a fraction.
   * @example
   * ```ts
   * const deque = new ArrayDeque(["a", "b", "c"]);
   * console.log(deque.at(1), deque.at(-1), deque.at(3)); // b c undefined
   * ```
   */
  at(index: number): E | undefined {
    const self = #ring in this ? this : (this as this)[SELF]();
    requireIndex(index);
    const size = this.size();
    const offset = index < 0 ? index + size : index;
    return offset >= 0 && offset < size ? self.#ring.get(self.#head + offset) : undefined;
  }

  /**
   * Removes every element that satisfies `predicate`, and tells whether there were any. If `predicate` throws, nothing
   * is removed. O(n).
   * @throws `TypeError` if `predicate` is not a function.
   * @throws `ConcurrentModificationError` if `predicate` changes the deque.
   */
  override removeIf(predicate: (element: E) => unknown): boolean {
    const survivors = survivorsOf(this, predicate);
    if (survivors === undefined) return false;
    this.clear();
    for (const element of survivors) this.offerLast(element);
    return true;
  }

  override clear(): void {
    const self = this[SELF]();
    self.#ring = new BlockRing(self.#ring.initialCapacity);
    self.#front = self.#back = self.#ring.block(0);
    self.#head = self.#tail = 0;
    self.#changed = 1;
  }

  override toArray(): E[] {
    const self = this[SELF]();
    const elements: E[] = [];
    for (let i = 0, size = this.size(); i < size; i++) elements.push(self.#ring.get(self.#head + i));
    return elements;
  }

  iterator(): QueueIterator<E> {
    return this[SELF]().#iterate(1);
  }

  descendingIterator(): QueueIterator<E> {
    return this[SELF]().#iterate(-1);
  }

  clone(): ArrayDeque<E> {
    return new ArrayDeque({ items: this, equals: this.equals, initialCapacity: this[SELF]().#ring.initialCapacity });
  }

  override get [Symbol.toStringTag](): string {
    return "ArrayDeque";
  }

  #pollNextBlock(): E | undefined {
    if (this.#head < BLOCK_LENGTH || this.#front === this.#back) return undefined;
    this.#front = this.#ring.dropFirst();
    this.#head = 0;
    return this.pollFirst();
  }

  #pollPreviousBlock(): E | undefined {
    if (this.#front === this.#back) return undefined;
    this.#back = this.#ring.dropLast();
    this.#tail = BLOCK_LENGTH;
    return this.pollLast();
  }

  #changes(): number {
    this.#changesSeen += this.#changed;
    this.#changed = 0;
    return this.#changesSeen;
  }

  #iterate(stride: 1 | -1): QueueIterator<E> {
    return new IndexIterator(
      this,
      stride,
      () => this.#changes(),
      (index) => this.#removeAt(index),
    );
  }

  /** Closes the gap from the nearer end. */
  #removeAt(index: number): void {
    const ring = this.#ring;
    const head = this.#head;
    const size = this.size();
    if (index < size >> 1) {
      for (let i = head + index; i > head; i--) ring.set(i, ring.get(i - 1));
      this.pollFirst();
    } else {
      for (let i = head + index; i < head + size - 1; i++) ring.set(i, ring.get(i + 1));
      this.pollLast();
    }
  }
}
