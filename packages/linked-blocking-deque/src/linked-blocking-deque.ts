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
  INTERNALS,
  LinkedStore,
  SignalPolicy,
} from "@threadq/shared-memory-core/internal";

/** The options of a {@link LinkedBlockingDeque}. */
export interface LinkedBlockingDequeOptions<E> extends SharedQueueOptions<E> {
  /**
   * How many elements the deque can hold: an integer of 1 or more. Without it only `maxBytes` is a limit.
   * @example
   * ```ts
   * const deque = new LinkedBlockingDeque<string>({ capacity: 1 });
   * console.log(deque.offerLast("a"), deque.offerFirst("b")); // true false
   * ```
   */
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
   * @param source - The capacity, the initial elements, or the options.
   * @throws `TypeError` if an option is unknown or of the wrong type, or an item cannot be copied.
   * @throws `RangeError` if the capacity is not a positive integer, or is less than the number of items.
   * @example
   * ```ts
   * console.log(new LinkedBlockingDeque(["a"]).remainingCapacity()); // Infinity
   * console.log(new LinkedBlockingDeque<string>(1024).remainingCapacity()); // 1024
   * console.log(new LinkedBlockingDeque({ capacity: 3, items: ["a"] }).remainingCapacity()); // 2
   * ```
   */
  constructor(source?: number | Iterable<E> | LinkedBlockingDequeOptions<E>) {
    const attachment = Attachment.from<E>(DESCRIPTOR, source);
    super(attachment, new SignalPolicy(new LinkedStore(attachment)));
  }

  /**
   * Opens, in any thread, the deque whose `share()` returned `handle`. Constant time.
   *
   * @param handle - What `share()` returned, in this thread or another.
   * @param options - The functions that cannot cross threads: `codec` and `equals`.
   * @throws `TypeError` if it is not a handle of this class, or the codec is not the deque's.
   * @example
   * ```ts
   * // main.ts
   * import { Worker } from "node:worker_threads";
   *
   * const deque = new LinkedBlockingDeque<string>();
   * new Worker(new URL("./worker.js", import.meta.url), { workerData: deque.share() });
   * console.log(await deque.takeAsync()); // hello
   * ```
   *
   * ```ts
   * // worker.ts
   * import { workerData } from "node:worker_threads";
   *
   * const deque = LinkedBlockingDeque.attach<string>(workerData);
   * deque.put("hello");
   * ```
   */
  static attach<E>(handle: QueueHandle<E>, options?: AttachOptions<E>): LinkedBlockingDeque<E> {
    return new LinkedBlockingDeque<E>(Attachment.attach(DESCRIPTOR, handle, options));
  }

  /**
   * As {@link LinkedBlockingDeque.attach}, but in a browser's worker it first takes a Web Lock, so that the deque
   * recovers if the worker is terminated. Elsewhere it only attaches.
   *
   * @param handle - What `share()` returned, in this thread or another.
   * @param options - The functions that cannot cross threads, as for `attach`.
   * @throws `TypeError` where `attach` throws one, as a rejection.
   * @example
   * ```ts
   * const deque = new LinkedBlockingDeque<string>();
   * // A worker gets the handle in a message.
   * const opened = await LinkedBlockingDeque.attachAsync(deque.share());
   * opened.add("a.png");
   * console.log(deque.poll()); // a.png
   * ```
   */
  static async attachAsync<E>(handle: QueueHandle<E>, options?: AttachOptions<E>): Promise<LinkedBlockingDeque<E>> {
    return new LinkedBlockingDeque<E>(await Attachment.attachAsync(DESCRIPTOR, handle, options));
  }

  putFirst(element: E): void {
    const { calls, front } = this[INTERNALS];
    calls.insert(element, front, Infinity, "putFirst");
  }

  offerFirst(element: E, ms?: number): boolean {
    const { calls, front } = this[INTERNALS];
    return calls.insert(element, front, checkTimeout(ms), "offerFirst");
  }

  takeFirst(): E {
    const { calls, front } = this[INTERNALS];
    return calls.take(front, "takeFirst");
  }

  pollFirst(ms?: number): E | undefined {
    const { calls, front } = this[INTERNALS];
    return calls.remove(front, checkTimeout(ms), "pollFirst");
  }

  putFirstAsync(element: E, options?: WaitOptions): Promise<void> {
    const { promises, front } = this[INTERNALS];
    return promises.put(element, front, options);
  }

  offerFirstAsync(element: E, ms?: number, options?: WaitOptions): Promise<boolean> {
    const { promises, front } = this[INTERNALS];
    return promises.offer(element, front, ms, options);
  }

  takeFirstAsync(options?: WaitOptions): Promise<E> {
    const { promises, front } = this[INTERNALS];
    return promises.take(front, options);
  }

  pollFirstAsync(ms?: number, options?: WaitOptions): Promise<E | undefined> {
    const { promises, front } = this[INTERNALS];
    return promises.poll(front, ms, options);
  }

  peekFirst(): E | undefined {
    const { contents, front } = this[INTERNALS];
    return contents.peek(front);
  }

  removeFirstOccurrence(value: E | null | undefined): boolean {
    const { contents, front } = this[INTERNALS];
    return contents.removeValue(value, this.equals, front);
  }

  putLast(element: E): void {
    const { calls, back } = this[INTERNALS];
    calls.insert(element, back, Infinity, "putLast");
  }

  offerLast(element: E, ms?: number): boolean {
    const { calls, back } = this[INTERNALS];
    return calls.insert(element, back, checkTimeout(ms), "offerLast");
  }

  takeLast(): E {
    const { calls, back } = this[INTERNALS];
    return calls.take(back, "takeLast");
  }

  pollLast(ms?: number): E | undefined {
    const { calls, back } = this[INTERNALS];
    return calls.remove(back, checkTimeout(ms), "pollLast");
  }

  putLastAsync(element: E, options?: WaitOptions): Promise<void> {
    const { promises, back } = this[INTERNALS];
    return promises.put(element, back, options);
  }

  offerLastAsync(element: E, ms?: number, options?: WaitOptions): Promise<boolean> {
    const { promises, back } = this[INTERNALS];
    return promises.offer(element, back, ms, options);
  }

  takeLastAsync(options?: WaitOptions): Promise<E> {
    const { promises, back } = this[INTERNALS];
    return promises.take(back, options);
  }

  pollLastAsync(ms?: number, options?: WaitOptions): Promise<E | undefined> {
    const { promises, back } = this[INTERNALS];
    return promises.poll(back, ms, options);
  }

  peekLast(): E | undefined {
    const { contents, back } = this[INTERNALS];
    return contents.peek(back);
  }

  removeLastOccurrence(value: E | null | undefined): boolean {
    const { contents, back } = this[INTERNALS];
    return contents.removeValue(value, this.equals, back);
  }

  descendingIterator(): QueueIterator<E> {
    const { contents, back } = this[INTERNALS];
    return contents.iterator(back);
  }

  /** A view of the same elements with the ends swapped. Changes show in both at once. Constant time. */
  reversed(): BlockingDeque<E> {
    return this[SELF]().#reversed();
  }

  /**
   * Inserts an element without waiting. If the queue is full, it removes and returns the head in the same step, so the
   * queue keeps the latest elements. Constant time.
   *
   * @param element - The element to insert.
   * @throws `TypeError` if the element cannot be copied.
   * @throws `QueueClosedError` or `QueueFailedError` if the queue is closed, and `QueueMemoryError` if `maxBytes` is
   * used up. Nothing is removed then.
   * @example
   * ```ts
   * const latest = new LinkedBlockingDeque({ capacity: 2, items: [1, 2] });
   * console.log(latest.offerEvicting(3)); // 1
   * console.log(latest.toArray()); // [ 2, 3 ]
   * ```
   */
  offerEvicting(element: E): E | undefined {
    const { calls, back, front } = this[INTERNALS];
    return calls.insertEvicting(element, back, front);
  }

  /** An independent, open deque with the same options and elements. Linear time. */
  clone(): LinkedBlockingDeque<E> {
    const { attachment, front } = this[INTERNALS];
    const clone = this[INTERNALS].copyInto(new LinkedBlockingDeque<E>(attachment.emptyCopy()));
    return front === End.First ? clone : clone.#reversed();
  }

  /** The view is a second attachment, so that every method has its mirror image without being written twice. */
  #reversed(): LinkedBlockingDeque<E> {
    const { attachment, back, front } = this[INTERNALS];
    if (this.#mirror) return this.#mirror;
    const view = new LinkedBlockingDeque<E>(attachment as never);
    view[INTERNALS].front = back;
    view[INTERNALS].back = front;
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
