import { INSPECT } from "./display.js";
import { IllegalStateError } from "./errors.js";
import { SELF } from "./self.js";
import type { QueueIterator } from "./types.js";

// Every runtime has the prototype that carries the iterator helpers, but only newer ones have a global `Iterator`.
function BuiltInIterator(): void {}
BuiltInIterator.prototype = Object.getPrototypeOf(Object.getPrototypeOf([][Symbol.iterator]()));
const IteratorBase = BuiltInIterator as unknown as new <E>() => IteratorObject<E, undefined, unknown>;

/**
 * The skeleton of a {@link QueueIterator}: a subclass supplies `advance` and `removeCurrent`.
 * It has no `return` method, so leaving a `for…of` loop early does not end it. Behind a proxy, those two methods
 * still run on the iterator itself, so they may use private members.
 */
export abstract class AbstractQueueIterator<E> extends IteratorBase<E> implements QueueIterator<E> {
  #removable = false;
  #done = false;
  /** @internal */
  readonly [SELF]: () => this = () => this;

  /** Moves to the next element and returns it, or returns `undefined` at the end and is then never called again. */
  protected abstract advance(): E | undefined;

  /**
   * Removes the element that `advance` last returned, and tells whether this call did so: `false` means that another
   * thread was first. It is called at most once an element, possibly after `advance` has reached the end.
   */
  protected abstract removeCurrent(): boolean;

  /** {@inheritDoc QueueIterator.next} */
  override next(): IteratorResult<E, undefined> {
    const self = #done in this ? this : (this as this)[SELF]();
    const value = self.#done ? undefined : self.advance();
    const done = value === undefined;
    if (done) self.#done = true;
    else self.#removable = true;
    // One allocation site, which the compiler can remove from a `for…of` loop.
    return { value, done } as IteratorResult<E, undefined>;
  }

  /**
   * Does what {@link AbstractQueueIterator.remove} does, and tells whether this call removed the element.
   * @throws {@link IllegalStateError} before the first `next()`, or when called twice for one element.
   * @example
   * ```ts
   * class Backwards<E> extends AbstractQueueIterator<E> {
   *   #items: E[];
   *   #at: number;
   *   constructor(items: E[]) {
   *     super();
   *     this.#items = items;
   *     this.#at = items.length;
   *   }
   *   advance = () => this.#items[--this.#at];
   *   removeCurrent = () => this.#at >= 0 && this.#items.splice(this.#at, 1).length > 0;
   * }
   *
   * const letters = ["a", "b"];
   * const iterator = new Backwards(letters);
   * iterator.next();
   * console.log(iterator.tryRemove(), letters); // true [ 'a' ]
   * ```
   */
  tryRemove(): boolean {
    const self = this[SELF]();
    if (!self.#removable) throw new IllegalStateError();
    const removed = self.removeCurrent();
    self.#removable = false;
    return removed;
  }

  /** {@inheritDoc QueueIterator.remove} */
  remove(): void {
    this.tryRemove();
  }

  /** Returns this iterator. */
  override [Symbol.iterator](): this {
    return this;
  }

  /**
   * Hides a field from `console.log`. Defining it hidden would make every iterator slower to create.
   * @internal
   */
  [INSPECT](): this {
    Reflect.defineProperty(this, SELF, { enumerable: false });
    return this;
  }
}
