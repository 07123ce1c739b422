import { requireArray, type QueueIterator } from "@threadq/queue-api";
import type { Attachment, QueueDescriptor } from "../attach/attachment.js";
import { End } from "../attach/end.js";
import { INTERNALS, SharedQueue } from "../attach/shared-queue.js";
import { largestPayload } from "./allocator.js";
import { Shared } from "./layout.js";
import { LockFreeCalls } from "./lock-free-calls.js";
import type { NodeList } from "./node-list.js";

/** The descriptor of a class whose links start at word `linksAt` of a block. */
export function lockFreeDescriptor(name: string, linksAt: number): QueueDescriptor {
  return {
    name,
    options: ["items", "maxBytes", "codec"],
    fixedWords: () => Shared.End,
    largestPayload: (heapWords) => largestPayload(heapWords, linksAt),
  };
}

/**
 * What the lock-free classes have in common. A thread that stops in the middle of a call, for a while or for good,
 * delays no other.
 *
 * Every operation on one element is linearizable. Those on many are not atomic: other threads' calls may take effect
 * between one element and the next.
 */
export abstract class LockFreeQueue<E> extends SharedQueue<E> {
  /** @internal */
  declare readonly [INTERNALS]: LockFreeCalls<E>;

  /** @internal */
  protected constructor(attachment: Attachment<E>, list: NodeList) {
    super(new LockFreeCalls(attachment, list));
  }

  /**
   * Inserts a copy of the element at the back, and returns `true`. Amortized O(1).
   *
   * @throws `TypeError` if the element is `null` or `undefined`, or cannot be encoded.
   * @throws `RangeError` if the element could not fit even into the empty queue.
   * @throws `QueueMemoryError` if `maxBytes` is used up. Finding that out takes time in proportion to `maxBytes`.
   */
  offer(element: E): boolean {
    this[INTERNALS].insertAt(End.Last, element);
    return true;
  }

  /**
   * Removes and returns the first element, or returns `undefined` if there is none. O(1). A call that has just caught
   * up with a busy producer may pause for some microseconds and look again.
   *
   * @throws `DeliveryError` if a custom `decode` fails.
   */
  poll(): E | undefined {
    return this[INTERNALS].pollAt(End.First);
  }

  /** Returns a copy of the first element, or `undefined` if there is none. O(1). */
  peek(): E | undefined {
    return this[INTERNALS].peekAt(End.First);
  }

  /** Counts the elements one by one: O(n), and exact only if no other thread changes the queue meanwhile. */
  size(): number {
    const { list } = this[INTERNALS];
    let count = 0;
    list.use(() => {
      for (const cursor = list.cursor(End.First); cursor.advance();) count++;
    });
    return count;
  }

  /** Whether the queue was empty at some moment during the call. O(1). */
  override isEmpty(): boolean {
    const { list } = this[INTERNALS];
    return list.use(() => list.next(0, 0, End.First)) === 0;
  }

  /**
   * Inserts elements at the back, in order, until one fails or `maxBytes` is used up, and returns how many went in.
   * Other threads' elements may come between them. O(k), with one commit for up to 32 elements.
   *
   * @throws What {@link LockFreeQueue.offer} throws, if the first element fails.
   */
  override offerMany(elements: readonly E[]): number {
    requireArray(elements, "elements");
    return this[INTERNALS].insertMany(elements);
  }

  /**
   * Removes and returns up to `max` elements from the front. Other threads may take elements between them. O(k).
   *
   * @throws `DeliveryError` if a custom `decode` fails.
   */
  override pollMany(max: number): E[] {
    return this[INTERNALS].pollMany(max);
  }

  /** Whether an equal element was in the queue at some moment during the call. Linearizable, O(n). */
  override contains(value: E | null | undefined): boolean {
    return this[INTERNALS].search(End.First, value, this.equals, false);
  }

  /**
   * Removes and returns the first element. O(1).
   *
   * @throws `NoSuchElementError` if there is none.
   */
  override remove(): E;
  /** Removes the first element that equals `value`, and tells whether this call did so. Linearizable, O(n). */
  override remove(value: E | null | undefined): boolean;
  override remove(value?: E | null): E | boolean {
    return arguments.length === 0
      ? this.present(this.poll())
      : this[INTERNALS].search(End.First, value, this.equals, true);
  }

  /** Removes, one by one, the elements that were there when the call began. O(n). */
  override clear(): void {
    const { list } = this[INTERNALS];
    list.use(() => {
      for (const cursor = list.cursor(End.First); cursor.advance();) list.remove(cursor);
    });
  }

  /**
   * A weakly consistent iterator from the front. It yields every element that stays for the whole traversal, and may
   * yield one that is removed meanwhile. It holds no shared memory. A step is O(1), unless others have removed the
   * last two elements that it yielded: it then finds its place again from the front.
   */
  iterator(): QueueIterator<E> {
    return this[INTERNALS].iteratorFrom(End.First);
  }
}
