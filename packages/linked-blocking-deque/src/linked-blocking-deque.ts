/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- deriveDequeMethods supplies the methods. */
import { checkTimeout, type BlockingDeque, type WaitOptions } from "@threadq/blocking-api";
import { deriveDequeMethods } from "@threadq/deque-api";
import { SELF, type QueueIterator } from "@threadq/queue-api";
import {
  SharedBlockingQueue,
  type AttachOptions,
  type QueueHandle,
  type SharedQueueOptions,
} from "@threadq/shared-memory-core";
import {
  Attachment,
  blockingDescriptor,
  End,
  LinkedStore,
  SignalPolicy,
  taken,
} from "@threadq/shared-memory-core/internal";

/** The options of a {@link LinkedBlockingDeque}. */
export interface LinkedBlockingDequeOptions<E> extends SharedQueueOptions<E> {
  /** How many elements the deque can hold: an integer of 1 or more. Without it only `maxBytes` is a limit. */
  capacity?: number | undefined;
}

const DESCRIPTOR = blockingDescriptor("LinkedBlockingDeque", ["capacity", "items", "maxBytes", "codec"]);

/**
 * An optionally bounded double-ended queue shared between threads. It takes memory as it grows. Insertion and removal
 * at either end take constant time.
 *
 * @example
 * ```ts
 * import { LinkedBlockingDeque } from "@threadq/linked-blocking-deque";
 *
 * const deque = new LinkedBlockingDeque(["b"]);
 * deque.putFirst("a");
 * console.log(deque.takeLast()); // b
 * ```
 */
export class LinkedBlockingDeque<E> extends SharedBlockingQueue<E> implements BlockingDeque<E> {
  static {
    deriveDequeMethods(this.prototype);
  }

  #mirror: LinkedBlockingDeque<E> | undefined;

  /**
   * Creates a deque from a capacity, initial elements or options.
   *
   * @throws `TypeError` if an option is unknown or of the wrong type, or an item cannot be copied.
   * @throws `RangeError` if the capacity is not a positive integer, or is less than the number of items.
   */
  constructor(source?: number | Iterable<E> | LinkedBlockingDequeOptions<E>) {
    const attachment = Attachment.from<E>(DESCRIPTOR, source);
    super(attachment, new SignalPolicy(new LinkedStore(attachment)));
  }

  /**
   * Opens, in any thread, the deque whose `share()` returned `handle`. Constant time.
   *
   * @throws `TypeError` if it is not a handle of this class, or the codec is not the deque's.
   */
  static attach<E>(handle: QueueHandle<E>, options?: AttachOptions<E>): LinkedBlockingDeque<E> {
    return new LinkedBlockingDeque<E>(Attachment.attach(DESCRIPTOR, handle, options));
  }

  putFirst(element: E): void {
    this.calls.insert(element, this.front, Infinity, "putFirst");
  }

  offerFirst(element: E, ms?: number): boolean {
    return this.calls.insert(element, this.front, checkTimeout(ms), "offerFirst");
  }

  takeFirst(): E {
    return taken(this.calls.remove(this.front, Infinity, "takeFirst"));
  }

  pollFirst(ms?: number): E | undefined {
    return this.calls.remove(this.front, checkTimeout(ms), "pollFirst");
  }

  putFirstAsync(element: E, options?: WaitOptions): Promise<void> {
    return this.promises.put(element, this.front, options);
  }

  offerFirstAsync(element: E, ms?: number, options?: WaitOptions): Promise<boolean> {
    return this.promises.offer(element, this.front, ms, options);
  }

  takeFirstAsync(options?: WaitOptions): Promise<E> {
    return this.promises.take(this.front, options);
  }

  pollFirstAsync(ms?: number, options?: WaitOptions): Promise<E | undefined> {
    return this.promises.poll(this.front, ms, options);
  }

  peekFirst(): E | undefined {
    return this.contents.peek(this.front);
  }

  removeFirstOccurrence(value: E | null | undefined): boolean {
    return this.contents.removeValue(value, this.equals, this.front);
  }

  putLast(element: E): void {
    this.calls.insert(element, this.back, Infinity, "putLast");
  }

  offerLast(element: E, ms?: number): boolean {
    return this.calls.insert(element, this.back, checkTimeout(ms), "offerLast");
  }

  takeLast(): E {
    return taken(this.calls.remove(this.back, Infinity, "takeLast"));
  }

  pollLast(ms?: number): E | undefined {
    return this.calls.remove(this.back, checkTimeout(ms), "pollLast");
  }

  putLastAsync(element: E, options?: WaitOptions): Promise<void> {
    return this.promises.put(element, this.back, options);
  }

  offerLastAsync(element: E, ms?: number, options?: WaitOptions): Promise<boolean> {
    return this.promises.offer(element, this.back, ms, options);
  }

  takeLastAsync(options?: WaitOptions): Promise<E> {
    return this.promises.take(this.back, options);
  }

  pollLastAsync(ms?: number, options?: WaitOptions): Promise<E | undefined> {
    return this.promises.poll(this.back, ms, options);
  }

  peekLast(): E | undefined {
    return this.contents.peek(this.back);
  }

  removeLastOccurrence(value: E | null | undefined): boolean {
    return this.contents.removeValue(value, this.equals, this.back);
  }

  descendingIterator(): QueueIterator<E> {
    return this.contents.iterator(this.back);
  }

  /** A view of the same elements with the ends swapped. Changes show in both at once. Constant time. */
  reversed(): BlockingDeque<E> {
    return this[SELF]().#reversed();
  }

  /** An independent, open deque with the same options and elements. Linear time. */
  clone(): LinkedBlockingDeque<E> {
    const clone = this.copyInto(new LinkedBlockingDeque<E>(this.attachment.emptyCopy()));
    return this.front === End.First ? clone : clone.#reversed();
  }

  /** The view is a second attachment, so that every method has its mirror image without being written twice. */
  #reversed(): LinkedBlockingDeque<E> {
    if (this.#mirror) return this.#mirror;
    const view = new LinkedBlockingDeque<E>(this.attachment as never);
    view.front = this.back;
    view.back = this.front;
    view.#mirror = this;
    return (this.#mirror = view);
  }
}

// What `deriveDequeMethods` adds.
export interface LinkedBlockingDeque<E> {
  addFirst(element: E): void;
  addLast(element: E): void;
  removeFirst(): E;
  removeLast(): E;
  getFirst(): E;
  getLast(): E;
  push(element: E): void;
  pop(): E;
}
