import { AbstractDeque, requireIndex, type DirectDeque } from "@threadq/deque-api";
import {
  describeValue,
  readOptions,
  requireElement,
  SELF,
  type QueueIterator,
  type QueueOptions,
} from "@threadq/queue-api";
import { Token } from "./block.js";
import { Chain, type Place } from "./chain.js";
import { ChainIterator } from "./chain-iterator.js";

declare const opaque: unique symbol;

/** Stands for one insertion into a {@link LinkedList}. It is opaque: keep it, and pass it to `removeToken`. */
export interface LinkedListToken {
  /** @hidden */
  readonly [opaque]: true;
}

/**
 * A doubly linked deque for one thread. Choose it over `ArrayDeque` to remove from the middle: by token or through an
 * iterator that is O(1), as both ends are. Access by index walks from the nearer end. Iterators are fail-fast.
 *
 * @example
 * ```ts
 * import { LinkedList } from "@threadq/linked-list";
 *
 * const list = new LinkedList(["a"]);
 * const token = list.offerLastAndReturnToken("b");
 * list.addLast("c");
 * list.removeToken(token);
 * console.log(list.toString()); // [a, c]
 * ```
 */
export class LinkedList<E> extends AbstractDeque<E> implements DirectDeque<E, LinkedListToken> {
  // `this` may be a proxy: see SELF. The frequent methods test for a private field first, which saves them the call.

  readonly #chain = new Chain<E>();
  readonly #issuer = Symbol();

  /**
   * Creates a list, empty or from the given elements. O(n).
   * @param itemsOrOptions - The initial elements, or the options.
   * @throws `TypeError` for any other argument, an unknown or ill-typed option, or a `null` or `undefined` item.
   * @example
   * ```ts
   * console.log(new LinkedList([1, 2]).toArray()); // [ 1, 2 ]
   * const users = new LinkedList({ items: [{ id: 7 }], equals: (a, b) => a.id === b.id });
   * console.log(users.contains({ id: 7 })); // true
   * ```
   */
  constructor(itemsOrOptions?: Iterable<E> | QueueOptions<E>) {
    const options = readOptions<QueueOptions<E>>("LinkedList", itemsOrOptions, ["items"]);
    super(options.equals);
    for (const item of options.items ?? []) this.#append(item);
  }

  size(): number {
    const self = #chain in this ? this : (this as this)[SELF]();
    return self.#chain.count;
  }

  offerFirst(element: E): boolean {
    const self = #chain in this ? this : (this as this)[SELF]();
    self.#prepend(element);
    return true;
  }

  offerLast(element: E): boolean {
    const self = #chain in this ? this : (this as this)[SELF]();
    self.#append(element);
    return true;
  }

  pollFirst(): E | undefined {
    const self = #chain in this ? this : (this as this)[SELF]();
    return self.#chain.pollFirst();
  }

  pollLast(): E | undefined {
    const self = #chain in this ? this : (this as this)[SELF]();
    return self.#chain.pollLast();
  }

  peekFirst(): E | undefined {
    const self = #chain in this ? this : (this as this)[SELF]();
    const { count, first } = self.#chain;
    return count === 0 ? undefined : first.elements[first.start];
  }

  peekLast(): E | undefined {
    const self = #chain in this ? this : (this as this)[SELF]();
    const { count, last } = self.#chain;
    return count === 0 ? undefined : last.elements[last.end - 1];
  }

  offerFirstAndReturnToken(element: E): LinkedListToken {
    const self = #chain in this ? this : (this as this)[SELF]();
    self.#prepend(element);
    const { first } = self.#chain;
    return first.issue(self.#issuer, first.start) as unknown as LinkedListToken;
  }

  offerLastAndReturnToken(element: E): LinkedListToken {
    const self = #chain in this ? this : (this as this)[SELF]();
    self.#append(element);
    const { last } = self.#chain;
    return last.issue(self.#issuer, last.end - 1) as unknown as LinkedListToken;
  }

  removeToken(token: LinkedListToken): boolean {
    const self = #chain in this ? this : (this as this)[SELF]();
    if (!(token instanceof Token) || token.issuer !== self.#issuer) {
      const given = token instanceof Token ? "another list's" : describeValue(token);
      throw new TypeError(`removeToken takes a token that this list returned on insertion, not ${given}.`);
    }
    const block = Token.blockOf<E>(token);
    if (block === undefined) return false;
    block.spend(token.slot);
    self.#chain.remove(block, token.slot);
    return true;
  }

  /**
   * Returns the element at `index`, counted from the back if negative, or `undefined` if there is none. O(n).
   * @param index - The position: 0 is the front, and -1 the back.
   * @throws `TypeError` if `index` is not a number, and `RangeError` if it is `NaN` or a fraction.
   * @example
   * ```ts
   * const list = new LinkedList(["a", "b", "c"]);
   * console.log(list.at(1), list.at(-1), list.at(3)); // b c undefined
   * ```
   */
  at(index: number): E | undefined {
    const self = this[SELF]();
    requireIndex(index);
    const { count } = self.#chain;
    if (index < -count || index >= count) return undefined;
    const { block, slot } = self.#chain.placeOf(index < 0 ? index + count : index);
    return block.elements[slot];
  }

  /**
   * Replaces the element at `index` and returns the old one, whose token is then spent. Iterators stay valid. O(n).
   * @param index - The position, from 0 at the front.
   * @param element - The element that takes its place.
   * @throws `RangeError` unless `index` is an integer from 0 to `size() - 1`.
   * @throws `TypeError` if `index` is not a number, or the element is `null` or `undefined`.
   * @example
   * ```ts
   * const list = new LinkedList(["a", "b"]);
   * console.log(list.set(1, "z")); // b
   * console.log(list.toArray()); // [ 'a', 'z' ]
   * ```
   */
  set(index: number, element: E): E {
    requireElement(element);
    const { block, slot } = this[SELF]().#existing(index);
    const old = block.elements[slot] as E;
    block.spend(slot);
    block.elements[slot] = element;
    return old;
  }

  /**
   * Inserts an element so that it comes to stand at `index`. O(n).
   * @param index - The position, from 0 at the front.
   * @param element - The element to insert.
   * @throws `RangeError` unless `index` is an integer from 0 to `size()`.
   * @throws `TypeError` if `index` is not a number, or the element is `null` or `undefined`.
   * @example
   * ```ts
   * const list = new LinkedList(["a", "c"]);
   * list.insertAt(1, "b");
   * console.log(list.toArray()); // [ 'a', 'b', 'c' ]
   * ```
   */
  insertAt(index: number, element: E): void {
    const self = this[SELF]();
    if (index === self.#chain.count) return self.#append(element);
    const place = self.#existing(index);
    requireElement(element);
    self.#chain.insert(place, element);
  }

  /**
   * Removes and returns the element at `index`. O(n).
   * @param index - The position, from 0 at the front.
   * @throws `RangeError` unless `index` is an integer from 0 to `size() - 1`.
   * @throws `TypeError` if `index` is not a number.
   * @example
   * ```ts
   * const list = new LinkedList(["a", "b", "c"]);
   * console.log(list.removeAt(1)); // b
   * console.log(list.toArray()); // [ 'a', 'c' ]
   * ```
   */
  removeAt(index: number): E {
    const self = this[SELF]();
    const { block, slot } = self.#existing(index);
    block.spend(slot);
    return self.#chain.remove(block, slot);
  }

  /**
   * Returns the index of the first element that equals `value`, or -1. O(n).
   * @param value - The value to look for.
   * @example
   * ```ts
   * const list = new LinkedList(["a", "b", "a"]);
   * console.log(list.indexOf("a"), list.indexOf("z")); // 0 -1
   * ```
   */
  indexOf(value: E | null | undefined): number {
    return this[SELF]().#stepsTo(value, this.iterator());
  }

  /**
   * Returns the index of the last element that equals `value`, or -1. O(n).
   * @param value - The value to look for.
   * @example
   * ```ts
   * const list = new LinkedList(["a", "b", "a"]);
   * console.log(list.lastIndexOf("a"), list.lastIndexOf("z")); // 2 -1
   * ```
   */
  lastIndexOf(value: E | null | undefined): number {
    const self = this[SELF]();
    const last = self.#chain.count - 1;
    const steps = self.#stepsTo(value, this.descendingIterator());
    return steps < 0 ? -1 : last - steps;
  }

  override clear(): void {
    // One by one, since each may have a token to spend.
    const chain = this[SELF]().#chain;
    while (chain.count > 0) chain.pollFirst();
  }

  iterator(): QueueIterator<E> {
    return new ChainIterator(this[SELF]().#chain, true);
  }

  descendingIterator(): QueueIterator<E> {
    return new ChainIterator(this[SELF]().#chain, false);
  }

  /** Returns an independent list with the same options and elements. It does not accept this list's tokens. O(n). */
  clone(): LinkedList<E> {
    return new LinkedList({ items: this, equals: this.equals });
  }

  override get [Symbol.toStringTag](): string {
    return "LinkedList";
  }

  #prepend(element: E): void {
    requireElement(element);
    this.#chain.addFirst(element);
  }

  #append(element: E): void {
    requireElement(element);
    this.#chain.addLast(element);
  }

  #existing(index: number): Place<E> {
    requireIndex(index);
    if (index >= 0 && index < this.#chain.count) return this.#chain.placeOf(index);
    throw new RangeError(`Index ${index} is outside a list of size ${this.#chain.count}. Count from 0 at the front.`);
  }

  #stepsTo(value: E | null | undefined, iterator: QueueIterator<E>): number {
    if (value === undefined || value === null) return -1;
    const { equals } = this;
    let steps = 0;
    for (const element of iterator) {
      if (equals(value, element)) return steps;
      steps++;
    }
    return -1;
  }
}
