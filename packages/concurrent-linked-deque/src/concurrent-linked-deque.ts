/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- deriveDequeMethods supplies the methods. */
import { deriveDequeMethods, ReversedDeque, type Deque, type DirectDeque } from "@threadq/deque-api";
import type { QueueIterator } from "@threadq/queue-api";
import {
  LockFreeQueue,
  type AttachOptions,
  type QueueHandle,
  type SharedQueueOptions,
} from "@threadq/shared-memory-core";
import {
  Attachment,
  End,
  INTERNALS,
  lockFreeDescriptor,
  type LockFreeCalls,
} from "@threadq/shared-memory-core/internal";
import { DequeList } from "./deque-list.js";
import { Link } from "./links.js";
import { issueToken, readToken, type ConcurrentLinkedDequeToken } from "./token.js";

const DESCRIPTOR = /* @__PURE__ */ lockFreeDescriptor("ConcurrentLinkedDeque", Link.Previous);

/**
 * An unbounded double-ended queue that any number of threads share with no lock, and whose tokens remove an element
 * from anywhere in constant time. No method waits: to sleep until an element arrives, use `LinkedBlockingDeque`.
 *
 * Every operation on one element is linearizable, at both ends. `size()` walks the whole deque, and the bulk operations
 * are not atomic. An element takes 64 bytes, and 64 more for every 36 of its encoding beyond the first 24.
 *
 * @example
 * ```ts
 * import { ConcurrentLinkedDeque } from "@threadq/concurrent-linked-deque";
 *
 * const deque = new ConcurrentLinkedDeque(["a"]);
 * const token = deque.offerLastAndReturnToken("b");
 * deque.addLast("c");
 * console.log(deque.removeToken(token)); // true
 * console.log(deque.toString()); // [a, c]
 * ```
 */
export class ConcurrentLinkedDeque<E> extends LockFreeQueue<E> implements DirectDeque<E, ConcurrentLinkedDequeToken> {
  static {
    deriveDequeMethods(this.prototype);
  }

  /** @internal */
  declare readonly [INTERNALS]: LockFreeCalls<E, DequeList>;

  /**
   * Creates a deque from its initial elements or its options. O(n).
   *
   * @param init - The initial elements, or the options.
   * @throws `TypeError` for an argument or an element of the wrong kind.
   * @throws `RangeError` if `maxBytes` is out of range.
   * @throws `QueueMemoryError` if the elements need more than `maxBytes`.
   * @example
   * ```ts
   * console.log(new ConcurrentLinkedDeque(["a", "b"]).peekLast()); // b
   * console.log(new ConcurrentLinkedDeque<string>({ name: "work" }).stats().name); // work
   * ```
   */
  constructor(init?: Iterable<E> | SharedQueueOptions<E>) {
    const attachment = Attachment.from<E>(DESCRIPTOR, init);
    super(attachment, new DequeList(attachment as Attachment<unknown>));
  }

  /**
   * Opens the deque whose `share()` made the handle. O(1), and it takes no shared memory.
   *
   * @param handle - What `share()` returned, in this thread or another.
   * @param options - The functions that cannot cross threads: `codec` and `equals`.
   * @throws `TypeError` if `handle` is no handle of this class and version, or the codec is not the deque's.
   * @example
   * ```ts
   * // main.ts
   * import { Worker } from "node:worker_threads";
   *
   * const deque = new ConcurrentLinkedDeque<string>();
   * const worker = new Worker(new URL("./worker.js", import.meta.url), { workerData: deque.share() });
   * worker.on("exit", () => console.log(deque.poll())); // hello
   * ```
   *
   * ```ts
   * // worker.ts
   * import { workerData } from "node:worker_threads";
   *
   * const deque = ConcurrentLinkedDeque.attach<string>(workerData);
   * deque.offer("hello");
   * ```
   */
  static attach<E>(handle: QueueHandle<E>, options?: AttachOptions<E>): ConcurrentLinkedDeque<E> {
    return new ConcurrentLinkedDeque<E>(Attachment.attach(DESCRIPTOR, handle, options));
  }

  /**
   * As {@link ConcurrentLinkedDeque.attach}, but in a browser's worker it first takes a Web Lock, so that the memory
   * that its last call held is freed if the worker is terminated. Elsewhere it only attaches.
   *
   * @param handle - What `share()` returned, in this thread or another.
   * @param options - The functions that cannot cross threads, as for `attach`.
   * @throws `TypeError` where `attach` throws one, as a rejection.
   * @example
   * ```ts
   * const deque = new ConcurrentLinkedDeque<string>();
   * // A worker gets the handle in a message.
   * const opened = await ConcurrentLinkedDeque.attachAsync(deque.share());
   * opened.add("a.png");
   * console.log(deque.poll()); // a.png
   * ```
   */
  static async attachAsync<E>(handle: QueueHandle<E>, options?: AttachOptions<E>): Promise<ConcurrentLinkedDeque<E>> {
    return new ConcurrentLinkedDeque<E>(await Attachment.attachAsync(DESCRIPTOR, handle, options));
  }

  /**
   * Inserts a copy of the element at the front, and returns `true`. Amortized O(1).
   *
   * @throws What {@link ConcurrentLinkedDeque.offer} throws.
   */
  offerFirst(element: E): boolean {
    this[INTERNALS].insertAt(End.First, element);
    return true;
  }

  /**
   * Inserts a copy of the element at the back, and returns `true`. Amortized O(1).
   *
   * @throws What {@link ConcurrentLinkedDeque.offer} throws.
   */
  offerLast(element: E): boolean {
    return this.offer(element);
  }

  addFirst(element: E): void {
    this[INTERNALS].insertAt(End.First, element);
  }

  addLast(element: E): void {
    this[INTERNALS].insertAt(End.Last, element);
  }

  offerFirstAndReturnToken(element: E): ConcurrentLinkedDequeToken {
    return insertForToken(this[INTERNALS], End.First, element);
  }

  offerLastAndReturnToken(element: E): ConcurrentLinkedDequeToken {
    return insertForToken(this[INTERNALS], End.Last, element);
  }

  removeToken(token: ConcurrentLinkedDequeToken): boolean {
    const { attachment, list } = this[INTERNALS];
    const ticket = readToken(token, attachment.identity);
    const { blocks } = list;
    if (!blocks.isBlock(ticket.node)) return false;
    const key = blocks.key(ticket.node);
    return blocks.confirm(ticket.node, ticket.generation) && key === ticket.key && list.use(() => list.remove(ticket));
  }

  pollFirst(): E | undefined {
    return this[INTERNALS].pollAt(End.First);
  }

  pollLast(): E | undefined {
    return this[INTERNALS].pollAt(End.Last);
  }

  peekFirst(): E | undefined {
    return this[INTERNALS].peekAt(End.First);
  }

  peekLast(): E | undefined {
    return this[INTERNALS].peekAt(End.Last);
  }

  removeFirstOccurrence(value: E | null | undefined): boolean {
    return this[INTERNALS].search(End.First, value, this.equals, true);
  }

  removeLastOccurrence(value: E | null | undefined): boolean {
    return this[INTERNALS].search(End.Last, value, this.equals, true);
  }

  /** As {@link ConcurrentLinkedDeque.iterator}, from the back. */
  descendingIterator(): QueueIterator<E> {
    return this[INTERNALS].iteratorFrom(End.Last);
  }

  reversed(): Deque<E> {
    return new ReversedDeque<E>(this);
  }

  /**
   * An independent deque with the same options, and the elements that an iterator yields. Tokens do not carry over.
   * O(n).
   */
  clone(): ConcurrentLinkedDeque<E> {
    const clone = new ConcurrentLinkedDeque<E>(this[INTERNALS].attachment.emptyCopy());
    clone[INTERNALS].insertAll(this.toArray());
    return clone;
  }
}

function insertForToken<E>(calls: LockFreeCalls<E, DequeList>, side: End, element: E): ConcurrentLinkedDequeToken {
  const { list } = calls;
  calls.insertAt(side, element);
  return issueToken(calls.attachment.identity, list.pushed, list.pushedGeneration, list.pushedKey);
}

// What `deriveDequeMethods` adds.
export interface ConcurrentLinkedDeque<E> {
  removeFirst(): E;
  removeLast(): E;
  getFirst(): E;
  getLast(): E;
  push(element: E): void;
  pop(): E;
}
